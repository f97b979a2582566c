package dev.regexc.internal.prefilter;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Sections;
import dev.regexc.internal.text.Utf16;

/**
 * What every match of a pattern contains: a <em>window</em> of a few chars in a row, each from a known set. Alternatives
 * have their sets in different <em>buckets</em>. Before the window may lie some <em>segments</em>, each a run of chars from
 * one set. In {@code \w+@host}, the window is {@code @host} and {@code \w+} is a segment. It is safe to share between
 * threads.
 */
public final class Prefilter {
    static final int NOT_FOUND = -1;

    /** These are the sections of its table, which {@link Layout} describes. */
    final int length;

    final boolean isMatch;
    final int[] rareChar;
    final int[] scanPlaces;
    final int[] scanRanges;
    final int[] scanKeys;
    private final int buckets;
    private final int gram;
    private final int[] segments;
    private final int[] segmentsOfChar;
    private final long[] placesOfChar;

    /** By the count of leading zeros in some bits of {@link #placesOfChar}: the last of their places, or -1. */
    private final byte[] lastPlace = new byte[Long.SIZE + 1];

    public Prefilter(char[] halves) {
        Sections table = new Sections(halves);
        length = table.number(Layout.WINDOW_LENGTH);
        isMatch = table.number(Layout.WINDOW_IS_MATCH) != 0;
        scanPlaces = table.list(Layout.SCAN_PLACES);
        scanRanges = table.list(Layout.SCAN_RANGES);
        scanKeys = table.list(Layout.SCAN_KEYS);
        buckets = table.number(Layout.WINDOW_BUCKETS);
        gram = table.number(Layout.WINDOW_GRAM);
        rareChar = table.list(Layout.WINDOW_RARE_CHAR);
        segments = table.list(Layout.SEGMENT_LENGTHS);
        segmentsOfChar = table.list(Layout.SEGMENTS_OF_CHAR);
        int[] low = table.list(Layout.LOW_PLACES_OF_CHAR);
        int[] high = table.list(Layout.HIGH_PLACES_OF_CHAR);
        placesOfChar = new long[low.length];
        for (int i = 0; i < low.length; i++) {
            placesOfChar[i] = Integer.toUnsignedLong(low[i]) | ((long) high[i] << Integer.SIZE);
        }
        for (int bit = -1; bit < length * buckets; bit++) {
            lastPlace[Long.SIZE - 1 - bit] = (byte) (bit < 0 ? -1 : bit / buckets);
        }
    }

    /** Whether the window may stand at an index. It reads from the right, since a near miss tends to start well. */
    boolean fits(CharSequence text, int start) {
        long alive = (1L << buckets) - 1;
        for (int i = length - 1; i >= 0; i--) {
            alive &= places(placesOfChar, text, start + i) >>> (i * buckets);
            if (alive == 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The skip loop, which finds the first window from one index to another. It reads each window from the right while
     * it fits, and then jumps to the next one in which those chars would. This is Horspool's algorithm on q-grams, with
     * the bit vectors of BNDM (Navarro and Raffinot).
     */
    int skip(CharSequence text, int from, int last) {
        long[] table = placesOfChar;
        int q = gram;
        int shift = buckets;
        int jump = length - q + 1;
        int reach = length - 1;
        for (int start = from; start <= last; ) {
            int i = start + reach;
            long places = places(table, text, i);
            if (q > 1) {
                places = (places >>> shift) & places(table, text, i - 1);
            }
            if (q > 2) {
                places = (places >>> shift) & places(table, text, i - 2);
            }
            if (q > 3) {
                places = (places >>> shift) & places(table, text, i - 3);
            }
            if (places == 0) {
                start += jump;
                continue;
            }
            for (i -= q - 1; places >>> ((i - start) * shift) != 0; i--) {
                if (i == start) {
                    return start;
                }
                places = (places >>> shift) & places(table, text, i - 1);
            }
            start = i - lastPlace[Long.numberOfLeadingZeros(places)];
        }
        return NOT_FOUND;
    }

    private static long places(long[] table, CharSequence text, int index) {
        return table[entry(Utf16.charAt(text, index), table.length)];
    }

    /** A call or a branch would slow the loops, so the chars past Latin-1 are told apart by their low byte alone. */
    private static int entry(char c, int entries) {
        return Math.min(c, Layout.LATIN_1 + (c & (entries - Layout.LATIN_1 - 1)));
    }

    /** The earliest start of a match that has reached a hit. It is not inside a pair, unless the search began there. */
    int earliestStart(CharSequence text, int from, int hit) {
        int start = hit;
        for (int i = 0; i < segments.length; i++) {
            int floor = Math.max(from, start - Math.abs(segments[i]));
            start = segments[i] < 0 ? floor : walkBack(text, floor, start, 1 << i);
        }
        return start > from && Utf16.splitsPair(text, start, text.length()) ? start - 1 : start;
    }

    private int walkBack(CharSequence text, int floor, int from, int segment) {
        int start = from;
        while (start > floor
                && (segmentsOfChar[entry(Utf16.charAt(text, start - 1), segmentsOfChar.length)] & segment) != 0) {
            start--;
        }
        return start;
    }
}
