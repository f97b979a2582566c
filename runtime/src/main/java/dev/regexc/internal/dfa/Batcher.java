package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Layout.ACCEPT;
import static dev.regexc.internal.table.Layout.DEAD;
import static dev.regexc.internal.table.Layout.FINAL_STATES;
import static dev.regexc.internal.table.Layout.QUIT;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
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

    /** What {@link #stores} says of the registers for a match's start and end. */
    private static final int STORES_START = 1;

    private static final int STORES_END = 2;

    private static final int UNSEEN = -1;

    final DenseDfa dfa;
    final ClassMap classes;

    /** A row has a step for each two columns. Its length is a power of two, so that {@code |} finds a step. */
    final int rowBits;

    /** For each step, the next row; and what happens, shifted by one bit for the first char. */
    final char[] rows;

    final byte[] events;

    /** Maps each column to itself. */
    final char[] identity;

    /** @param dfa the search DFA of a pattern that has the trait {@link Layout#BATCHES} */
    public Batcher(DenseDfa dfa) {
        this.dfa = dfa;
        classes = dfa.classes();
        int columns = dfa.columns;
        int states = numberOf(dfa.table.length);
        rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(columns * columns - 1);
        rows = new char[states << rowBits];
        events = new byte[rows.length];
        identity = new char[columns];
        int[] moves = moves(states);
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

    /** The row for a state of the DFA. */
    int rowOf(int state) {
        return numberOf(state) << rowBits;
    }

    /** Whether no match is under way in a row. */
    boolean isBetweenMatches(int row) {
        int state = state(row >>> rowBits);
        return state >= DEAD && state < dfa.firstBusy;
    }

    private int numberOf(int state) {
        return state < FINAL_STATES ? state : FINAL_STATES + (state - dfa.firstState) / dfa.columns;
    }

    private int state(int number) {
        return number < FINAL_STATES ? number : dfa.firstState + (number - FINAL_STATES) * dfa.columns;
    }

    /** For each state's number and column: the next state's number, above a byte that says what happens. */
    private int[] moves(int states) {
        int[] restarts = restarts(states);
        int[] moves = new int[states * dfa.columns];
        int all = 0;
        for (int i = DEAD * dfa.columns; i < moves.length; i++) {
            int number = i / dfa.columns;
            moves[i] = move(state(number), Math.max(QUIT, restarts[number]), i % dfa.columns);
            all |= moves[i];
        }
        // The second half of a pair has to change nothing, and after an empty match a search may start at one.
        for (int number = FINAL_STATES; number < states; number++) {
            int half = number * dfa.columns + classes.count;
            moves[half] = moves[half] == number << Byte.SIZE && (all & EMPTY) == 0 ? moves[half] : QUIT;
        }
        return moves;
    }

    private int move(int state, int restart, int column) {
        boolean ends = dfa.next(state, column) == ACCEPT && stores(state, column) == STORES_END;
        int target = dfa.next(ends ? restart : state, column);
        int stores = stores(ends ? restart : state, column);
        int events = ends ? ENDS : 0;
        if (target == ACCEPT && stores == (STORES_START | STORES_END)) {
            // After an empty match, the next search starts one char on.
            events |= EMPTY;
            target = column < classes.count ? startAfter(column) : DEAD;
        } else if ((stores & ~(STORES_START | STORES_END)) != 0) {
            target = QUIT;
        } else if ((stores & STORES_START) != 0) {
            events |= STARTS;
        }
        return ((target == ACCEPT ? QUIT : numberOf(target)) << Byte.SIZE) | events;
    }

    /** A bit for each register in which a transition stores the position, or -1 if it does anything else. */
    private int stores(int state, int column) {
        int action = state < FINAL_STATES ? state : dfa.table[state + column];
        if (!dfa.isIndirect(action)) {
            return 0;
        }
        int first = dfa.table[action + Layout.ACTION_STORES];
        int second = dfa.table[action + Layout.ACTION_STORES + 1];
        boolean simple = dfa.table[action + Layout.ACTION_MOVE_COUNT] == 0 && Math.max(first, second) < 2;
        return simple ? (1 << first) | (1 << second) : -1;
    }

    /** The state to start in after a char of a class, or the one that quits if that depends on more of the text. */
    private int startAfter(int charClass) {
        int entry = dfa.table[Layout.DFA_START];
        entry = dfa.isIndirect(entry) ? dfa.table[entry + charClass] : entry;
        return dfa.isIndirect(entry) ? QUIT : entry;
    }

    /** For each state's number, the start state for a search from there, if all the chars that lead to it agree on one. */
    private int[] restarts(int states) {
        int[] restarts = new int[states];
        Arrays.fill(restarts, UNSEEN);
        for (int number = FINAL_STATES; number < states; number++) {
            for (int charClass = 0; charClass < classes.count; charClass++) {
                int target = numberOf(dfa.next(state(number), charClass));
                int restart = startAfter(charClass);
                restarts[target] = restarts[target] == UNSEEN || restarts[target] == restart ? restart : QUIT;
            }
        }
        return restarts;
    }
}
