package dev.regexc.internal.prefilter;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Bulk;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;

/**
 * Marks the indexes in a chunk of text at which a {@link Prefilter}'s window may stand, in loops that HotSpot vectorises.
 * It tests a few places of the window: each for a range, or together for one of some <em>keys</em>. For each place it
 * makes a shifted copy of the chunk, because a loop is vectorised best if it has one index. It is for one thread.
 */
final class VectorScan {
    /** Chunks start small and grow, so a search that ends early has copied little. */
    private static final int FIRST_CHUNK = 256;

    private static final int MAX_CHUNK = 2048;
    private static final char[] ZEROS = new char[MAX_CHUNK];
    private static final char SIGN = 0x8000;

    /** {@code Arrays.mismatch}, which Java 8 lacks, as does Android before API level 33. */
    static final @Nullable MethodHandle MISMATCH = findMismatch();

    private final Prefilter prefilter;
    private char[] chars = {};
    private char[] keys = chars;
    private char[] marks = chars;

    /** The marks are for the indexes from the first of these to the second. */
    private int from;

    private int to;

    VectorScan(Prefilter prefilter) {
        this.prefilter = prefilter;
    }

    void clear() {
        from = to = 0;
    }

    boolean covers(int index) {
        return index >= from && index < to;
    }

    /** The first marked index from one to another, if there is one. */
    int next(CharSequence text, int first, int last) {
        for (int at = first; at <= last; at = to) {
            if (!covers(at)) {
                fill(text, at, last - at + 1);
            }
            int distance = zeros(MISMATCH, marks, at - from, to - from);
            if (distance >= 0) {
                return at + distance;
            }
        }
        return Prefilter.NOT_FOUND;
    }

    private static @Nullable MethodHandle findMismatch() {
        Class<?>[] parameters = {char[].class, int.class, int.class, char[].class, int.class, int.class};
        try {
            return MethodHandles.lookup()
                    .findStatic(Arrays.class, "mismatch", MethodType.methodType(int.class, parameters));
        } catch (ReflectiveOperationException missing) {
            return null;
        }
    }

    /** The number of zeros before the first mark in a range, or -1 if it has none. */
    static int zeros(@Nullable MethodHandle mismatch, char[] marks, int start, int end) {
        try {
            if (mismatch != null) {
                return (int) mismatch.invokeExact(marks, start, end, ZEROS, 0, end - start);
            }
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
        int at = start;
        while (at < end && marks[at] == 0) {
            at++;
        }
        return at < end ? at - start : -1;
    }

    private void fill(CharSequence text, int start, int left) {
        int size = Math.min(Math.min(left, MAX_CHUNK), Math.max(FIRST_CHUNK, 4 * (to - from)));
        from = start;
        to = start + size;
        int[] ranges = prefilter.scanRanges;
        if (marks.length < size) {
            chars = new char[size == FIRST_CHUNK ? size : MAX_CHUNK];
            marks = new char[chars.length];
            keys = new char[ranges.length > 0 ? 0 : chars.length];
        }
        Arrays.fill(marks, 0, size, ranges.length > 0 ? SIGN : 0);
        for (int probe = 0; probe < prefilter.scanPlaces.length; probe++) {
            Bulk.copy(text, from + prefilter.scanPlaces[probe], to + prefilter.scanPlaces[probe], chars);
            if (ranges.length > 0) {
                keepRange(ranges[3 * probe], ranges[3 * probe + 1], ranges[3 * probe + 2], chars, marks, size);
            } else {
                extendKeys(probe == 0 ? 0 : Character.MAX_VALUE, chars, keys, size);
            }
        }
        for (int key : prefilter.scanKeys) {
            markKey(key, keys, marks, size);
        }
    }

    /** In 16 bits, {@code ~x & (x - count)} has its sign set just if {@code x} is below a count of up to that bit. */
    private static void keepRange(int bit, int least, int count, char[] chars, char[] marks, int size) {
        for (int i = 0; i < size; i++) {
            int x = (chars[i] | bit) - least;
            marks[i] &= (char) (~x & (x - count));
        }
    }

    private static void extendKeys(int kept, char[] chars, char[] keys, int size) {
        for (int i = 0; i < size; i++) {
            keys[i] = (char) (((keys[i] & kept) << Layout.KEY_BITS) | (chars[i] & ((1 << Layout.KEY_BITS) - 1)));
        }
    }

    /** A key leaves the sign clear, so {@code (x ^ key) - 1} sets it just if the two are equal. */
    private static void markKey(int key, char[] keys, char[] marks, int size) {
        for (int i = 0; i < size; i++) {
            marks[i] |= (char) (((keys[i] ^ key) - 1) & SIGN);
        }
    }
}
