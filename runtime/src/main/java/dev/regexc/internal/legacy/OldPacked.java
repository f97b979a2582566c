package dev.regexc.internal.legacy;

/** Unpacks the strings of formats 1 and 2. */
public final class OldPacked {
    private OldPacked() {}

    /**
     * Reads unsigned ints from printable ASCII, compressed in the manner of LZ77. A number is any count of base-28 digits
     * from {@code #}, then one base-64 digit from {@code ?}. The first number is the array's length. After it, an even
     * {@code 2v} is the value {@code v}, and an odd {@code 2n + 1} followed by {@code d} repeats the {@code n} values that
     * start {@code d} places back.
     */
    @SuppressWarnings("LoopOverCharArray")
    public static int[] unpack(String packed) {
        int[] values = {};
        int size = -1;
        long number = 0;
        int repeat = 0;
        // This mostly runs before the JIT compiler has got to it, and then each call of charAt counts.
        for (char digit : packed.toCharArray()) {
            if (digit < '?') {
                number = number * 28 + (digit - '#');
                continue;
            }
            number = number * 64 + (digit - '?');
            if (size < 0) {
                values = new int[(int) number];
                size = 0;
            } else if (repeat > 0) {
                for (; repeat > 0; repeat--, size++) {
                    values[size] = values[size - (int) number];
                }
            } else if ((number & 1) == 0) {
                values[size++] = (int) (number >> 1);
            } else {
                repeat = (int) (number >> 1);
            }
            number = 0;
        }
        return values;
    }
}
