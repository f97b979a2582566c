package dev.regexc.internal.search;

import static dev.regexc.internal.text.Outcome.MATCH;
import static dev.regexc.internal.text.Outcome.NEEDS_MORE;
import static dev.regexc.internal.text.Outcome.NO_MATCH;
import static dev.regexc.internal.text.Outcome.UNDECIDED;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.backtrack.Backtracker;
import dev.regexc.internal.dfa.Batch;
import dev.regexc.internal.dfa.DenseDfa;
import dev.regexc.internal.dfa.LazyDfa;
import dev.regexc.internal.prefilter.Candidates;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;

/**
 * The driver. It finds a series of matches of one pattern on one input, by the rules of {@link java.util.regex.Matcher},
 * and chooses the engine for each step by the pattern and the text. On an open input it may need more text, and then it
 * can {@link #resume}. It is for one thread.
 */
public final class Search {
    /** A batch pays for a stretch of the first length once there has been a match, and else for one of the second. */
    private static final int BATCH_LENGTH = 128;

    private static final int FIRST_BATCH_LENGTH = 8192;

    /** This far from the end of an open input, a DFA pauses where it is idle, so that little is left to search again. */
    private static final int TAIL = 32;

    /** Overrun is counted in blocks of chars. A series may have so many of them, and so many passes over its text. */
    private static final int BLOCK = 32;

    private static final int FREE_BLOCKS = 128;
    private static final int MAX_PASSES = 8;

    /** So many wasted steps of the backtracker pay for a lazy DFA. It is asked after each leg of so many starts. */
    private static final int LAZY_DFA_WASTE = 1 << 15;

    private static final int LEG = 1024;

    /** These change, together with the registers, when a pattern that was compiled at run time gets its tables. */
    public Engines engines;

    public final Input input = new Input();

    /** Group n of the last match starts at register 2n, and ends at register 2n + 1. */
    public int[] registers;

    private final boolean wantsGroups;

    /** Whether the registers hold all the groups of the last match, and not only group 0. */
    private boolean hasGroups = true;

    /** Where the last match ended, or -1 if there has been no attempt; and where it started, or -1 if it failed. */
    private int lastEnd = -1;

    private int lastStart = -1;

    /** The current search: where it began, and whether its match has to start there, or also end with the input. */
    private int origin;

    private boolean anchored;
    private boolean toEnd;

    /** The first index at which the current search has not ruled out a match. */
    private int nextStart;

    /** Whether the backtracker has an attempt under way that needs more text. */
    private boolean suspended;

    /** Whether the DFAs, which take the region for the whole text, give the right answers in it. */
    private boolean regionSuitsDfas = true;

    /** How many blocks the DFAs have read that a later search may read again. */
    private int overrun;

    /** The scratch space of each engine that has been used. */
    private @Nullable Candidates candidates;

    private @Nullable Batch batch;
    private @Nullable Backtracker backtracker;
    private final @Nullable JdkEngine jdk;

    /** @param wantsGroups false if the caller needs only the bounds of a match */
    public Search(Engines engines, CharSequence text, boolean wantsGroups) {
        this.engines = engines.forText(text.length());
        this.wantsGroups = wantsGroups;
        registers = new int[this.engines.registers];
        input.reset(text, 0, text.length());
        jdk = engines.jdk == null ? null : new JdkEngine(engines.jdk, input, registers, wantsGroups);
    }

    /** Starts a new series on part of a text. */
    public void reset(CharSequence text, int begin, int end) {
        lastStart = lastEnd = -1;
        setText(text, begin, end);
        adopt(engines.forText(end - begin));
        if (jdk != null) {
            jdk.reset();
        }
    }

    public void useBounds(boolean transparent, boolean anchoring) {
        input.transparent = transparent;
        input.anchoring = anchoring;
        setText(input.text, input.begin, input.end);
    }

    private void setText(CharSequence text, int begin, int end) {
        input.reset(text, begin, end);
        overrun = 0;
        suspended = false;
        if (batch != null) {
            batch.clear();
        }
        regionSuitsDfas = (begin == 0 && end == text.length()) || isLikeWholeText(text, begin);
    }

    /** Even with the default bounds, {@code $} sees a CR before the region. */
    private boolean isLikeWholeText(CharSequence text, int begin) {
        boolean afterCr = begin > 0 && text.charAt(begin - 1) == '\r';
        return !Utf16.splitsPair(text, begin, text.length())
                && (!engines.has(Layout.ASSERTS) || (input.anchoring && !input.transparent && !afterCr));
    }

