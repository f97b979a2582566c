package dev.regexc.internal.dfa;

import dev.regexc.internal.NewerThanAndroid;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Bulk;
import java.util.Arrays;

/**
 * The places in one chunk of a text at which a window passes a {@link Finder}'s probes. A probe tests one char for a
 * range, and alternatives get a pass each. Each place gets its own shifted copy of the chunk, because the JIT compiler only turns a loop into vector
 * instructions if it uses one index for all arrays. It is for one thread.
 */
public final class Marks {
    /** Chunks start small and grow, so a search that ends early has copied little. */
    private static final int FIRST_CHUNK = 256;

    private static final int GROWTH = 4;
    private static final int MAX_CHUNK = 2048;
    private static final char[] ZEROS = new char[MAX_CHUNK];
    private static final int PASS_SIZE = Codes.PROBES * Codes.PROBE_SIZE;
    private static final int SIGN = 0x8000;

    /** Android has {@code Arrays.mismatch} only from API level 33. */
    private static final boolean HAS_MISMATCH = hasMismatch();

    /** A copy for each place, and the marks of a later pass. */
    private final char[][] buffers = new char[Codes.PROBES + 1][0];

    private char[] marks = {};

    /** The marks are for the indexes from the first of these to the second. */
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
                fill(probes, text, at, last - at + 1);
            }
            int distance = HAS_MISMATCH
                    ? zerosByVector(marks, at - from, to - from)
                    : zerosByLoop(marks, at - from, to - from);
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

    private void fill(int[] probes, CharSequence text, int start, int left) {
        int room = Math.min(left, MAX_CHUNK);
        int size = Math.min(room, Math.max(FIRST_CHUNK, GROWTH * (to - from)));
        from = start;
        to = start + size;
        if (marks.length < size) {
            marks = new char[size == FIRST_CHUNK ? size : room];
        }
        char[] first = copy(0, probes[0], text);
        char[] second = probes[1] == probes[0] ? first : copy(1, probes[1], text);
        char[] third = probes[2] == probes[0] ? first : copy(2, probes[2], text);
        mark(probes, Codes.PROBES, first, second, third, marks, size);
        for (int pass = Codes.PROBES + PASS_SIZE; pass < probes.length; pass += PASS_SIZE) {
            char[] more = buffer(Codes.PROBES);
            mark(probes, pass, first, second, third, more, size);
            merge(more, marks, size);
        }
    }

    private char[] buffer(int number) {
        if (buffers[number].length < marks.length) {
            buffers[number] = new char[marks.length];
        }
        return buffers[number];
    }

    private char[] copy(int number, int place, CharSequence text) {
        char[] copy = buffer(number);
        Bulk.copy(text, from + place, to + place, copy, 0);
        return copy;
    }

    /** It has a loop of its own, since that of {@link #mark} is as large as one can be and still be vectorised. */
    private static void merge(char[] more, char[] marks, int size) {
        for (int i = 0; i < size; i++) {
            marks[i] |= more[i];
        }
    }

    /** In 16 bits, {@code ~x & (x - count)} has its sign set just if {@code x} is below a count of up to that bit. */
    private static void mark(
            int[] probes, int pass, char[] first, char[] second, char[] third, char[] marks, int size) {
        int at = pass;
        int bit1 = probes[at++];
        int least1 = probes[at++];
        int count1 = probes[at++];
        int bit2 = probes[at++];
        int least2 = probes[at++];
        int count2 = probes[at++];
        int bit3 = probes[at++];
        int least3 = probes[at++];
        int count3 = probes[at];
        for (int i = 0; i < size; i++) {
            int x = (first[i] | bit1) - least1;
            int y = (second[i] | bit2) - least2;
            int z = (third[i] | bit3) - least3;
            marks[i] = (char) (~(x | y | z) & (x - count1) & (y - count2) & (z - count3) & SIGN);
        }
    }
}
