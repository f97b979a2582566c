package dev.regexc.spi;

import dev.regexc.internal.Extent;
import dev.regexc.internal.NfaMatcher;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.Stop;
import dev.regexc.internal.Utf16;
import java.util.Arrays;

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

    private final AutomatonEngine engine;

    /** Where the last match ended, or -1 if there has been no attempt. */
    private int lastEnd;

    private boolean lastWasEmpty;
    private boolean lastWasWhole;

    /** Whether the last search found its match so soon that a prefilter could not have paid. */
    private boolean dense;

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
        tablesApply = (input.begin == 0 && input.end == input.text.length()) || regionIsLikeText();
        if (nfaMatcher != null) {
            nfaMatcher.forget();
        }
    }

    /** The DFAs take the region for the whole text. Even with the default bounds, {@code $} sees a CR before it. */
    private boolean regionIsLikeText() {
        if (Utf16.splitsPair(input.text, input.begin) || Utf16.splitsPair(input.text, input.end)) {
            return false;
        }
        boolean afterCr = input.begin > 0 && input.text.charAt(input.begin - 1) == '\r';
        return !engine.has(Engine.ASSERTS) || (input.anchoring && !input.transparent && !afterCr);
    }

    @Override
    public boolean matches() {
        return attempt(Extent.WHOLE, input.begin);
    }

    @Override
    public boolean lookingAt() {
        return attempt(Extent.PREFIX, input.begin);
    }

    @Override
    public boolean find() {
        int from = Math.max(input.begin, lastWasEmpty ? lastEnd + 1 : lastEnd);
        if (from > input.end) {
            return conclude(false);
        }
        return attempt(engine.searchExtent, from);
    }

    @Override
    boolean findFrom(int from) {
        return attempt(engine.searchExtent, from);
    }

    private boolean attempt(Extent extent, int from) {
        input.previousEnd = lastEnd < 0 ? from : lastEnd;
        lastWasWhole = extent == Extent.WHOLE;
        Dfa dfa = tablesApplyAt(from) ? dfaFor(extent) : null;
        int state = dfa == null ? Dfa.QUIT : run(dfa, from);
        boolean found = (dfa != null && state != Dfa.QUIT) ? state == dfa.accept : runNfa(extent, from);
        lastEnd = found ? registers[1] : Math.max(lastEnd, 0);
        lastWasEmpty = found && registers[0] == lastEnd;
        return conclude(found);
    }

    private boolean tablesApplyAt(int from) {
        return tablesApply
                && (from == input.previousEnd || !engine.has(Engine.PREVIOUS_END))
                && !Utf16.splitsPair(input.text, from);
    }

    @Nullable
    private Dfa dfaFor(Extent extent) {
        if (extent == Extent.WHOLE) {
            return engine.wholeGroups != null ? engine.wholeGroups : engine.whole;
        }
        return extent == Extent.PREFIX ? engine.prefix : engine.search;
    }

    private int run(Dfa dfa, int from) {
        long stop;
        if (dfa == engine.search) {
            stop = engine.search(dfa, input.text, input.begin, from, input.end, dense, registers);
            dense = Stop.index(stop) - from < AutomatonEngine.DENSE && Stop.outcome(stop) == dfa.accept;
        } else if (dfa == engine.whole) {
            stop = AutomatonEngine.match(dfa, input.text, from, from, input.end, null);
            registers[0] = from;
            registers[1] = input.end;
        } else {
            stop = capture(dfa, from);
        }
        groupsKnown = Math.max(2, dfa.slots) == slots;
        int state = Stop.outcome(stop);
        if (state == Dfa.QUIT) {
            tablesApply = false;
        } else if (state == dfa.accept && Stop.index(stop) - registers[1] > FREE_OVERRUN) {
            overrun += Stop.index(stop) - registers[1];
            tablesApply = overrun <= INITIAL_ALLOWANCE + (long) OVERRUN_PER_CHAR * (registers[1] - input.begin);
        }
        return state;
    }

    private long capture(Dfa dfa, int from) {
        Arrays.fill(registers, 0, dfa.slots, -1);
        return AutomatonEngine.match(dfa, input.text, input.begin, from, input.end, registers);
    }

    private boolean runNfa(Extent extent, int from) {
        groupsKnown = extent != Extent.WHOLE || slots == 2;
        if (extent != Extent.WHOLE) {
            return engine.fallback().find(nfaMatcher(), extent, from, registers);
        }
        registers[0] = from;
        registers[1] = input.end;
        return engine.fallback().testWhole(nfaMatcher(), from);
    }

    @Override
    void findGroups() {
        int start = registers[0];
        Dfa prefix = engine.prefix;
        if (lastWasWhole) {
            nfaMatcher().matchWhole(start, registers);
        } else if (prefix == null
                || prefix.slots != slots
                || !tablesApplyAt(start)
                || Stop.outcome(capture(prefix, start)) != prefix.accept) {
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
