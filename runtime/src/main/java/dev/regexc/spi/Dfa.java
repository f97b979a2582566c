package dev.regexc.spi;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.legacy.Format1Dfa;
import dev.regexc.internal.legacy.OldPacked;

/**
 * A DFA of format 1. The runtime translates its table, and calls none of its methods. Those stay because the loops in
 * released classes name them.
 */
public class Dfa {
    /** Gives the columns. */
    protected final Alphabet alphabet;

    private final Format1Dfa tables;

    /**
     * Creates a DFA.
     *
     * @param alphabet gives the columns
     * @param table the transitions, from {@link Tables#transitions}. An action is the register that gets the current
     *     index, or the number of registers plus the index of a program.
     * @param header packed: the number of slots, the number of registers, and the first row in which a search is idle
     * @param starts the packed table for choosing the start state
     * @param programs packed: the number of moves, then for each its target, and its source plus one or 0 for the index
     */
    public Dfa(Alphabet alphabet, int[] table, String header, String starts, String programs) {
        this.alphabet = alphabet;
        tables = new Format1Dfa(
                alphabet.classes.count + 2,
                table,
                OldPacked.unpack(header),
                OldPacked.unpack(starts),
                OldPacked.unpack(programs));
    }

    static @Nullable Format1Dfa of(@Nullable Dfa dfa) {
        return dfa == null ? null : dfa.tables;
    }

    /**
     * Reads until it is in one of the first three rows, or until it has read the char at {@code pause} and is idle.
     *
     * @param state the state to start in
     * @param from the index to start at
     * @param pause the index of the last char that it has to read before it may stop in an idle state
     * @param end the index at which the text counts as ending
     * @param registers the registers, or null if only the state matters
     * @return the result of {@link #stop} or {@link #finish}
     */
    protected long run(String text, int state, int from, int pause, int end, int @Nullable [] registers) {
        throw new UnsupportedOperationException("The runtime has a loop of its own");
    }

    /**
     * {@return the result of a run that stops before the end of the text}
     *
     * @param state the state that it is in
     * @param index the index of the last char that it read
     */
    protected static long stop(int state, int index) {
        return ((long) state << Integer.SIZE) | (index + 1);
    }

    /**
     * Takes the transition for the end of the text.
     *
     * @param state the state after the last char
     * @param end the index at which the text counts as ending
     * @param registers the registers, or null
     * @return the result of the run
     */
    protected final long finish(int state, int end, int @Nullable [] registers) {
        int entry = tables.atEnd(state);
        if (registers != null) {
            act(entry >>> Character.SIZE, registers, end);
        }
        return stop((char) entry, end - 1);
    }

    /**
     * Stores an index, unless only the state matters.
     *
     * @param registers the registers, or null
     * @param register which one to set
     * @param index its new value
     */
    protected static void set(int @Nullable [] registers, int register, int index) {
        if (registers != null) {
            registers[register] = index;
        }
    }

    /**
     * {@return a register's value after a transition whose action is not a program}
     *
     * @param value its value before
     * @param register which one it is
     * @param entry the transition
     * @param index the index of the char being read
     */
    protected static int latch(int value, int register, int entry, int index) {
        return entry >>> Character.SIZE == register ? index : value;
    }

    /**
     * {@return the index of the first of a char in part of a text, or the end of that part}
     *
     * @param c the char, which is not a surrogate
     * @param from the index to start at
     * @param end the index to stop at
     */
    protected static int indexOf(String text, int c, int from, int end) {
        int index = text.indexOf(c, from);
        return index < 0 ? end : Math.min(index, end);
    }

    /**
     * Carries out a transition's action.
     *
     * @param index the index of the char being read
     */
    protected final void act(int action, int[] registers, int index) {
        int[] moves = tables.moves(action);
        for (int i = 0; i < moves.length; i += 2) {
            registers[moves[i]] = moves[i + 1] == 0 ? index : registers[moves[i + 1] - 1];
        }
    }
}