    /** Looks for a match at the start of the region, which if asked also has to end with the region. */
    public Outcome matchAtBegin(boolean whole) {
        if (jdk != null) {
            return jdk.matchAtBegin(whole);
        }
        if (!(input.text instanceof String)) {
            // This attempt is not the next of a series, so the caller may have changed the text.
            setText(input.text, input.begin, input.end);
        }
        begin(input.begin, lastEnd < 0 ? input.begin : lastEnd, true, whole);
        return conclude(attempt());
    }

    /** Looks for a match that starts at an index, where {@code \G} holds. It sees the text before that. */
    public Outcome lookingAt(int from) {
        if (jdk != null) {
            return jdk.lookingAt(from);
        }
        begin(from, from, true, false);
        return conclude(attempt());
    }

    /** Takes the next match if a batch has found it already. On an input that is not open, that is all of a find. */
    public boolean findQueued() {
        int[] bounds = registers;
        if (batch == null || !batch.take(bounds)) {
            return false;
        }
        lastStart = bounds[0];
        lastEnd = bounds[1];
        hasGroups = false;
        return true;
    }

    /** Looks for the next match. */
    public Outcome find() {
        if (jdk != null) {
            return jdk.find();
        }
        if (findQueued()) {
            return conclude(MATCH);
        }
        int from = Math.max(input.begin, Math.max(lastEnd, lastStart + 1));
        if (input.end - from < engines.minLength && !input.open) {
            return from > input.end ? NO_MATCH : conclude(NO_MATCH);
        }
        return findFrom(from);
    }

    /** Starts a new series on the whole text, and looks for the first match from an index. */
    public Outcome find(int from) {
        reset(input.text, 0, input.text.length());
        return jdk != null ? jdk.find(from) : findFrom(from);
    }

    private Outcome findFrom(int from) {
        begin(from, lastEnd < 0 ? from : lastEnd, engines.has(Layout.ANCHORED), false);
        if (anchored) {
            return conclude(from == input.begin || engines.has(Layout.PREVIOUS_END) ? attempt() : NO_MATCH);
        }
        // A short text takes a short way: one look for a required char, and one run of the DFA.
        Outcome outcome = UNDECIDED;
        if (input.end - from < Engines.PREFILTER_LENGTH && !input.open) {
            outcome = engines.rulesOut(input.text, from, input.end) ? NO_MATCH : tryDfa(input.end);
        }
        return conclude(outcome == UNDECIDED ? search() : outcome);
    }

    private void begin(int from, int previousEnd, boolean onlyThere, boolean whole) {
        origin = nextStart = from;
        input.previousEnd = previousEnd;
        anchored = onlyThere;
        toEnd = whole;
        if (batch != null) {
            batch.clear();
        }
    }

    /** Looks for the first match from {@link #nextStart} on. Each engine that finds none moves that index forward. */
    private Outcome search() {
        Outcome outcome = NO_MATCH;
        while (outcome == NO_MATCH && nextStart <= input.end - (input.open ? 0 : engines.minLength)) {
            int last = input.end;
            outcome = splitsPair(nextStart) ? tryInsidePair() : UNDECIDED;
            if (outcome == UNDECIDED && engines.prefilters(input.end - nextStart)) {
                candidates = candidates == null ? new Candidates(engines.prefilter(), input) : candidates;
                outcome = tryPrefilter(candidates);
                last = candidates.last;
            }
            Batch dense = outcome == UNDECIDED ? batchFor(last) : null;
            if (dense != null) {
                outcome = tryBatch(dense, last);
                last = Math.min(last, dense.restsUntil());
            }
            outcome = outcome == UNDECIDED ? tryDfa(last) : outcome;
            outcome = outcome == UNDECIDED ? tryBacktracker(last) : outcome;
        }
        return outcome == NO_MATCH && input.open ? NEEDS_MORE : outcome;
    }

    /** No DFA starts between the halves of a pair. The JDK does if the search began there, or for some patterns. */
    private Outcome tryInsidePair() {
        if (nextStart == origin || engines.has(Layout.INSIDE_PAIRS)) {
            return backtracked(backtracker().match(nextStart, false));
        }
        nextStart++;
        return NO_MATCH;
    }

    private Outcome tryPrefilter(Candidates candidates) {
        Outcome outcome = candidates.advance(nextStart, registers);
        nextStart = candidates.first;
        hasGroups = false;
        return outcome;
    }

    /** A batch serves a long text, in which the prefilter has little to skip. */
    private @Nullable Batch batchFor(int last) {
        int length = lastEnd < 0 && batch == null ? FIRST_BATCH_LENGTH : BATCH_LENGTH;
        DenseDfa dfa =
                last - nextStart >= length && engines.has(Layout.BATCHES) ? dfaAt(nextStart, Layout.SEARCH_DFA) : null;
        if (dfa != null && batch == null) {
            batch = new Batch(engines.batcher(dfa), input);
        }
        return dfa == null ? null : batch;
    }

