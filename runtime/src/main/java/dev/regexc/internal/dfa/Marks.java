package dev.regexc.internal.dfa;

import dev.regexc.internal.NewerThanAndroid;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Bulk;
import java.util.Arrays;

/**
 * The places in one chunk of a text at which a window passes a {@link Finder}'s probes. They test three of its chars: each
 * for a range, or together for one of a few <em>keys</em>. Each of the three gets its own shifted copy of the chunk, which
 * the JIT compiler turns into wider vector instructions than one array at three indexes. It is for one thread.
 */
public final class Marks {
    /** Chunks start small and grow, so a search that ends early has copied little. */
    private static final int FIRST_CHUNK = 256;

    private static final int GROWTH = 4;
    private static final int MAX_CHUNK = 2048;
    private static final char[] NONE = {};
    private static final char[] ZEROS = new char[MAX_CHUNK];
    private static final int KEY_MASK = (1 << Codes.KEY_BITS) - 1;
    private static final int SIGN = 0x8000;

    /** Android has {@code Arrays.mismatch} only from API level 33. */
    private static final boolean HAS_MISMATCH = hasMismatch();

    private final char[][] copies = {NONE, NONE, NONE};

    private char[] marks = NONE;

    /** The marks are for the indexes from the first of these to the second. */
    private int from;

    private int to;

    /** Must be called when the text changes, unless it only grows. */
    public void clear() {
        from = to = 0;
    }

    /** Whether it has marked nothing in this text yet. */
    boolean isNew() {
        return to == 0;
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
        if (probes[Codes.PROBES] == Codes.RANGES) {
            markRanges(probes, first, second, third, marks, size);
            return;
        }
        makeKeys(first, second, third, size);
        Arrays.fill(marks, 0, size, (char) 0);
        for (int at = Codes.PROBES + 1; at < probes.length; at++) {
            markKey(probes[at], first, marks, size);
        }
    }

    private char[] copy(int number, int place, CharSequence text) {
        if (copies[number].length < marks.length) {
            copies[number] = new char[marks.length];
        }
        Bulk.copy(text, from + place, to + place, copies[number], 0);
        return copies[number];
    }

    /** They take the place of the first chars. */
    private static void makeKeys(char[] first, char[] second, char[] third, int size) {
        for (int i = 0; i < size; i++) {
            first[i] = (char) (((first[i] & KEY_MASK) << (2 * Codes.KEY_BITS))
                    | ((second[i] & KEY_MASK) << Codes.KEY_BITS)
                    | (third[i] & KEY_MASK));
        }
    }

    /**
     * A key leaves the sign clear, so {@code (x ^ key) - 1} sets it just if the two are equal. Whether a loop that tests
     * several keys is vectorised depends on the JDK and on what is inlined.
     */
    private static void markKey(int key, char[] keys, char[] marks, int size) {
        for (int i = 0; i < size; i++) {
            marks[i] |= (char) (((keys[i] ^ key) - 1) & SIGN);
        }
    }

    /** In 16 bits, {@code ~x & (x - count)} has its sign set just if {@code x} is below a count of up to that bit. */
    private static void markRanges(int[] probes, char[] first, char[] second, char[] third, char[] marks, int size) {
        int at = Codes.PROBES + 1;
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
