package dev.regexc.internal.table;

import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/** Maps code points to the classes that a pattern can tell apart. It is safe to share between threads. */
public final class ClassMap {
    private static final int PAGE_SIZE = 256;

    /** The scripts from Devanagari to Georgian end here. Each has a block of 128 chars, or two. */
    private static final int SCRIPTS_END = 0x1100;

    private static final int SCRIPT_MASK = 0x7F;

    /** So few intervals need no index. */
    private static final int FEW = 3;

    private static final int BLOCK_BITS = 6;

    /** Unicode has few intervals past its first two planes. */
    private static final int MAX_BLOCKS = 0x20000 >> BLOCK_BITS;

    /** The number of classes. A table has a column for each, then one for a pair's second half and one for the end. */
    public final int count;

    /**
     * The classes of the smallest chars. It covers the alphabets only for a pattern that tells those apart, and a
     * later script if a class begins there. The letters of a few words would cut that into many short intervals.
     */
    public final char[] direct;

    /** The intervals of the other code points, and a start past them all. */
    private final int[] starts;

    private final char[] classes;

    /** For each block of code points, the interval in which it starts. The last block has no end. */
    private final char[] index;

    /** @param numbers from an index on: the count, then each interval's distance from the one before, and its class */
    public ClassMap(int[] numbers, int from) {
        count = numbers[from];
        int[] allStarts = new int[(numbers.length - from) / 2];
        char[] allClasses = new char[allStarts.length];
        int size = PAGE_SIZE;
        for (int i = 0, start = 0, highest = 0; i < allStarts.length; i++) {
            start += numbers[from + 1 + 2 * i];
            allStarts[i] = start;
            allClasses[i] = (char) numbers[from + 2 + 2 * i];
            size = start > PAGE_SIZE && start < Codes.ALPHABET_CHARS ? Codes.ALPHABET_CHARS : size;
            if (allClasses[i] > highest && start >= Codes.ALPHABET_CHARS && start < SCRIPTS_END) {
                size = (start | SCRIPT_MASK) + 1;
            }
            highest = Math.max(highest, allClasses[i]);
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
        index = new char
                [classes.length <= FEW ? 1 : Math.min(MAX_BLOCKS, (starts[classes.length - 1] >> BLOCK_BITS) + 1)];
        for (int block = 1; block < index.length; block++) {
            index[block] = (char) intervalOf(block << BLOCK_BITS, index[block - 1]);
        }
    }

    public int of(int codePoint) {
        return codePoint < direct.length ? direct[codePoint] : ofLarge(codePoint);
    }

    /** The column for the char at an index. The first half of a pair has the class of the whole code point. */
    public int column(char c, CharSequence text, int index, int end) {
        if (!Character.isSurrogate(c)) {
            return of(c);
        }
        return Utf16.splitsPair(text, index, c) ? count : of(Utf16.at(text, index, end));
    }

    /** Passes the code points that share an interval with a large one, as the letters of a script tend to. */
    public int passNeighbours(int codePoint, CharSequence text, int from, int limit, int end) {
        int interval = intervalOf(codePoint);
        int first = starts[interval];
        int last = starts[interval + 1] - 1;
        int at = from;
        for (int c; at < limit && (c = Utf16.at(text, at, end)) >= first && c <= last; ) {
            at += Character.charCount(c);
        }
        return at;
    }

    /** For each low byte, the bits of all the chars past {@link #direct} that have it; or one entry, if all are alike. */
    public long[] foldLarge(long[] bitsOfClass) {
        long[] bitsOfByte = new long[PAGE_SIZE];
        boolean same = true;
        for (int i = 0; starts[i] <= Character.MAX_VALUE; i++) {
            int first = Math.max(starts[i], direct.length);
            int count = Math.min(PAGE_SIZE, starts[i + 1] - first);
            for (int c = first; c < first + count; c++) {
                bitsOfByte[c % PAGE_SIZE] |= bitsOfClass[classes[i]];
            }
            same &= bitsOfClass[classes[i]] == bitsOfClass[classes[0]];
        }
        return same ? Arrays.copyOf(bitsOfByte, 1) : bitsOfByte;
    }

    private int ofLarge(int codePoint) {
        return classes[intervalOf(codePoint)];
    }

    private int intervalOf(int codePoint) {
        return intervalOf(codePoint, index[Math.min(codePoint >> BLOCK_BITS, index.length - 1)]);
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
