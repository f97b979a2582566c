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
 * match. It is the search DFA without its registers, in which a transition that ends a match goes straight on into the
 * next search. So a {@link Batch} collects matches without a branch. It is safe to share between threads.
 *
 * <p>It knows a match's bounds if the DFA only stores the position in them. After any other action it is <em>unsure</em>
 * until the DFA is idle again, and quits at a match, which the DFA then has to find. So each state has two numbers.
 */
public final class Batcher {
    /** A step has four fields of this width. The highest is the next row, and the others tell what happens. */
    static final int FIELD = 16;

    static final int ROW = 3 * FIELD;
    static final long EVENTS = (1L << ROW) - 1;

    /** What may happen before a char: a match ends, one starts, or there is an empty one. */
    private static final long ENDS = 1;

    private static final long STARTS = ENDS << FIELD;
    private static final long EMPTY = STARTS << FIELD;

    /** What {@link #stores} says of the registers for a match's start and end. */
    private static final int STORES_START = 1;

    private static final int STORES_END = 2;

    private static final int UNSEEN = -1;

    final DenseDfa dfa;
    final ClassMap classes;

    /** Whether a step reads two chars, which it does if the table stays small. */
    final boolean pairs;

    /** What happens before the first of two chars stands one bit higher in its field. */
    final long[] steps;

    /** Maps each column to itself. */
    final char[] identity;

    /** The length of a row is a power of two, so that {@code |} finds a step. */
    private final int rowBits;

    /** The number of the DFA's states. An unsure state has its number plus this. */
    private final int states;

    /** @param dfa the search DFA of a pattern that has the trait {@link Layout#BATCHES} */
    public Batcher(DenseDfa dfa) {
        this.dfa = dfa;
        classes = dfa.classes();
        states = dfa.states();
        int columns = dfa.columns;
        long[] moves = moves();
        int count = moves.length / columns;
        pairs = (long) count << DenseDfa.bitsFor(columns * columns) <= Layout.MAX_BATCH_STEPS;
        rowBits = DenseDfa.bitsFor(pairs ? columns * columns : columns);
        steps = new long[count << rowBits];
        identity = new char[columns];
        for (char first = 0; first < columns; first++) {
            identity[first] = first;
            for (int state = DEAD; state < count; state++) {
                long one = moves[state * columns + first];
                for (int second = 0; second < (pairs ? columns : 1); second++) {
                    long both = pairs ? moves[(int) (one >>> ROW) * columns + second] + ((2 * one) & EVENTS) : one;
                    int column = pairs ? first * columns + second : first;
                    steps[(state << rowBits) + column] = (both >>> ROW << (ROW + rowBits)) | (both & EVENTS);
                }
            }
        }
    }

    /** The row for a state of the DFA. */
    int rowOf(int state) {
        return dfa.numberOf(state) << rowBits;
    }

    boolean isLive(int row) {
        return row >= FINAL_STATES << rowBits;
    }

    /** Whether no match is under way in a row. */
    boolean isBetweenMatches(int row) {
        int state = dfa.state(row >>> rowBits);
        return state >= DEAD && state < dfa.firstBusy;
    }

    /** For each state's number and column: a step that has the next state's number in place of its row. */
    private long[] moves() {
        int[] restarts = restarts();
        long[] moves = new long[2 * states * dfa.columns];
        long all = 0;
        int size = states * dfa.columns;
        for (int i = DEAD * dfa.columns; i < size; i++) {
            int number = i / dfa.columns;
            int column = i % dfa.columns;
            moves[i] = number < states
                    ? move(dfa.state(number), Math.max(QUIT, restarts[number]), column)
                    : unsureAt(dfa.next(dfa.state(number - states), column));
            all |= moves[i];
            size = moves[i] >>> ROW < states ? size : moves.length;
        }
        // The second half of a pair has to change nothing, and after an empty match a search may start at one.
        for (int number = FINAL_STATES; number * dfa.columns < size; number++) {
            int half = number * dfa.columns + classes.count;
            moves[half] = moves[half] == (long) number << ROW && (all & EMPTY) == 0 ? moves[half] : QUIT;
        }
        return Arrays.copyOf(moves, size);
    }

    private long move(int state, int restart, int column) {
        boolean ends = dfa.next(state, column) == ACCEPT && stores(state, column) == STORES_END;
        int source = ends ? restart : state;
        int target = dfa.next(source, column);
        int stores = stores(source, column);
        long events = ends ? ENDS : 0;
        if (target == ACCEPT && stores == (STORES_START | STORES_END)) {
            // After an empty match, the next search starts one char on.
            events |= EMPTY;
            target = column < classes.count ? startAfter(column) : DEAD;
        } else if (stores < 0) {
            boolean leavesIdle = source >= FINAL_STATES && source < dfa.firstBusy;
            return unsureAt(target) | events | (leavesIdle ? STARTS : 0);
        } else if ((stores & STORES_START) != 0) {
            events |= STARTS;
        }
        return ((long) (target == ACCEPT ? QUIT : dfa.numberOf(target)) << ROW) | events;
    }

    /** The move into a state of the DFA, if it is unsure. */
    private long unsureAt(int state) {
        return state == ACCEPT ? QUIT : (long) (dfa.numberOf(state) + (state < dfa.firstBusy ? 0 : states)) << ROW;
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
    private int[] restarts() {
        int[] restarts = new int[states];
        Arrays.fill(restarts, UNSEEN);
        for (int number = FINAL_STATES; number < states; number++) {
            for (int charClass = 0; charClass < classes.count; charClass++) {
                int target = dfa.numberOf(dfa.next(dfa.state(number), charClass));
                int restart = startAfter(charClass);
                restarts[target] = restarts[target] == UNSEEN || restarts[target] == restart ? restart : QUIT;
            }
        }
        return restarts;
    }
}
