package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Codes.ACCEPT;
import static dev.regexc.internal.table.Codes.DEAD;
import static dev.regexc.internal.table.Codes.FIRST_LIVE;
import static dev.regexc.internal.table.Codes.QUIT;

import java.util.Arrays;

/**
 * An accelerator for searches whose time goes into mispredicted branches, at each change of state and at the end of each
 * match. It is the search DFA with two chars to a step, in which a transition that ends a match goes straight on into the
 * next search. So a {@link Batch} collects matches without a branch. A transition that is not that simple quits, and
 * leaves its match to the DFA. It is safe to share between threads.
 */
public final class Batcher {
    /** What may happen before a char: a match ends, one starts, or there is an empty one. */
    static final int ENDS = 1;

    static final int STARTS = 4;
    static final int EMPTY = 16;

    /** What {@link Automaton#stores} says of the registers for a match's start and end. */
    private static final int STORES_START = 1;

    private static final int STORES_END = 2;

    private static final int MAX_STEPS = 1 << 14;
    private static final int UNSEEN = -1;

    final Automaton dfa;

    /** A row has a step for each two columns. Its length is a power of two, so that {@code |} finds a step. */
    final int rowBits;

    /** For each step, the next row; and what happens, shifted by one bit for the first char. */
    final char[] rows;

    final byte[] events;

    /** Maps each column to itself. */
    final char[] identity;

    /** @param dfa one that it {@linkplain #suits suits} */
    public Batcher(Automaton dfa) {
        this.dfa = dfa;
        int columns = dfa.columns;
        int states = FIRST_LIVE + dfa.liveStates;
        rowBits = bitsFor(columns * columns);
        rows = new char[states << rowBits];
        events = new byte[rows.length];
        identity = new char[columns];
        int[] moves = moves(dfa);
        for (char first = 0; first < columns; first++) {
            identity[first] = first;
            for (int state = DEAD; state < states; state++) {
                int one = moves[state * columns + first];
                for (int second = 0; second < columns; second++) {
                    int two = moves[(one >>> Byte.SIZE) * columns + second];
                    int step = (state << rowBits) + first * columns + second;
                    rows[step] = (char) ((two >>> Byte.SIZE) << rowBits);
                    events[step] = (byte) (2 * one + two);
                }
            }
        }
    }

    public static boolean suits(Automaton dfa) {
        return dfa.columns <= Byte.MAX_VALUE
                && FIRST_LIVE + dfa.liveStates <= MAX_STEPS >> bitsFor(dfa.columns * dfa.columns);
    }

    private static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }

    /** For each state's number and column: the next state's number, above a byte that says what happens. */
    private static int[] moves(Automaton dfa) {
        int[] restarts = restarts(dfa);
        int[] moves = new int[restarts.length * dfa.columns];
        int all = 0;
        for (int i = DEAD * dfa.columns; i < moves.length; i++) {
            int number = i / dfa.columns;
            moves[i] = move(dfa, dfa.state(number), Math.max(QUIT, restarts[number]), i % dfa.columns);
            all |= moves[i];
        }
        // The second half of a pair has to change nothing, and after an empty match a search may start at one.
        for (int number = FIRST_LIVE; number < restarts.length; number++) {
            int half = number * dfa.columns + dfa.classes.count;
            moves[half] = moves[half] == number << Byte.SIZE && (all & EMPTY) == 0 ? moves[half] : QUIT;
        }
        return moves;
    }

    private static int move(Automaton dfa, int state, int restart, int column) {
        boolean ends = dfa.next(state, column) == ACCEPT && dfa.stores(state, column) == STORES_END;
        int target = dfa.next(ends ? restart : state, column);
        int stores = dfa.stores(ends ? restart : state, column);
        int events = ends ? ENDS : 0;
        if (target == ACCEPT && stores == (STORES_START | STORES_END)) {
            // After an empty match, the next search starts one char on.
            events |= EMPTY;
            target = column < dfa.classes.count ? dfa.startAfter(column) : DEAD;
        } else if ((stores & ~(STORES_START | STORES_END)) != 0) {
            target = QUIT;
        } else if ((stores & STORES_START) != 0) {
            events |= STARTS;
        }
        return ((target == ACCEPT ? QUIT : dfa.numberOf(target)) << Byte.SIZE) | events;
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
}
