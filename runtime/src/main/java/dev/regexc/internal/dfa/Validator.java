package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Codes.ACCEPT;
import static dev.regexc.internal.table.Codes.FIRST_LIVE;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Utf16;

/**
 * An accelerator for the whole-text DFA of a hot pattern. In a plain table each load waits for the one before. This
 * takes loads out of that chain, by {@link Shifts} if the DFA is small enough, and else by two chars to a step.
 */
public final class Validator {
    private static final int LATIN_1 = 256;

    private final ClassMap classes;

    /** The columns that chars have. */
    private final int width;

    /** The columns of the Latin-1 chars, then those of the classes; or empty. */
    private final long[] shifts;

    /** For each state, its successor for each two columns, then whether it accepts after one, and after none. */
    private final char[] pairs;

    private final int start;

    /** A bit at the position of each state that accepts, for {@link #shifts}. */
    private final long accepting;

    /** @param dfa one that it {@linkplain #suits suits} */
    public Validator(Automaton dfa) {
        classes = dfa.classes;
        width = dfa.columns - 1;
        boolean small = Shifts.fit(dfa);
        shifts = new long[small ? LATIN_1 + width : 0];
        pairs = new char[small ? 0 : (dfa.liveStates + 1) * rowLength(dfa)];
        start = small ? Shifts.positionOf(dfa, dfa.initial) : rowOf(dfa, dfa.initial);
        long accepts = 0;
        for (int live = 0; live < dfa.liveStates; live++) {
            int state = dfa.state(FIRST_LIVE + live);
            if (small) {
                fillShifts(dfa, state);
                accepts |= (long) accepts(dfa, state) << Shifts.positionOf(dfa, state);
            } else {
                fillPairs(dfa, state);
            }
        }
        accepting = accepts;
        for (int c = 0; small && c < LATIN_1; c++) {
            shifts[c] = shifts[LATIN_1 + classes.of(c)];
        }
    }

    public static boolean suits(Automaton dfa) {
        return Shifts.fit(dfa) || (dfa.liveStates + 1L) * dfa.columns * dfa.columns <= Character.MAX_VALUE;
    }

    private static int rowLength(Automaton dfa) {
        return (dfa.columns - 1) * dfa.columns + 1;
    }

    /** Row 0 is that of the dead state. */
    private static int rowOf(Automaton dfa, int state) {
        return Math.max(0, dfa.numberOf(state) - Codes.DEAD) * rowLength(dfa);
    }

    private static char accepts(Automaton dfa, int state) {
        return dfa.finish(state, 0, null) == ACCEPT ? (char) 1 : 0;
    }

    private void fillShifts(Automaton dfa, int state) {
        for (int column = 0; column < width; column++) {
            long target = Shifts.positionOf(dfa, dfa.next(state, column));
            shifts[LATIN_1 + column] |= target << Shifts.positionOf(dfa, state);
        }
    }

    private void fillPairs(Automaton dfa, int state) {
        int row = rowOf(dfa, state);
        for (int first = 0; first < width; first++) {
            int middle = dfa.next(state, first);
            for (int second = 0; second < width; second++) {
                pairs[row + first * width + second] = (char) rowOf(dfa, dfa.next(middle, second));
            }
            pairs[row + width * width + first] = accepts(dfa, middle);
        }
        pairs[row + width * width + width] = accepts(dfa, state);
    }

    /** Whether a text of some length matches. */
    public boolean matches(CharSequence text, int end) {
        return shifts.length > LATIN_1 ? byShifts(text, end) : byPairs(text, end);
    }

    private boolean byShifts(CharSequence text, int end) {
        long[] shifts = this.shifts;
        long state = start;
        for (int i = 0; i < end; i++) {
            char c = Utf16.charAt(text, i);
            state = shifts[c < LATIN_1 ? c : LATIN_1 + classes.column(c, text, i, end)] >>> state;
            if ((state & Shifts.MASK) == 0) {
                return false;
            }
        }
        return ((accepting >>> state) & 1) != 0;
    }

    private boolean byPairs(CharSequence text, int end) {
        char[] pairs = this.pairs;
        char[] direct = classes.direct;
        int row = start;
        int i = 0;
        for (; i < end - 1; i += 2) {
            row = pairs[row + (column(direct, text, i, end) * width + column(direct, text, i + 1, end))];
            if (row == 0) {
                return false;
            }
        }
        return pairs[row + width * width + (i < end ? column(direct, text, i, end) : width)] != 0;
    }

    private int column(char[] direct, CharSequence text, int index, int end) {
        char c = Utf16.charAt(text, index);
        return c < direct.length ? direct[c] : classes.column(c, text, index, end);
    }
}
