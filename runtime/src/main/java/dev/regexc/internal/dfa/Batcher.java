package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Codes.ACCEPT;
import static dev.regexc.internal.table.Codes.FIRST_LIVE;
import static dev.regexc.internal.table.Codes.QUIT;

import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/**
 * An accelerator for matches that come thick and fast, where the time goes into the mispredicted branch that ends each
 * search. Its table is the search DFA's, in {@link Shifts}, except that a transition which ends a match goes straight
 * on into the next search. So it collects all the matches in a stretch of text without a branch. It stops at any
 * transition that is not that simple, and leaves that match to the DFA.
 */
public final class Batcher {
    /** What may happen before a char: a match ends, one starts, or there is an empty one. */
    private static final int ENDS = 1;

    private static final int STARTS = 2;
    private static final int EMPTY = 4;

    /** What {@link Automaton#stores} says of the registers for a match's start and end. */
    private static final int STORES_START = 1;

    private static final int STORES_END = 2;

    /** So many chars leave room in a long for the highest of the three bits. */
    private static final int STRETCH = Long.SIZE - 2;

    private static final int UNSEEN = -1;

    /** The matches that a search has found ahead of their turn, as a bit for each char from an index on. */
    public static final class Batch {
        private int from;
        private long starts;
        private long ends;
        private long empties;

        public boolean isEmpty() {
            return (ends | empties) == 0;
        }

        public int size() {
            return Long.bitCount(ends) + Long.bitCount(empties);
        }

        public void clear() {
            ends = empties = 0;
        }

        /** Moves the first match into two registers. It starts at the last place that was marked before its end. */
        public void take(int[] registers) {
            int end = Long.numberOfTrailingZeros(ends);
            int empty = Long.numberOfTrailingZeros(empties);
            if (empty < end) {
                empties &= empties - 1;
                registers[0] = registers[1] = from + empty;
            } else {
                ends &= ends - 1;
                registers[0] = from + end - 1 - Long.numberOfLeadingZeros(starts << -end);
                registers[1] = from + end;
            }
        }
    }

    private final Automaton dfa;

    /** Two longs for each column. At a state's position, the first has the next state and the second what happens. */
    private final long[] steps;

    /** @param dfa one that it {@linkplain #suits suits} */
    public Batcher(Automaton dfa) {
        this.dfa = dfa;
        steps = new long[2 * dfa.columns];
        int[] restarts = restarts(dfa);
        for (int number = FIRST_LIVE; number < restarts.length; number++) {
            for (int column = 0; column < dfa.classes.count; column++) {
                addStep(dfa.state(number), Math.max(QUIT, restarts[number]), column);
            }
        }
    }

    public static boolean suits(Automaton dfa) {
        return Shifts.fit(dfa);
    }

    private void addStep(int state, int restart, int column) {
        boolean ends = dfa.next(state, column) == ACCEPT && dfa.stores(state, column) == STORES_END;
        int target = dfa.next(ends ? restart : state, column);
        int stores = dfa.stores(ends ? restart : state, column);
        long events = ends ? ENDS : 0;
        if (target == ACCEPT && stores == (STORES_START | STORES_END)) {
            // After an empty match, the next search starts one char on.
            events |= EMPTY;
            target = dfa.startAfter(column);
        } else if (stores < 0) {
            target = QUIT;
        } else if ((stores & STORES_START) != 0) {
            events |= STARTS;
        }
        steps[2 * column] |= (long) Shifts.positionOf(dfa, target) << Shifts.positionOf(dfa, state);
        steps[2 * column + 1] |= events << Shifts.positionOf(dfa, state);
    }

    /** For each state, the start state for a search from there, if all the chars that lead to it agree on one. */
    private static int[] restarts(Automaton dfa) {
        int[] restarts = new int[FIRST_LIVE + dfa.liveStates];
        Arrays.fill(restarts, UNSEEN);
        for (int number = FIRST_LIVE; number < restarts.length; number++) {
            for (int charClass = 0; charClass < dfa.classes.count; charClass++) {
                int target = dfa.numberOf(dfa.next(dfa.state(number), charClass));
                int restart = dfa.startAfter(charClass);
                restarts[target] = restarts[target] == UNSEEN || restarts[target] == restart ? restart : QUIT;
            }
        }
        return restarts;
    }

    /** Finds the matches that a series of searches from an index would, up to the end of a stretch or a surrogate. */
    public void collect(Input input, int from, Batch batch) {
        CharSequence text = input.text;
        char[] direct = dfa.classes.direct;
        long[] steps = this.steps;
        int limit = from + Math.min(STRETCH, input.end - from);
        long state = Shifts.positionOf(dfa, dfa.start(text, input.begin, from));
        long ends = 0;
        long starts = 0;
        long empties = 0;
        for (int i = from; i < limit; i++) {
            char c = Utf16.charAt(text, i);
            int step = 2 * (c < direct.length ? direct[c] : columnOfLarge(c));
            long events = steps[step + 1] >>> state;
            ends = 2 * ends + (events & ENDS);
            starts = 2 * starts + (events & STARTS);
            empties = 2 * empties + (events & EMPTY);
            state = steps[step] >>> state;
        }
        int unused = Long.SIZE - (limit - from);
        batch.from = from;
        batch.ends = Long.reverse(ends << unused);
        batch.starts = Long.reverse(starts << (unused - 1));
        batch.empties = Long.reverse(empties << (unused - 2));
    }

    /** The column after those of the classes has no steps. */
    private int columnOfLarge(char c) {
        return Character.isSurrogate(c) ? dfa.classes.count : dfa.classes.of(c);
    }
}
