package dev.regexc.internal.engine;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.dfa.Automaton;
import dev.regexc.internal.dfa.Batch;
import dev.regexc.internal.dfa.Batcher;
import dev.regexc.internal.dfa.Finder;
import dev.regexc.internal.nfa.Program;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Utf16;

/**
 * A series of matches of one pattern on one input, by the rules of {@link java.util.regex.Matcher}. Each method gives
 * one of the input's outcomes. After {@link #MORE}, its owner extends the input and calls {@link #resume}. It is for one
 * thread.
 */
public class Search extends Attempts {
    /** So many of the chars that it {@linkplain #needed needs} are for anchors, which every pattern is taken to have. */
    public static final int ANCHOR_CONTEXT = Program.ANCHOR_CONTEXT;

    /** A search covers so many chars before a {@link Batch} takes over. Each match counts as some more. */
    private static final int BATCH_DELAY = 4 * Strategy.BATCH_LENGTH;

    private static final int MAX_BATCH_REST = 4096;

    /** This far from the end of an open input, a DFA notes where it is idle, so that little is left to search again. */
    private static final int TAIL = 32;

    /** What it waits to do at {@link #pending}: begin, look further, or go on with the backtracker's attempt. */
    private static final int BEGIN = 0;

    private static final int PROCEED = 1;
    private static final int RESUME = 2;

    /** Where the last match ended, or -1 if there has been no attempt. */
    private int lastEnd;

    private boolean lastWasEmpty;
    private boolean lastWasWhole;

    /** Whether the match that it looks for can start at one index only. */
    private boolean staysPut;

    private int waitsTo;
    private int pending;

    /** The index from which a batch may be used, and how long it last had to rest. */
    private int batchesFrom;

    private int batchRest;

    @Nullable
    private Batch batch;

    /** The batch, while the next match is its to find. */
    @Nullable
    private Batch ahead;

    @Nullable
    private Skipper skipper;

    Search(Strategy strategy) {
        super(strategy);
    }

    /** Twice the number of groups, with group 0. */
    public final int slots() {
        return strategy.slots;
    }

    /** A search for the same pattern that has no text yet. */
    public final Search another() {
        return strategy.newSearch();
    }

    /** Starts afresh on part of a text. */
    public void reset(CharSequence newText, int newBegin, int newEnd) {
        text = newText;
        begin = newBegin;
        end = newEnd;
        lastEnd = -1;
        lastWasEmpty = false;
        overrun = 0;
        forget();
    }

    public void useBounds(boolean newTransparent, boolean newAnchoring) {
        transparent = newTransparent;
        anchoring = newAnchoring;
        forget();
    }

    @Override
    final void forget() {
        super.forget();
        ahead = null;
        // A DFA that paused for a batch would have to read a long lookbehind's text again.
        batchesFrom = strategy.has(Codes.LOOKS_FAR_BACK) ? Integer.MAX_VALUE : begin + BATCH_DELAY;
        if (skipper != null) {
            skipper.clear();
        }
    }

    public int matches() {
        prepareAtBegin(true);
        return conclude(attempt(begin, true));
    }

    public int lookingAt() {
        prepareAtBegin(false);
        return conclude(attempt(begin, false));
    }

    /** Such an attempt is not the next of a series, so a text that can change may have. */
    private void prepareAtBegin(boolean whole) {
        prepare(begin, whole);
        if (text instanceof String) {
            ahead = null;
        } else {
            forget();
        }
    }

    /** Looks for a match that starts at an index, where {@code \G} holds. It sees the text before that. */
    public int lookingAt(int from) {
        previousEnd = from;
        lastWasWhole = false;
        staysPut = true;
        ahead = null;
        return conclude(begin(from));
    }

    /** Looks for the next match. */
    public int find() {
        Batch running = ahead;
        if (running == null || open || !running.take(registers)) {
            return findSlowly();
        }
        lastEnd = registers[1];
        lastWasEmpty = registers[0] == registers[1];
        hasGroups = false;
        return MATCH;
    }

    private int findSlowly() {
        Batch running = ahead;
        if (running != null && take(running)) {
            return conclude(MATCH);
        }
        int settled = running == null ? begin : endBatch(running);
        if (lastWasEmpty && lastEnd >= end && !open) {
            return NONE;
        }
        return findFrom(Math.max(settled, lastWasEmpty ? lastEnd + 1 : lastEnd));
    }

    private boolean take(Batch running) {
        hasGroups = false;
        return running.take(registers) || (running.advance(this) && running.take(registers));
    }

