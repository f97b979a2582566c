package dev.regexc.compiler.format;

import java.util.Arrays;

/** Compresses tables into printable ASCII, in the format that the runtime's {@code Packed} describes. */
public final class Packer {
    private static final int MIN_REPEAT = 3;
    private static final int MAX_TRIES = 16;

    private Packer() {}

    /** The low halves of some numbers, and then their high halves. */
    public static char[] halves(int[] numbers) {
        char[] halves = new char[2 * numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            halves[i] = (char) numbers[i];
            halves[numbers.length + i] = (char) (numbers[i] >>> Character.SIZE);
        }
        return halves;
    }

    /** Numbers that each fit in a char. */
    static char[] chars(int[] numbers) {
        char[] chars = new char[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            chars[i] = (char) numbers[i];
        }
        return chars;
    }

    /** Packs a table by greedy LZ77 with a chain of the earlier places for each hash of three values. */
    public static String pack(char[] values) {
        StringBuilder out = new StringBuilder();
        write(values.length, out);
        int[] latest = new int[Integer.highestOneBit(values.length + 1)];
        int[] earlier = new int[values.length];
        Arrays.fill(latest, -1);
        for (int at = 0, written = 0; at < values.length; at++) {
            earlier[at] = -1;
            if (at + MIN_REPEAT <= values.length) {
                int hash = (((values[at] * 961 + values[at + 1] * 31 + values[at + 2]) * 0x9E3779B1) >>> 8)
                        % latest.length;
                earlier[at] = latest[hash];
                latest[hash] = at;
            }
            if (at == written) {
                written += writeNext(values, at, earlier, out);
            }
        }
        return out.toString();
    }

    /** Returns how many values it wrote. */
    private static int writeNext(char[] values, int at, int[] earlier, StringBuilder out) {
        int longest = 0;
        int distance = 0;
        for (int from = earlier[at], tries = 0; from >= 0 && tries < MAX_TRIES; from = earlier[from], tries++) {
            int length = Arrays.mismatch(values, from, values.length, values, at, values.length);
            if (length > longest) {
                longest = length;
                distance = at - from;
            }
        }
        if (longest < MIN_REPEAT) {
            write(2L * values[at], out);
            return 1;
        }
        write(2L * longest + 1, out);
        write(distance, out);
        return longest;
    }

    private static void write(long number, StringBuilder out) {
        int position = out.length();
        out.append((char) ('?' + number % 64));
        for (long rest = number / 64; rest > 0; rest /= 28) {
            out.insert(position, (char) ('#' + rest % 28));
        }
    }
}
