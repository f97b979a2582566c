package dev.regexc.internal.engine;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.dfa.Automaton;
import dev.regexc.internal.nfa.Backtracker;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/**
 * The part of a {@link Search} that matches at one index, by the fastest means that applies: generated code, a DFA, or
 * the backtracker.
 *
 * <p>A DFA may have to read far beyond a match to be sure of it, and the next search reads that text again. Once that has
 * cost several times the text covered, the backtracker takes over, which remembers what it has seen. That keeps a whole
 * iteration linear, and ordinary patterns never pay for it.
 */
abstract class Attempts extends Input {
    /** One more outcome: the backtracker has to tell. */
    static final int UNDECIDED = 2;

    /** Reading this far beyond each match is linear anyway. */
    private static final int FREE_OVERRUN = 32;

    private static final int OVERRUN_PER_CHAR = 8;
    private static final int INITIAL_ALLOWANCE = 4096;

    /** Group n of the last match starts at register 2n, and ends at register 2n + 1. */
    public final int[] registers;

    final Strategy strategy;

    /** Whether the registers hold all the groups, and not only group 0. */
    public boolean hasGroups;

    /** False if the owner never asks for groups. */
    public boolean wantsGroups = true;

    boolean tablesApply;
    long overrun;

    @Nullable
    private Backtracker backtracker;

    Attempts(Strategy strategy) {
        this.strategy = strategy;
        registers = new int[strategy.registerCount];
    }

    /** Drops what it knows about the text. */
    void forget() {
        tablesApply = (begin == 0 && end == text.length()) || regionIsLikeText();
        if (backtracker != null) {
            backtracker.forget();
        }
    }

    /** The DFAs take the region for the whole text. Even with the default bounds, {@code $} sees a CR before it. */
    private boolean regionIsLikeText() {
        if (Utf16.splitsPair(text, begin, text.length())) {
            return false;
        }
        boolean afterCr = begin > 0 && text.charAt(begin - 1) == '\r';
        return !strategy.has(Codes.ASSERTS) || (anchoring && !transparent && !afterCr);
    }

    /** No DFA starts inside a pair, and each takes {@code \G} to hold where it starts. */
    final boolean tablesApplyAt(int index) {
        return tablesApply
                && (index == previousEnd || !strategy.has(Codes.PREVIOUS_END))
                && !Utf16.splitsPair(text, index, end);
    }

    /** Whether it may hold memory in proportion to its text. */
    final boolean hasBacktracked() {
        return backtracker != null;
    }

    final Backtracker backtracker() {
        if (backtracker == null) {
            backtracker = new Backtracker(strategy, this, registers);
        }
        return backtracker;
    }

    /** Looks for a match that starts at an index, and if asked also ends at the end. */
    final int attempt(int from, boolean toEnd) {
        boolean fits = toEnd ? strategy.allowsLength(end - from) : end - from >= strategy.minLength || open;
        if (!fits || !strategy.mayStartAt(text, from, end)) {
            return NONE;
        }
        int outcome = attemptQuickly(from, toEnd);
        return outcome == UNDECIDED ? backtrack(from, toEnd) : outcome;
    }

    final int backtrack(int from, boolean toEnd) {
        hasGroups = true;
        return backtracker().match(from, toEnd);
    }

    /** The same without the backtracker. */
    final int attemptQuickly(int from, boolean toEnd) {
        if (!tablesApplyAt(from)) {
            return UNDECIDED;
        }
        if (follows(from, toEnd)) {
            return MATCH;
        }
        boolean tracksGroups = toEnd && wantsGroups && strategy.slots > 2 && strategy.header(Codes.GROUPS_TABLE) != 0;
        int job = tracksGroups ? Codes.GROUPS_TABLE : toEnd ? Codes.WHOLE_TABLE : Codes.PREFIX_TABLE;
        Automaton dfa = strategy.table(job, end - from);
        if (dfa == null) {
            return UNDECIDED;
        }
        for (int slot = 2; slot < dfa.slots; slot++) {
            registers[slot] = -1;
        }
        registers[0] = from;
        registers[1] = end;
        return judge(dfa, from, run(dfa, from, Automaton.NO_PAUSE));
    }

    final long run(Automaton dfa, int from, int pause) {
        return dfa.run(text, dfa.start(text, begin, from), from, pause, end, registers);
    }

    /** Whether the pattern has earned its likeliest path, and that leads to a match. */
    final boolean follows(int from, boolean toEnd) {
        if (!strategy.followsPath(end - from) || open) {
            return false;
        }
        int reached = strategy.follow(this, from, registers);
        if (reached < 0 || (toEnd && reached != end)) {
            charge(from, reached < 0 ? ~reached : reached);
            return false;
        }
        registers[0] = from;
        registers[1] = reached;
        hasGroups = true;
        return true;
    }

    /** The outcome of a run from an index that did not pause. */
    final int judge(Automaton dfa, int from, long stop) {
        int state = Automaton.stateOf(stop);
        if (state >= Codes.FIRST_LIVE && open) {
            charge(from, end);
            return UNDECIDED;
        }
        state = dfa.finish(state, end, registers);
        if (state == Codes.ACCEPT) {
            charge(registers[1], Automaton.indexOf(stop));
            hasGroups = dfa.slots == strategy.slots;
            return MATCH;
        }
        if (state == Codes.QUIT) {
            tablesApply = false;
            return UNDECIDED;
        }
        charge(from, Automaton.indexOf(stop));
        return NONE;
    }

    /** Counts a stretch of text that may be read again. */
    final void charge(int from, int to) {
        if (to - from > FREE_OVERRUN) {
            overrun += to - from;
            tablesApply &= overrun <= INITIAL_ALLOWANCE + (long) OVERRUN_PER_CHAR * (to - begin);
        }
    }

    /** Fills in the groups of the match whose span is in the registers. That may need more of an open input. */
    final int completeGroups(boolean toEnd) {
        if (hasGroups || strategy.slots == 2) {
            return MATCH;
        }
        int start = registers[0];
        return !toEnd && attemptQuickly(start, false) == MATCH && hasGroups ? MATCH : backtrack(start, toEnd);
    }
}
