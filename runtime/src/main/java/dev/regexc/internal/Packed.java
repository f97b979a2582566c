package dev.regexc.internal;

/**
 * Reads an array of natural numbers from printable ASCII, compressed in the manner of LZ77.
 *
 * <p>A number is any count of base-28 digits from {@code #}, then one base-64 digit from {@code ?}. The first number is
 * the array's length. After it, an even {@code 2v} is the value {@code v}, and an odd {@code 2n + 1} followed by
 * {@code d} repeats the {@code n} values that start {@code d} places back. Released classes hold this format.
 */
public final class Packed {
    private Packed() {}

    public static int[] unpack(String... chunks) {
        int[] values = {};
        int size = -1;
        int number = 0;
        int repeat = 0;
        for (String chunk : chunks) {
            for (int i = 0; i < chunk.length(); i++) {
                char digit = chunk.charAt(i);
                if (digit < '?') {
                    number = number * 28 + (digit - '#');
                    continue;
                }
                number = number * 64 + (digit - '?');
                if (size < 0) {
                    values = new int[number];
                    size = 0;
                } else if (repeat > 0) {
                    for (; repeat > 0; repeat--, size++) {
                        values[size] = values[size - number];
                    }
                } else if (number % 2 == 0) {
                    values[size++] = number / 2;
                } else {
                    repeat = number / 2;
                }
                number = 0;
            }
        }
        return values;
    }
}
