package dev.regexc.internal;

import java.util.Arrays;

/** Maps code points to the classes that a pattern can tell apart. It is safe to share between threads. */
public final class CharClasses {
    private static final int PAGE_SIZE = 256;

    private final int count;
    private final char[] direct;
    private final int[] starts;
    private final char[] classes;

    /**
     * Remembers the answers for the rest of the BMP, as the class plus one. Threads may race: a write that one of them
     * misses reads as 0, and it searches again.
     */
    private final char[][] pages = new char[PAGE_SIZE][];

    /**
     * @param direct the classes of the smallest code points
     * @param intervals for each interval of the rest, the distance from the start of the one before, and its class
     */
    public CharClasses(int count, char[] direct, int[] intervals) {
        this.count = count;
        this.direct = direct;
        starts = new int[intervals.length / 2];
        classes = new char[starts.length];
        for (int i = 0, start = 0; i < starts.length; i++) {
            start += intervals[2 * i];
            starts[i] = start;
            classes[i] = (char) intervals[2 * i + 1];
        }
    }

    public int count() {
        return count;
    }

    /** How many code points, from 0, need only one array load. */
    int directCount() {
        return direct.length;
    }

    public int of(int codePoint) {
        return codePoint < direct.length ? direct[codePoint] : ofLarge(codePoint);
    }

    private int ofLarge(int codePoint) {
        if (codePoint > Character.MAX_VALUE || starts.length == 1) {
            return search(codePoint);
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