    private Outcome tryBatch(Batch batch, int last) {
        Outcome outcome = batch.find(nextStart, last, registers);
        nextStart = outcome == MATCH ? nextStart : batch.nextStart();
        hasGroups = false;
        return outcome == UNDECIDED && nextStart > last ? NO_MATCH : outcome;
    }

    /** Searches at least the starts up to an index. */
    private Outcome tryDfa(int last) {
        // A DFA takes \G to hold where it starts. After an empty match it starts there, and its match has to be later.
        boolean afterEmpty = engines.has(Layout.PREVIOUS_END)
                && lastStart >= 0
                && lastStart == lastEnd
                && nextStart == input.previousEnd + 1;
        int from = afterEmpty && nextStart > input.begin && !splitsPair(nextStart) ? input.previousEnd : nextStart;
        DenseDfa dfa = nextStart == input.end && input.open ? null : dfaAt(from, Layout.SEARCH_DFA);
        if (dfa == null) {
            return UNDECIDED;
        }
        int pause = input.open ? Math.max(nextStart, Math.min(last, input.end - TAIL)) : last;
        Outcome outcome = run(dfa, from, pause);
        if (outcome == MATCH && registers[0] < nextStart) {
            overrun += (registers[1] - from) / BLOCK;
            return UNDECIDED;
        }
        return outcome;
    }

    /** Where failed attempts have cost the backtracker much, a lazy DFA first rules out most starts. */
    private Outcome tryBacktracker(int last) {
        int latest = nextStart + Math.max(0, Math.min(last - nextStart, LEG));
        if (engines.lazyDfaPays || backtracker().wasted() > LAZY_DFA_WASTE) {
            LazyDfa lazy = engines.borrowLazyDfa();
            lazy.earn(backtracker().takeWaste());
            if (lazy.pays()) {
                latest = lazy.lastPossibleStart(input, nextStart, last);
                nextStart = lazy.nextStart();
            }
            engines.giveBack(lazy);
        }
        return nextStart > latest ? NO_MATCH : backtracked(backtracker().search(nextStart, latest));
    }

    /** Looks for a match that starts at {@link #origin}. */
    private Outcome attempt() {
        int room = input.end - origin;
        if (input.open ? room < 0 : toEnd ? !engines.allowsLength(room) : room < engines.minLength) {
            return input.open ? NEEDS_MORE : NO_MATCH;
        }
        return room == 0 || engines.mayStartWith(Utf16.charAt(input.text, origin)) ? matchAt(origin) : NO_MATCH;
    }

    private Outcome matchAt(int from) {
        DenseDfa dfa = toEnd && wantsGroups && engines.slots > 2 ? dfaAt(from, Layout.GROUPS_DFA) : null;
        dfa = dfa != null ? dfa : dfaAt(from, toEnd ? Layout.WHOLE_DFA : Layout.PREFIX_DFA);
        // The DFA for a whole text sets no register.
        registers[0] = from;
        registers[1] = input.end;
        Outcome outcome = dfa == null ? tryFactors(from) : run(dfa, from, input.end);
        return outcome == UNDECIDED ? backtracked(backtracker().match(from, toEnd)) : outcome;
    }

    private Outcome tryFactors(int from) {
        int state = regionSuitsDfas && from == input.begin && !input.open
                ? engines.decideByFactors(
                        toEnd ? Layout.WHOLE_DFA : Layout.PREFIX_DFA, input.text, from, input.end, true)
                : Layout.QUIT;
        hasGroups = false;
        return state == Layout.QUIT ? UNDECIDED : state == Layout.ACCEPT ? MATCH : NO_MATCH;
    }

    /** The next attempt may read the same text again, so all of it counts as overrun. */
    private Outcome tryLookahead(int field, int from) {
        DenseDfa dfa = input.open ? null : dfaAt(from, field);
        if (dfa == null) {
            return UNDECIDED;
        }
        long stop = dfa.run(input, from, input.end, registers);
        overrun += (DenseDfa.indexOf(stop) - from) / BLOCK;
        int state = DenseDfa.stateOf(stop);
        return state == Layout.ACCEPT ? MATCH : state == Layout.DEAD ? NO_MATCH : UNDECIDED;
    }

    /**
     * The DFA for a job, if there is one and it may start at an index. A DFA may have to read far beyond a match to be
     * sure of it. Once that has cost several passes, the backtracker takes over, whose memo keeps the series linear.
     */
    private @Nullable DenseDfa dfaAt(int index, int job) {
        boolean applies = regionSuitsDfas
                && overrun <= FREE_BLOCKS + (input.end - input.begin) / BLOCK * MAX_PASSES
                && (index == input.previousEnd || !engines.has(Layout.PREVIOUS_END))
                && !splitsPair(index);
        return applies ? engines.dfa(job) : null;
    }

