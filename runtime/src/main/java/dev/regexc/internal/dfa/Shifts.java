package dev.regexc.internal.dfa;

import dev.regexc.internal.table.Codes;

/**
 * A layout for small DFAs in which one {@code long} holds a whole column, with six bits for each state. A state is the
 * position of its bits, so a step is {@code state = column >>> state}, and does not wait for a load. Position 0 stands
 * for all the states that end a run.
 */
final class Shifts {
    private static final int BITS = 6;

    /** Java shifts a long by these bits of a number alone. */
    static final int MASK = Long.SIZE - 1;

    private Shifts() {}

    static boolean fit(Automaton dfa) {
        return dfa.liveStates < Long.SIZE / BITS;
    }

    static int positionOf(Automaton dfa, int state) {
        return Math.max(0, dfa.numberOf(state) - Codes.DEAD) * BITS;
    }
}
