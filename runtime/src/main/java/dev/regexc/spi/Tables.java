package dev.regexc.spi;

import dev.regexc.internal.legacy.OldPacked;

/**
 * Unpacks the tables of a class of format 1. A transition table has a row for each state and a column for each character
 * class, then one for the second half of a surrogate pair and one for the end of the text.
 */
public final class Tables {
    private static final int LATIN_1 = 256;
    private static final int SHIFT_BITS = 6;

    private Tables() {}

    /**
     * {@return a table of numbers, each multiplied by a scale}
     *
     * @param scale the row length for a table of states, which makes each state the index of its row; else 1
     * @param packed the packed numbers
     */
    public static char[] unpack(int scale, String packed) {
        int[] values = OldPacked.unpack(packed);
        char[] table = new char[values.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (char) (values[i] * scale);
        }
        return table;
    }

    /**
     * {@return a table with the index of the next state's row in the low half of each int, and an action in the high
     * half}
     *
     * @param stride the row length
     * @param states the packed numbers of the next states
     * @param actions the packed actions, if there are any
     */
    public static int[] transitions(int stride, String states, String actions) {
        int[] table = OldPacked.unpack(states);
        int[] codes = OldPacked.unpack(actions);
        for (int i = 0; i < table.length; i++) {
            table[i] = (table[i] * stride) | (i < codes.length ? codes[i] << Character.SIZE : 0);
        }
        return table;
    }

    /**
     * {@return a table without actions, in the form of {@link #transitions(int, String, String)}}
     *
     * @param next the index of the next state's row, for each transition
     */
    public static int[] transitions(char[] next) {
        int[] table = new int[next.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = next[i];
        }
        return table;
    }

    /**
     * {@return a table that takes two steps at once} With {@code n} classes, a state is its number times {@code n * n},
     * and the classes {@code a} then {@code b} lead to {@code pairs[state + a * n + b]}.
     *
     * @param next a transition table of row indexes
     * @param stride its row length
     * @param classes how many of its first columns to cover
     */
    public static char[] pairs(char[] next, int stride, int classes) {
        int square = classes * classes;
        char[] pairs = new char[next.length / stride * square];
        int size = 0;
        for (int row = 0; row < next.length; row += stride) {
            for (int first = 0; first < classes; first++) {
                int middle = next[row + first];
                for (int second = 0; second < classes; second++) {
                    pairs[size++] = (char) (next[middle + second] / stride * square);
                }
            }
        }
        return pairs;
    }

    /**
     * {@return a table in which one {@code long} holds a whole column} It leaves out the first two rows, so that a state
     * is six times its row's number less two, and a step is {@code state = column >>> state}. The first 256 columns are
     * those of the Latin-1 chars, and those of the classes and of a pair's second half follow.
     *
     * @param next a transition table of row indexes, with up to twelve rows
     * @param stride its row length
     * @param classes the class of each Latin-1 char
     */
    public static long[] shifts(char[] next, int stride, char[] classes) {
        long[] columns = new long[LATIN_1 + stride - 1];
        for (int column = 0; column < stride - 1; column++) {
            for (int row = 2; row < next.length / stride; row++) {
                int target = next[row * stride + column] / stride - 2;
                columns[LATIN_1 + column] |= ((long) target * SHIFT_BITS) << ((row - 2) * SHIFT_BITS);
            }
        }
        for (int c = 0; c < LATIN_1; c++) {
            columns[c] = columns[LATIN_1 + classes[c]];
        }
        return columns;
    }
}
