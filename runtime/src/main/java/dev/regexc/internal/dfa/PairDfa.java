package dev.regexc.internal.dfa;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Utf16;

/**
 * A {@link DenseDfa} that reads two chars in a step, and has no registers. Its loop has no branch on the state, so a
 * validator does not pay a misprediction for each part of its text. It is safe to share between threads.
 */
final class PairDfa {
    private static final int MAX_STEPS = 1 << 14;

    private final DenseDfa dfa;

    /** A row has a step for each two columns. Its length is a power of two, so that {@code |} finds a step. */
    private final int rowBits;

    /** The next row. The final states have rows too, which lead to themselves. */
    private final char[] steps;

    private final int initial;

    PairDfa(DenseDfa dfa, int start) {
        this.dfa = dfa;
        int columns = dfa.columns;
        rowBits = DenseDfa.bitsFor(columns * columns);
        initial = dfa.numberOf(start) << rowBits;
        steps = new char[dfa.states() << rowBits];
        for (int number = 0; number < dfa.states(); number++) {
            for (int pair = 0; pair < columns * columns; pair++) {
                int target = dfa.next(dfa.next(dfa.state(number), pair / columns), pair % columns);
                steps[(number << rowBits) + pair] = (char) (dfa.numberOf(target) << rowBits);
            }
        }
    }

    static boolean fits(DenseDfa dfa) {
        return dfa.columns < Layout.ASCII && dfa.states() << DenseDfa.bitsFor(dfa.columns * dfa.columns) <= MAX_STEPS;
    }

    /** The final state for a text that is not empty, or QUIT if the text has a char past Latin-1. */
    int decide(CharSequence text, int end) {
        char[] steps = this.steps;
        char[] map = dfa.table;
        int columns = dfa.columns;
        int live = Layout.FINAL_STATES << rowBits;
        int row = initial;
        for (int i = 0; i < end - 1 && row >= live; i += 2) {
            char first = Utf16.charAt(text, i);
            char second = Utf16.charAt(text, i + 1);
            if ((first | second) >= Layout.LATIN_1) {
                return Layout.QUIT;
            }
            row = steps[row | (map[first] * columns + map[second])];
        }
        char last = Utf16.charAt(text, end - 1);
        if (last >= Layout.LATIN_1) {
            return Layout.QUIT;
        }
        // The last step reads an odd char if there is one, and then the end. The mask spares it a branch.
        int endColumn = columns - 1;
        int column = endColumn + ((map[last] - endColumn) & -(end & 1));
        return steps[row | (column * columns + endColumn)] >>> rowBits;
    }
}
