package dev.regexc.spi;

import dev.regexc.internal.Extent;
import dev.regexc.internal.NfaMatcher;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.Prefilter;
import dev.regexc.internal.Stop;
import dev.regexc.internal.Utf16;

/**
 * A cursor that matches with the DFAs, and with the NFA where they do not apply.
 *
 * <p>A DFA may have to read far beyond a match to be sure of it, and the next search reads that text again. Once that has
 * cost several times the text covered, the cursor moves to the NFA, which remembers what it has seen. That keeps a whole
 * iteration linear, and ordinary patterns never pay for it.
 */
final class AutomatonCursor extends Cursor {
    /** Reading this far beyond each match is linear anyway. */
    private static final int FREE_OVERRUN = 32;

    /** The NFA takes about this many times longer for a char. */
    private static final int OVERRUN_PER_CHAR = 8;

    private static final int INITIAL_ALLOWANCE = 4096;

    private static final int UNDECIDED = -1;

    /** The mean gap between matches follows about this many of the latest, and counts each as at most so long. */
    private static final int GAPS = 8;

    private static final int MAX_GAP = 256;

    /** After so many matches in a row that each end within so many chars, a {@link Batcher} takes over. */
    private static final int STREAK = 4;

    private static final int CLOSE = 16;

    private final AutomatonEngine engine;

    /** Where the last match ended, or -1 if there has been no attempt. */
    private int lastEnd;

    private boolean lastWasEmpty;
    private boolean lastWasWhole;

    /** {@link #GAPS} times the mean gap. */
    private int meanGap = GAPS * AutomatonEngine.DENSE;

    /** How many searches in a row have found a match close by. */
    private int streak;

    private final Batcher.Batch batch = new Batcher.Batch();
    private boolean tablesApply;
    private long overrun;

    @Nullable
    private NfaMatcher nfaMatcher;

    AutomatonCursor(CompiledMatcher matcher, AutomatonEngine engine) {
        super(matcher, engine.registerCount);
        this.engine = engine;
    }

    @Override
    void restart() {
        lastEnd = -1;
        lastWasEmpty = false;
        overrun = 0;
        rebound();
    }

    @Override
    void rebound() {
        batch.clear();
        streak = 0;
        boolean wholeText = input.begin == 0 && input.end == input.text.length();
        tablesApply = (wholeText || regionIsLikeText()) && (lastEnd <= 0 || !Utf16.splitsPair(input.text, lastEnd));
        if (nfaMatcher != null) {
            nfaMatcher.forget();
        }
    }

    /** The DFAs take the region for the whole text. Even with the default bounds, {@code $} sees a CR before it. */
    private boolean regionIsLikeText() {
        if (Utf16.splitsPair(input.text, input.begin)) {
            return false;
        }
        boolean afterCr = input.begin > 0 && input.text.charAt(input.begin - 1) == '\r';
        return !engine.has(Engine.ASSERTS) || (input.anchoring && !input.transparent && !afterCr);
    }

    @Override
    public boolean matches() {
        Dfa dfa = engine.wholeGroups != null ? engine.wholeGroups : engine.whole;
        return attempt(Extent.WHOLE, dfa, input.begin);
    }

    @Override
    public boolean lookingAt() {
        return attempt(Extent.PREFIX, engine.prefix, input.begin);
    }

    @Override
    public boolean find() {
        if (batch.size() > 0 || (streak >= STREAK && collectBatch())) {
            batch.take(registers);
            lastEnd = registers[1];
            return conclude(1);
        }
        if (lastWasEmpty) {
            return lastEnd < input.end ? findFrom(lastEnd + 1) : conclude(0);
        }
        if (lastEnd > input.begin && engine.has(Engine.ANCHORED) && !engine.has(Engine.PREVIOUS_END)) {
            // The DFA would say so too, but on short lines asking it is a good part of a loop over the matches.
            return conclude(0);
        }
        return attempt(engine.searchExtent, engine.finder, Math.max(input.begin, lastEnd));
    }

    private boolean collectBatch() {
        Dfa search = engine.search;
        if (search != null && tablesApply && engine.has(Engine.BATCHES) && input.text instanceof String text) {
            engine.batcher(search).collect(text, input.begin, lastEnd, input.end, batch);
        }
        streak = batch.size() < STREAK ? 0 : streak;
        return batch.size() > 0;
    }

    @Override
    boolean findFrom(int from) {
        // No DFA starts inside a pair, or where \G has been left behind.
        tablesApply &= !Utf16.splitsPair(input.text, from) && (lastEnd < 0 || !engine.has(Engine.PREVIOUS_END));
        return attempt(engine.searchExtent, engine.finder, from);
    }

