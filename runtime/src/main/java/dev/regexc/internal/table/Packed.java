package dev.regexc.internal.table;

/** Unpacks the strings in which a generated class holds its tables. */
public final class Packed {
    private Packed() {}

    /**
     * Reads chars from printable ASCII, compressed in the manner of LZ77. A number is any count of base-28 digits from
     * {@code #}, then one base-64 digit from {@code ?}. The first number is the table's length. After it, an even
     * {@code 2v} is the char {@code v}, and an odd {@code 2n + 1} followed by {@code d} repeats the {@code n} chars that
     * start {@code d} places back.
     */
    @SuppressWarnings("LoopOverCharArray") // This mostly runs in the interpreter, where each call of charAt counts.
    public static char[] unpack(String packed) {
        char[] table = {};
        int size = -1;
        int number = 0;
        int repeat = 0;
        for (char digit : packed.toCharArray()) {
            if (digit < '?') {
                number = number * 28 + (digit - '#');
                continue;
            }
            number = number * 64 + (digit - '?');
            if (size < 0) {
                table = new char[number];
                size = 0;
            } else if (repeat > 0) {
                // A repeat may overlap its source. Then each copy doubles what the next can take.
                for (int count; repeat > 0; repeat -= count, size += count, number += count) {
                    count = repeat < number ? repeat : number;
                    System.arraycopy(table, size - number, table, size, count);
                }
            } else if ((number & 1) == 0) {
                table[size++] = (char) (number >> 1);
            } else {
                repeat = number >> 1;
            }
            number = 0;
        }
        return table;
    }

    /** The numbers of a table that has all their low halves, and then all their high halves. */
    public static int[] ints(char[] halves) {
        int[] numbers = new int[halves.length / 2];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = halves[i] | (halves[numbers.length + i] << Character.SIZE);
        }
        return numbers;
    }
}