    private boolean splitsPair(int index) {
        return Utf16.splitsPair(input.text, index, input.end);
    }

    private Outcome run(DenseDfa dfa, int from, int pause) {
        long stop = dfa.run(input, from, pause, registers);
        int state = DenseDfa.stateOf(stop);
        int index = DenseDfa.indexOf(stop);
        if (state == DenseDfa.IDLE) {
            nextStart = index;
            return NO_MATCH;
        }
        if (state == Layout.ACCEPT) {
            overrun += (index - registers[1]) / BLOCK;
            hasGroups = dfa.slots == engines.slots;
            return MATCH;
        }
        overrun += (index - from) / BLOCK;
        nextStart = state == Layout.DEAD ? input.end + 1 : nextStart;
        return state == Layout.DEAD ? NO_MATCH : UNDECIDED;
    }

    private Outcome backtracked(Outcome outcome) {
        nextStart = backtracker().nextStart();
        suspended = outcome == NEEDS_MORE;
        hasGroups = true;
        return outcome;
    }

    private Outcome conclude(Outcome found) {
        Outcome outcome = found == MATCH && input.open ? settleDetails() : found;
        if (outcome != NEEDS_MORE) {
            lastEnd = outcome == MATCH ? registers[1] : Math.max(lastEnd, 0);
            lastStart = outcome == MATCH ? registers[0] : -1;
        }
        return outcome;
    }

    /** A match's bounds can be certain before its groups are. After a CR, the next char also decides on its line. */
    private Outcome settleDetails() {
        int start = registers[0];
        if (start == input.end && start > 0 && input.text.charAt(start - 1) == '\r') {
            origin = nextStart = start;
            return NEEDS_MORE;
        }
        return wantsGroups ? findGroups() : MATCH;
    }

    public boolean hasGroups() {
        return hasGroups;
    }

    /** Fills in the groups of the last match, by a second pass over it. That may need more of an open input. */
    public Outcome findGroups() {
        if (hasGroups || engines.slots == 2) {
            return MATCH;
        }
        origin = nextStart = registers[0];
        DenseDfa dfa = toEnd ? null : dfaAt(origin, Layout.PREFIX_DFA);
        boolean found = dfa != null && dfa.slots == engines.slots && run(dfa, origin, input.end) == MATCH;
        return found ? MATCH : backtracked(backtracker().match(origin, toEnd));
    }

    /** Whether some text that begins with the region matches as a whole. The series is not affected. */
    public boolean couldMatch() {
        if (jdk != null) {
            return jdk.couldMatch();
        }
        Search other = new Search(engines, "", /* wantsGroups= */ false);
        other.reset(input.text, input.begin, input.end);
        other.begin(input.begin, input.begin, true, true);
        DenseDfa dfa = other.dfaAt(input.begin, Layout.WHOLE_DFA);
        if (dfa != null) {
            return dfa.couldAccept(input);
        }
        other.extend(Utf16.settledEnd(input.text, input.begin, input.end), true);
        return other.backtracker().couldMatch(input.begin);
    }

    /**
     * Notes that the text has grown, and whether it may grow further.
     *
     * @throws UnsupportedOperationException if it may, and the pattern runs on {@code java.util.regex}
     */
    public void extend(int end, boolean open) {
        if (open && jdk != null) {
            throw jdk.refusalOfReader();
        }
        input.extend(end, open);
    }

    /** Notes that the text has lost so many chars at its start. */
    public void shift(int dropped) {
        origin -= dropped;
        nextStart -= dropped;
        input.previousEnd = Math.max(-1, input.previousEnd - dropped);
        setText(input.text, 0, input.text.length());
        adopt(engines.forText(dropped));
    }

    private void adopt(Engines best) {
        if (best != engines) {
            engines = best;
            registers = new int[best.registers];
            candidates = null;
            batch = null;
            backtracker = null;
        }
    }

    /** Goes on with the search that needed more text. */
    public Outcome resume() {
        if (!suspended) {
            return conclude(anchored ? attempt() : search());
        }
        Outcome outcome = backtracked(backtracker().resume());
        return conclude(outcome == NO_MATCH && !anchored ? search() : outcome);
    }

    /** The first index at which the search that needs more text may still find a match. */
    public int pending() {
        return Math.min(nextStart, input.end);
    }

    /** Whether it may hold memory in proportion to its text. */
    boolean hasBacktracked() {
        return backtracker != null;
    }

    private Backtracker backtracker() {
        if (backtracker == null) {
            backtracker = new Backtracker(
                    engines.program(), input, registers, engines.hasLookaheadDfas() ? this::tryLookahead : null);
        }
        return backtracker;
    }
}