    /** Returns the index to go on from. A batch that quits early rests, and longer each time. */
    private int endBatch(Batch stopped) {
        int reached = stopped.reached();
        boolean early = stopped.hasQuit() && reached - batchesFrom <= 4 * Batch.STRETCH;
        batchRest = early ? Math.min(2 * batchRest + Batch.STRETCH, MAX_BATCH_REST) : 0;
        batchesFrom = reached + Math.min(batchRest, end - reached);
        ahead = null;
        return stopped.settled(this);
    }

    /** The batch, if it may search from one index to another. */
    @Nullable
    private Batch batch(int from, int last) {
        if (from < batchesFrom || last - from < Strategy.BATCH_LENGTH || !tablesApplyAt(from)) {
            return null;
        }
        if (batch == null) {
            Batcher batcher = strategy.batcher(last - from);
            batch = batcher == null ? null : new Batch(batcher);
            batchesFrom = batcher == null ? from + Math.min(MAX_BATCH_REST, end - from) : batchesFrom;
        }
        return batch;
    }

    /** Looks for the first match from an index, which is that of the next search or follows a {@link #reset}. */
    public int findFrom(int from) {
        prepare(from, false);
        staysPut = strategy.has(Codes.ANCHORED);
        if ((staysPut && from > begin && !strategy.has(Codes.PREVIOUS_END))
                || (end - from < strategy.minLength && !open)) {
            // A DFA would say so too, but on short lines asking it is a good part of a loop over the matches.
            return conclude(NONE);
        }
        int outcome = begin(from);
        batchesFrom -= batch == null && outcome == MATCH ? Strategy.BATCH_LENGTH : 0;
        return conclude(outcome);
    }

    private void prepare(int from, boolean whole) {
        previousEnd = lastEnd < 0 ? from : lastEnd;
        lastWasWhole = whole;
    }

    private int conclude(int outcome) {
        if (outcome == MATCH && open && awaitsDetails()) {
            ahead = null;
            return MORE;
        }
        if (outcome != MORE) {
            lastEnd = outcome == MATCH ? registers[1] : Math.max(lastEnd, 0);
            lastWasEmpty = outcome == MATCH && registers[0] == lastEnd;
        }
        return outcome;
    }

    /** A match's span can be certain before its groups are. After a CR, the next char also decides on its line. */
    private boolean awaitsDetails() {
        if (registers[0] == end && end > 0 && text.charAt(end - 1) == '\r') {
            return await(BEGIN, end) == MORE;
        }
        return wantsGroups && goOn(completeGroups(false)) == MORE;
    }

    /** Fills in the groups of the last match. */
    public void findGroups() {
        completeGroups(lastWasWhole);
    }

    private int begin(int from) {
        if (from > end) {
            return open ? await(BEGIN, from) : NONE;
        }
        if (staysPut) {
            return goOn(attempt(from, false));
        }
        // The JDK tries the index at which a search starts, even inside a pair.
        if (Utf16.splitsPair(text, from, end)) {
            return goOn(backtrack(from, false));
        }
        boolean pastAnchor = strategy.has(Codes.PREVIOUS_END) && from == previousEnd + 1 && from > begin && !open;
        int outcome = pastAnchor ? searchPastPreviousEnd() : UNDECIDED;
        return outcome == UNDECIDED ? search(from) : outcome;
    }

    /** A DFA has to start where {@code \G} holds. After an empty match, its answer stands if it starts later. */
    private int searchPastPreviousEnd() {
        Automaton dfa = tablesApplyAt(previousEnd) ? strategy.table(Codes.SEARCH_TABLE, end - previousEnd) : null;
        int outcome = dfa == null ? UNDECIDED : judge(dfa, previousEnd, run(dfa, previousEnd, Automaton.NO_PAUSE));
        if (outcome == MATCH && registers[0] == previousEnd) {
            charge(previousEnd, registers[1]);
            return UNDECIDED;
        }
        return outcome;
    }

    /** Goes on after an attempt that was not part of {@link #search}. */
    private int goOn(int outcome) {
        if (outcome == MORE) {
            return await(RESUME, backtracker().position());
        }
        return outcome == NONE && !staysPut ? search(backtracker().position()) : outcome;
    }