    private boolean attempt(Extent extent, @Nullable Dfa dfa, int from) {
        input.previousEnd = lastEnd < 0 ? from : lastEnd;
        lastWasWhole = extent == Extent.WHOLE;
        tablesApply &= from >= input.previousEnd || !engine.has(Engine.PREVIOUS_END);
        int groups = tablesApply && dfa != null ? run(dfa, from) : UNDECIDED;
        if (groups == UNDECIDED) {
            groups = runNfa(extent, from);
        }
        lastEnd = groups > 0 ? registers[1] : Math.max(lastEnd, 0);
        lastWasEmpty = groups > 0 && registers[0] == lastEnd;
        boolean close = groups > 0
                && extent != Extent.WHOLE
                && dfa == engine.search
                && !lastWasEmpty
                && lastEnd - from <= CLOSE;
        streak = close ? streak + 1 : 0;
        batch.clear();
        return conclude(groups);
    }

    /** Returns how many groups it found. */
    private int run(Dfa dfa, int from) {
        return dfa == engine.search ? search(dfa, from) : judge(dfa, match(dfa, from));
    }

    private int search(Dfa dfa, int from) {
        boolean dense = meanGap < GAPS * AutomatonEngine.DENSE;
        int at = from;
        int groups = 0;
        Dfa prefix = engine.prefix;
        if (prefix != null && prefix.slots > 2 && engine.prefilter.skips() && !dense) {
            // The match often starts at the first candidate, and then one pass finds it and its groups.
            long candidate = engine.prefilter.next(input.text, from, input.end);
            if (candidate == Prefilter.NONE) {
                return 0;
            }
            at = Prefilter.start(candidate);
            groups = judge(prefix, match(prefix, at));
        }
        if (groups == 0) {
            groups = judge(dfa, engine.search(dfa, input.text, input.begin, at, input.end, dense, registers));
        }
        if (groups > 0) {
            // A running mean, since a choice that follows each gap would itself be a mispredicted branch.
            meanGap += Math.min(registers[0] - from, MAX_GAP) - meanGap / GAPS;
        }
        return groups;
    }

    /** Returns how many groups a run has found, and leaves the DFAs if it has read too far beyond its match. */
    private int judge(Dfa dfa, long stop) {
        int state = Stop.outcome(stop);
        if (state != dfa.accept) {
            tablesApply = state != Dfa.QUIT;
            return tablesApply ? 0 : UNDECIDED;
        }
        int beyond = Stop.index(stop) - registers[1];
        if (beyond > FREE_OVERRUN) {
            overrun += beyond;
            tablesApply = overrun <= INITIAL_ALLOWANCE + (long) OVERRUN_PER_CHAR * (registers[1] - input.begin);
        }
        return Math.max(1, dfa.slots / 2);
    }

    private long match(Dfa dfa, int from) {
        int state = dfa.start(input.text, input.begin, from);
        if (state < dfa.firstLive) {
            return Stop.of(state, from);
        }
        for (int slot = 2; slot < dfa.slots; slot++) {
            registers[slot] = -1;
        }
        registers[0] = from;
        registers[1] = input.end;
        return dfa.scan(input.text, state, from, Dfa.NO_PAUSE, input.end, dfa.slots == 0 ? null : registers);
    }

    /** Returns how many groups it found. */
    private int runNfa(Extent extent, int from) {
        if (extent != Extent.WHOLE) {
            return engine.fallback().find(nfaMatcher(), extent, from, registers) ? slots / 2 : 0;
        }
        registers[0] = from;
        registers[1] = input.end;
        return engine.fallback().testWhole(nfaMatcher(), from) ? 1 : 0;
    }

    @Override
    void findGroups() {
        int start = registers[0];
        Dfa prefix = engine.prefix;
        // A DFA takes \G to hold where it starts.
        boolean applies = tablesApply && (start == input.previousEnd || !engine.has(Engine.PREVIOUS_END));
        if (lastWasWhole) {
            nfaMatcher().matchWhole(start, registers);
        } else if (!applies
                || prefix == null
                || prefix.slots != slots
                || Stop.outcome(match(prefix, start)) != prefix.accept) {
            nfaMatcher().matchPrefix(start, registers);
        }
    }

    private NfaMatcher nfaMatcher() {
        if (nfaMatcher == null) {
            nfaMatcher = engine.fallback().newMatcher(input);
        }
        return nfaMatcher;
    }
}
