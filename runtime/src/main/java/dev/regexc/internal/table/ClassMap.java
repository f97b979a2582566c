package dev.regexc.internal.table;

import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/** Maps code points to the classes that a pattern can tell apart. It is safe to share between threads. */
public final class ClassMap {
    /** The Latin, Greek, Cyrillic, Hebrew and Arabic scripts end here. */
    private static final int ALPHABETS_END = 0x800;

    private static final int BLOCK_BITS = 6;

    /** Unicode has few intervals past its first two planes. */
    private static final int MAX_BLOCKS = 0x20000 >> BLOCK_BITS;

    /** The number of classes. A table has a column for each, then one for a pair's second half and one for the end. */
    public final int count;

    /** The classes of the smallest chars. It covers the alphabets only for a pattern that tells those apart. */
    public final char[] direct;

    /** The intervals of the other code points, and a start past them all. */
    private final int[] starts;

    private final char[] classes;

    /** For each block of code points, the interval in which it starts. The last block has no end. */
    private final char[] index;

    /** @param numbers the count, then each interval's distance from the one before, and its class */
    public ClassMap(int[] numbers) {
        count = numbers[0];
        int[] allStarts = new int[numbers.length / 2];
        char[] allClasses = new char[allStarts.length];
        int size = Layout.LATIN_1;
        for (int i = 0, start = 0; i < allStarts.length; i++) {
            start += numbers[1 + 2 * i];
            allStarts[i] = start;
            allClasses[i] = (char) numbers[2 + 2 * i];
            size = start > Layout.LATIN_1 && start < ALPHABETS_END ? ALPHABETS_END : size;
        }
        direct = new char[size];
        int last = 0;
        for (; last + 1 < allStarts.length && allStarts[last + 1] <= size; last++) {
            Arrays.fill(direct, allStarts[last], allStarts[last + 1], allClasses[last]);
        }
        Arrays.fill(direct, allStarts[last], size, allClasses[last]);
        starts = Arrays.copyOfRange(allStarts, last, allStarts.length + 1);
        classes = Arrays.copyOfRange(allClasses, last, allClasses.length);
        starts[classes.length] = Integer.MAX_VALUE;
        index = new char[Math.min(MAX_BLOCKS, (starts[classes.length - 1] >> BLOCK_BITS) + 1)];
        for (int block = 1; block < index.length; block++) {
            index[block] = (char) intervalOf(block << BLOCK_BITS, index[block - 1]);
        }
    }

    public int of(int codePoint) {
        if (codePoint < direct.length) {
            return direct[codePoint];
        }
        return classes[intervalOf(codePoint, index[Math.min(codePoint >> BLOCK_BITS, index.length - 1)])];
    }

    /** The column for the char at an index. The first half of a pair has the class of the whole code point. */
    public int column(char c, CharSequence text, int index, int end) {
        if (!Character.isSurrogate(c)) {
            return of(c);
        }
        return Utf16.splitsPair(text, index, c) ? count : of(Utf16.at(text, index, end));
    }

    private int intervalOf(int codePoint, int earliest) {
        // Most blocks have one bound at most, and a text may cross it at random. This step has no branch to mispredict.
        int interval = earliest + ((starts[earliest + 1] - 1 - codePoint) >>> (Integer.SIZE - 1));
        while (starts[interval + 1] <= codePoint) {
            interval++;
        }
        return interval;
    }
}
