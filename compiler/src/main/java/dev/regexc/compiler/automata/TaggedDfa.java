package dev.regexc.compiler.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A tagged DFA (Laurikari): a transition may store the position in registers, and copy between them. It reads until it
 * is in one of the three terminal states, at the latest after the column for the end of the text. In {@link #ACCEPT},
 * the first {@link #slots} registers hold the groups; they start out as -1.
 */
public final class TaggedDfa {
    /** The text needs a matcher that can start inside a surrogate pair. */
    public static final int QUIT = 0;

    public static final int ACCEPT = 1;
    public static final int DEAD = 2;
    public static final int FIRST_LIVE = 3;

    /** Sets a register to another's value from before the transition, or to the position of the char being read. */
    public record Move(int target, int source) {
        public static final int POSITION = -1;

        /** In place of a source: the -1 of a group that took no part in the match. */
        public static final int UNSET = -2;
    }

    private final int columns;
    private final int[] next;
    private final List<List<Move>> moves;
    private final int[] starts;
    private final BitSet idle;
    private final int slots;

    /** Takes over its arguments. The transitions are in rows, one for each state. */
    TaggedDfa(int columns, int[] next, List<List<Move>> moves, int[] starts, BitSet idle, int slots) {
        this.columns = columns;
        this.next = next;
        this.moves = moves;
        this.starts = starts;
        this.idle = idle;
        this.slots = slots;
    }

    public int size() {
        return next.length / columns;
    }

    public int columns() {
        return columns;
    }

    public int next(int state, int column) {
        return next[state * columns + column];
    }

    public List<Move> moves(int state, int column) {
        return moves.get(state * columns + column);
    }

    /** The state to start in at the start of the text. */
    public int start() {
        return starts[Contexts.INITIAL];
    }

    /** The state to start in, for each context. */
    int[] starts() {
        return starts.clone();
    }

    /** Whether a search has no match under way in a state, so that it may skip ahead. */
    public boolean isIdle(int state) {
        return idle.get(state);
    }

    /** The number of capture slots that it fills. Register number {@code slots} is left free, as a scratch register. */
    public int slots() {
        return slots;
    }

    /**
     * The same automaton with other state numbers. States that get the same number must be equivalent.
     *
     * @param numbers the new number of each state, without gaps
     */
    public TaggedDfa renumber(int[] numbers) {
        int size = 0;
        for (int number : numbers) {
            size = Math.max(size, number + 1);
        }
        int[] newNext = new int[size * columns];
        List<List<Move>> newMoves = new ArrayList<>(moves.subList(0, newNext.length));
        BitSet newIdle = new BitSet();
        for (int state = size() - 1; state >= 0; state--) {
            for (int column = 0; column < columns; column++) {
                newNext[numbers[state] * columns + column] = numbers[next(state, column)];
                newMoves.set(numbers[state] * columns + column, moves(state, column));
            }
            newIdle.set(numbers[state], isIdle(state));
        }
        int[] newStarts = Arrays.stream(starts).map(state -> numbers[state]).toArray();
        return new TaggedDfa(columns, newNext, newMoves, newStarts, newIdle, slots);
    }

    TaggedDfa withMoves(List<List<Move>> newMoves) {
        return new TaggedDfa(columns, next, newMoves, starts, idle, slots);
    }
}
