package dev.regexc.spi;

import dev.regexc.internal.Packed;

/**
 * Unpacks the tables of a generated class. A transition table has a row for each state and a column for each character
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
     * @param chunks the packed numbers
     */
    public static char[] unpack(int scale, String... chunks) {
        int[] values = Packed.unpack(chunks);
        char[] table = new char[values.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (char) (values[i] * scale);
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
     * {@return a table in which one {@code long} holds a whole column} A state is its number times six, and a step is
     * {@code state = column >>> state}. The first 256 columns are those of the Latin-1 chars, and those of the classes
     * follow.
     *
     * @param next a transition table of the state numbers 0 to 9
     * @param stride its row length
     * @param latin1 the class of each Latin-1 char
     */
    public static long[] shifts(char[] next, int stride, char[] latin1) {
        long[] columns = new long[LATIN_1 + stride];
        for (int i = 0; i < next.length; i++) {
            columns[LATIN_1 + i % stride] |= ((long) next[i] * SHIFT_BITS) << (i / stride * SHIFT_BITS);
        }
        for (int c = 0; c < LATIN_1; c++) {
            columns[c] = columns[LATIN_1 + latin1[c]];
        }
        return columns;
    }
}
