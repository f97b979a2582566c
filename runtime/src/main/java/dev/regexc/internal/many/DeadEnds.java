package dev.regexc.internal.many;

import dev.regexc.internal.text.Utf16;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The states and positions from which a lexer's table read on and found no token (Reps, TOPLAS 1998). Without them, the
 * rules {@code a} and {@code a*b} would read a run of a's once for each. Only the first position in each block of the
 * text is kept, since a run that has met an earlier one stays with it.
 */
final class DeadEnds {
    /** A power of two. A detour that is shorter is not worth remembering. */
    static final int BLOCK = 16;

    /** Nothing is known past this index. */
    int frontier;

    private Map<Integer, BitSet> blocksByState = Collections.emptyMap();
    private int firstBlock;

    /** Whether a step from one index to another arrives at a known dead end. */
    boolean has(int state, int from, int to) {
        if (to > frontier || (from ^ to) < BLOCK || to / BLOCK < firstBlock) {
            return false;
        }
        BitSet blocks = blocksByState.get(state);
        return blocks != null && blocks.get(to / BLOCK - firstBlock);
    }

    /** Repeats a run from its first state and index, and notes where it was between its last token and its stop. */
    void add(RuleTable table, CharSequence text, int firstState, int start, int tokenEnd, int stop) {
        if (start >= frontier || start / BLOCK < firstBlock) {
            blocksByState = new HashMap<>();
            firstBlock = start / BLOCK;
        }
        frontier = Math.max(frontier, stop);
        for (int at = start, state = firstState; at < stop; ) {
            int c = Utf16.at(text, at, stop);
            int next = at + Character.charCount(c);
            state = RuleTable.target(table.step(state, c));
            if (next > tokenEnd && (at ^ next) >= BLOCK) {
                blocksByState.computeIfAbsent(state, s -> new BitSet()).set(next / BLOCK - firstBlock);
            }
            at = next;
        }
    }

    void clear() {
        frontier = 0;
        blocksByState = Collections.emptyMap();
    }
}
