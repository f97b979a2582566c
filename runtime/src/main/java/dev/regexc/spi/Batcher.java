package dev.regexc.spi;

import java.util.Arrays;

/**
 * An accelerator for matches that come thick and fast, where the time goes into the mispredicted branch that ends each
 * search. Its table is the search DFA's, except that a transition which ends a match goes straight on into the next
 * search. So it collects all the matches in a stretch of text without a branch. It stops at any transition that is not
 * that simple, and leaves that match to the DFA.
 */
final class Batcher {
    /** The matches that a cursor has found ahead of their turn, as a bit for each char from an index on. */
    static final class Batch {
        private int from;
        private long starts;
        private long ends;

        int size() {
            return Long.bitCount(ends);
        }

        void clear() {
            ends = 0;
        }

        /** Moves the first match into two registers. It starts at the last place that was marked before its end. */
        void take(int[] registers) {
            int end = Long.numberOfTrailingZeros(ends);
            ends &= ends - 1;
            registers[0] = from + end - 1 - Long.numberOfLeadingZeros(starts << -end);
            registers[1] = from + end;
        }
    }

    private static final int UNSEEN = -1;

    private final Dfa dfa;

    /**
     * Three longs for each column. At a state's place, the first has the next state, the
     * second whether a match starts at the char, and the third whether one ends before it.
     */
    private final long[] steps;

    /** @param dfa has at most nine live states */
    Batcher(Dfa dfa) {
        this.dfa = dfa;
        int row = dfa.accept;
        steps = new long[3 * row];
        int[] restarts = restarts(dfa);
        for (int state = dfa.firstLive; state < dfa.table.length; state += row) {
            for (int column = 0; column < row; column++) {
                int step = 3 * column;
                int entry = dfa.table[state + column];
                if (Dfa.target(entry) == dfa.accept && Dfa.action(entry) == 1) {
                    steps[step + 2] |= 1L << shiftOf(state);
                    entry = dfa.table[Math.max(Dfa.QUIT, restarts[state / row]) + column];
                }
                if (Dfa.target(entry) >= dfa.firstLive && Dfa.action(entry) < dfa.registerCount) {
                    steps[step] |= (long) shiftOf(Dfa.target(entry)) << shiftOf(state);
                    steps[step + 1] |= (Dfa.action(entry) == 0 ? 1L : 0L) << shiftOf(state);
                }
            }
        }
    }

    /** A state is six times its number, so that a step is a shift. State 0 has stopped, and stays so. */
    private int shiftOf(int state) {
        return Math.max(0, state - dfa.dead) / dfa.accept * Tables.SHIFT_BITS;
    }

    /** For each state, the start state for a search from there, if all the chars that lead to it agree on one. */
    private static int[] restarts(Dfa dfa) {
        int row = dfa.accept;
        int[] restarts = new int[dfa.table.length / row];
        Arrays.fill(restarts, UNSEEN);
        for (int transition = dfa.firstLive; transition < dfa.table.length; transition++) {
            if (transition % row < dfa.alphabet.classes.count()) {
                int state = Dfa.target(dfa.table[transition]) / row;
                int restart = dfa.startAfter(transition % row);
                restarts[state] = restarts[state] == UNSEEN || restarts[state] == restart ? restart : Dfa.QUIT;
            }
        }
        return restarts;
    }

    /** Finds the matches that a series of searches from an index would, as far as 64 chars go. None is empty. */
    void collect(String text, int begin, int from, int end, Batch batch) {
        char[] direct = dfa.alphabet.direct;
        int limit = from + Math.min(Long.SIZE, end - from);
        long state = shiftOf(dfa.start(text, begin, from));
        long starts = 0;
        long ends = 0;
        for (int i = from; i < limit; i++) {
            char c = text.charAt(i);
            int step = 3 * (c < direct.length ? direct[c] : dfa.alphabet.column(c, text, i, end));
            ends = 2 * ends + ((steps[step + 2] >>> state) & 1);
            starts = 2 * starts + ((steps[step + 1] >>> state) & 1);
            state = steps[step] >>> state;
        }
        batch.from = from;
        batch.starts = Long.reverse(starts << (from - limit));
        batch.ends = Long.reverse(ends << (from - limit));
    }
}