    /** Searches each stretch that the finder cannot rule out, with the DFA if it applies and else the backtracker. */
    private int search(int from) {
        int at = from;
        for (boolean first = true; at <= (open ? end : end - strategy.minLength); first = false) {
            int last = end;
            Finder finder =
                    strategy.has(Codes.WEAK_FINDER) && batch(at, end) != null ? null : strategy.finder(end - at);
            if (finder != null && strategy.has(Codes.WINDOW_IS_MATCH) && !open && end - at < Strategy.MARKS_LENGTH) {
                return takeWindow(finder.next(this, at, null));
            }
            if (finder != null) {
                skipper = skipper == null ? new Skipper() : skipper;
                at = skipper.next(finder, this, at);
                if (at == Finder.NONE) {
                    return NONE;
                }
                last = skipper.last;
                if (strategy.has(Codes.WINDOW_IS_MATCH) && skipper.isAtHit && end - at >= strategy.minLength) {
                    return takeWindow(at);
                }
            }
            Batch running = batch(at, last);
            if (running != null) {
                running.begin(this, at, last);
                ahead = running;
                if (take(running)) {
                    return MATCH;
                }
                at = Math.max(at, endBatch(running));
                last = Math.max(last, running.reached());
            }
            if (tablesApplyAt(at) && (at < end || !open)) {
                if (first && matchesRightAt(at)) {
                    return MATCH;
                }
                Automaton dfa = strategy.table(Codes.SEARCH_TABLE, last - at);
                if (dfa != null) {
                    int pause = Math.min(open ? Math.min(last, end - TAIL) : last, Math.max(at, batchesFrom));
                    long stop = run(dfa, at, pause);
                    int index = Automaton.indexOf(stop);
                    if (dfa.isIdle(Automaton.stateOf(stop)) && (index < end || open)) {
                        at = Utf16.splitsPair(text, index, end) && !strategy.has(Codes.INSIDE_PAIRS)
                                ? index + 1
                                : index;
                        continue;
                    }
                    int outcome = judge(dfa, at, stop);
                    if (outcome != UNDECIDED) {
                        return outcome;
                    }
                }
            }
            at = strategy.nextStart(this, at, last);
            if (at > last) {
                continue;
            }
            hasGroups = true;
            int outcome = backtracker().search(at, last);
            at = backtracker().position();
            if (outcome != NONE) {
                return outcome == MORE ? await(RESUME, at) : outcome;
            }
        }
        return open ? await(PROCEED, at) : NONE;
    }

    /** A match often starts where a search does. Then one pass finds it and its groups, or a path beats the DFA. */
    private boolean matchesRightAt(int at) {
        boolean matches = strategy.mayStartAt(text, at, end)
                && ((strategy.slots > 2 && wantsGroups) ? attemptQuickly(at, false) == MATCH : follows(at, false));
        if (matches && skipper != null) {
            skipper.earn(registers[1] - at);
        }
        return matches;
    }

    private int takeWindow(int hit) {
        registers[0] = hit;
        registers[1] = hit + strategy.minLength;
        hasGroups = false;
        return hit == Finder.NONE ? NONE : MATCH;
    }

    private int await(int what, int index) {
        waitsTo = what;
        pending = index;
        return MORE;
    }

    /** Goes on with a search that needed more text. */
    public final int resume() {
        return conclude(
                waitsTo == RESUME ? goOn(backtracker().resume()) : waitsTo == BEGIN ? begin(pending) : search(pending));
    }

    /** While it waits: no match starts before this index. */
    public final int pending() {
        return Math.min(pending, end);
    }

    /** While it waits: it will not look at the text before this index. */
    public final int needed() {
        return strategy.contextStart(text, pending());
    }

    /** While it waits: notes that the text has lost so many chars at its start. */
    public final void shift(int dropped) {
        pending -= dropped;
        end -= dropped;
        previousEnd = Math.max(-1, previousEnd - dropped);
        waitsTo = waitsTo == RESUME ? BEGIN : waitsTo;
        overrun = 0;
        forget();
    }

    /** Lets more text follow the end. */
    public void makeOpen() {
        open = true;
    }

    /** Whether some text that begins with the region matches as a whole. It is this search's last call. */
    public boolean couldMatch() {
        int settled = Utf16.settledEnd(text, begin, end);
        previousEnd = begin;
        Automaton dfa = tablesApply ? strategy.table(Codes.WHOLE_TABLE, Integer.MAX_VALUE) : null;
        if (dfa != null) {
            int start = dfa.start(text, begin, begin);
            int state = Automaton.stateOf(dfa.run(text, start, begin, Automaton.NO_PAUSE, settled, null));
            return settled == end ? state != Codes.DEAD : survivesFirstHalf(dfa, state, text.charAt(settled));
        }
        end = settled;
        open = true;
        return backtrack(begin, true) != NONE;
    }

    private static boolean survivesFirstHalf(Automaton dfa, int state, char high) {
        boolean survives = dfa.survives(state, high);
        for (char low = Character.MIN_LOW_SURROGATE; !survives && low <= Character.MAX_LOW_SURROGATE; low++) {
            survives = dfa.survives(state, Character.toCodePoint(high, low));
        }
        return survives;
    }
}
