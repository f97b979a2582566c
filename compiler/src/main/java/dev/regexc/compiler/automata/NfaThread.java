package dev.regexc.compiler.automata;

/**
 * One path through the NFA, as the subset construction follows it.
 *
 * @param condition what the rest of the text must be like for the lookaheads on the path to hold: a {@link Bdd} whose
 *     variables are NFA states, each true if a lookahead's body can be finished from it
 * @param registers for each capture slot, which of that slot's registers holds the path's value, or {@link #HERE},
 *     {@link #UNUSED} or {@link #UNSET}
 */
record NfaThread(int state, int condition, Ints registers) {
    /** The slot was set at the current position, and has no register yet. */
    static final int HERE = -1;

    /** The slot will be set again before the match. */
    static final int UNUSED = -2;

    /** The slot has not been set, and needs no register to say so. */
    static final int UNSET = -3;

    static final Ints NO_REGISTERS = new Ints(new int[0]);

    NfaThread at(int next) {
        return new NfaThread(next, condition, registers);
    }
}
