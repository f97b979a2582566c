package dev.regexc.internal.table;

import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/** Maps code points to the classes that a pattern can tell apart. It is safe to share between threads. */
public final class ClassMap {
    private static final int PAGE_SIZE = 256;

    /** Covers the Latin, Greek, Cyrillic, Hebrew and Arabic scripts. */
    private static final int ALPHABETS = 0x800;

    /** A search among so few intervals is as quick as a page. */
    private static final int FEW = 8;

    /** The number of classes. A table has a column for each, then one for a pair's second half and one for the end. */
    public final int count;

    /** The classes of the smallest chars. It covers {@link #ALPHABETS} only for a pattern that tells those apart. */
    public final char[] direct;

    /** The intervals of the other code points. */
    private final int[] starts;

    private final char[] classes;

    /**
     * Remembers the answers for the rest of the BMP, as the class plus one. Threads may race: a write that one of them
     * misses reads as 0, and it searches again.
     */
    private final char[][] pages;

    /** @param numbers from an index on: the count, then each interval's distance from the one before, and its class */
    public ClassMap(int[] numbers, int from) {
        count = numbers[from];
        int[] allStarts = new int[(numbers.length - from) / 2];
        char[] allClasses = new char[allStarts.length];
        int size = PAGE_SIZE;
        for (int i = 0, start = 0; i < allStarts.length; i++) {
            start += numbers[from + 1 + 2 * i];
            allStarts[i] = start;
            allClasses[i] = (char) numbers[from + 2 + 2 * i];
            size = start > PAGE_SIZE && start < ALPHABETS ? ALPHABETS : size;
        }
        direct = new char[size];
        int last = 0;
        for (; last + 1 < allStarts.length && allStarts[last + 1] <= size; last++) {
            Arrays.fill(direct, allStarts[last], allStarts[last + 1], allClasses[last]);
        }
        Arrays.fill(direct, allStarts[last], size, allClasses[last]);
        starts = Arrays.copyOfRange(allStarts, last, allStarts.length);
        classes = Arrays.copyOfRange(allClasses, last, allClasses.length);
        pages = new char[starts.length <= FEW ? 0 : PAGE_SIZE][];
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

    /** For each low byte, the bits of all the chars past {@link #direct} that have it; or one entry, if all are alike. */
    public long[] foldLarge(long[] bitsOfClass) {
        long[] bitsOfByte = new long[PAGE_SIZE];
        boolean same = true;
        for (int i = 0; i < starts.length && starts[i] <= Character.MAX_VALUE; i++) {
            int first = Math.max(starts[i], direct.length);
            int count = i + 1 < starts.length ? Math.min(PAGE_SIZE, starts[i + 1] - first) : PAGE_SIZE;
            for (int c = first; c < first + count; c++) {
                bitsOfByte[c % PAGE_SIZE] |= bitsOfClass[classes[i]];
            }
            same &= bitsOfClass[classes[i]] == bitsOfClass[classes[0]];
        }
        return same ? Arrays.copyOf(bitsOfByte, 1) : bitsOfByte;
    }

    private int ofLarge(int codePoint) {
        if (codePoint / PAGE_SIZE >= pages.length) {
            return starts.length == 1 || codePoint < starts[1] ? classes[0] : search(codePoint);
        }
        char[] page = pages[codePoint / PAGE_SIZE];
        if (page == null) {
            page = new char[PAGE_SIZE];
            pages[codePoint / PAGE_SIZE] = page;
        }
        int known = page[codePoint % PAGE_SIZE];
        if (known == 0) {
            known = search(codePoint) + 1;
            page[codePoint % PAGE_SIZE] = (char) known;
        }
        return known - 1;
    }

    private int search(int codePoint) {
        int index = Arrays.binarySearch(starts, codePoint);
        return classes[index >= 0 ? index : -index - 2];
    }
}
