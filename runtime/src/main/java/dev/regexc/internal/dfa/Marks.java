package dev.regexc.internal.dfa;

import dev.regexc.internal.NewerThanAndroid;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Bulk;
import java.util.Arrays;

/**
 * The places in one chunk of a text at which a window passes a {@link Finder}'s probes. A probe tests one char for a
 * range. Each gets its own shifted copy of the chunk, because the JIT compiler only turns a loop into vector
 * instructions if it uses one index for all arrays. It is for one thread.
 */
public final class Marks {
    /** Chunks start small and double, so a search that ends early has copied little. */
    private static final int FIRST_CHUNK = 256;

    private static final int MAX_CHUNK = 2048;
    private static final char[] ZEROS = new char[MAX_CHUNK];
    private static final int SIGN = 0x8000;

    /** Android has {@code Arrays.mismatch} only from API level 33. */
    private static final boolean HAS_MISMATCH = hasMismatch();

    private final char[][] copies = new char[Codes.PROBES][0];

    /** The marks for the indexes from the first of these to the second are in the first copy. */
    private int from;

    private int to;

    /** Must be called when the text changes, unless it only grows. */
    public void clear() {
        from = to = 0;
    }

    boolean covers(int index) {
        return index >= from && index < to;
    }

    /** The first marked index from one to another, or {@link Finder#NONE}. */
    int next(int[] probes, CharSequence text, int first, int last) {
        for (int at = first; at <= last; at = to) {
            if (!covers(at)) {
                fill(probes, text, at, Math.min(Math.max(FIRST_CHUNK, 2 * (to - from)), last - at + 1));
            }
            int distance = HAS_MISMATCH
                    ? zerosByVector(copies[0], at - from, to - from)
                    : zerosByLoop(copies[0], at - from, to - from);
            if (distance >= 0) {
                return at + distance;
            }
        }
        return Finder.NONE;
    }

    private static boolean hasMismatch() {
        try {
            return zerosByVector(ZEROS, 0, 0) < 0;
        } catch (NoSuchMethodError e) {
            return false;
        }
    }

    /** The number of zeros before the first mark in a range, or -1 if it has none. */
    @NewerThanAndroid
    static int zerosByVector(char[] marks, int start, int end) {
        return Arrays.mismatch(marks, start, end, ZEROS, 0, end - start);
    }

    static int zerosByLoop(char[] marks, int start, int end) {
        for (int i = start; i < end; i++) {
            if (marks[i] != 0) {
                return i - start;
            }
        }
        return -1;
    }

    private void fill(int[] probes, CharSequence text, int start, int wanted) {
        int size = Math.min(wanted, MAX_CHUNK);
        from = start;
        to = start + size;
        char[] first = copy(0, probes, text);
        char[] second = probes[Codes.PROBE_SIZE] == probes[0] ? first : copy(1, probes, text);
        char[] third = probes[2 * Codes.PROBE_SIZE] == probes[0] ? first : copy(2, probes, text);
        mark(probes, first, second, third, size);
    }

    private char[] copy(int probe, int[] probes, CharSequence text) {
        if (copies[probe].length < to - from) {
            copies[probe] = new char[to - from];
        }
        int place = probes[probe * Codes.PROBE_SIZE];
        Bulk.copy(text, from + place, to + place, copies[probe]);
        return copies[probe];
    }

    /** In 16 bits, {@code ~x & (x - count)} has its sign set just if {@code x} is below a count of up to that bit. */
    private static void mark(int[] probes, char[] first, char[] second, char[] third, int size) {
        int bit1 = probes[1];
        int least1 = probes[2];
        int count1 = probes[3];
        int bit2 = probes[5];
        int least2 = probes[6];
        int count2 = probes[7];
        int bit3 = probes[9];
        int least3 = probes[10];
        int count3 = probes[11];
        for (int i = 0; i < size; i++) {
            int x = (first[i] | bit1) - least1;
            int y = (second[i] | bit2) - least2;
            int z = (third[i] | bit3) - least3;
            first[i] = (char) (~(x | y | z) & (x - count1) & (y - count2) & (z - count3) & SIGN);
        }
    }
}
