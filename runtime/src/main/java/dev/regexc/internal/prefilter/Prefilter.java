package dev.regexc.internal.prefilter;

import dev.regexc.internal.table.ClassMap;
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

    /** Unless a hit has to be certain, it reads so many chars of a window. The search reads them all again. */
    private static final int ENOUGH = 12;

    /** The next seven are the sections of its table that {@link Layout} describes. */
    final int length;

    final boolean isMatch;
    final int[] probePlaces;
    final int[] probeRanges;
    final int[] probeKeys;
    private final int buckets;
    private final int gram;

    /** A place in the window that allows one rare char only, or -1; and that char. */
    final int rarePlace;

    final int rareChar;

    /** How many places at the window's start are left to the engine that checks a candidate. */
    private final int unchecked;

    private final int[] segments;

    /** For the same chars and low bytes as below, a bit for each segment that has them. */
    private final byte[] segmentsOfChar;

    private final long[] segmentsOfByte;

    /** For each of the smallest chars: bit {@code place * buckets + bucket} tells if it fits there. */
    private final long[] placesOfChar;

    /** The same for all the larger chars with one low byte; or one entry, if they all fit in the same places. */
    private final long[] placesOfByte;

    /** By the count of leading zeros in some such bits: the last of their places, or -1. */
    private final byte[] lastPlace = new byte[Long.SIZE + 1];

    public Prefilter(char[] halves) {
        Sections table = new Sections(halves);
        length = table.number(Layout.WINDOW_LENGTH);
        isMatch = table.number(Layout.WINDOW_IS_MATCH) != 0;
        probePlaces = table.list(Layout.PROBE_PLACES);
        probeRanges = table.list(Layout.PROBE_RANGES);
        probeKeys = table.list(Layout.PROBE_KEYS);
        buckets = table.number(Layout.WINDOW_BUCKETS);
        gram = table.number(Layout.WINDOW_GRAM);
        int[] rare = table.list(Layout.WINDOW_RARE_CHAR);
        rarePlace = rare.length == 0 ? -1 : rare[0];
        rareChar = rare.length == 0 ? 0 : rare[1];
        unchecked = isMatch ? 0 : Math.max(0, length - ENOUGH);
        segments = table.list(Layout.SEGMENT_LENGTHS);
        int[] segmentBits = table.list(Layout.SEGMENTS_OF_CLASS);
        int[] placeBits = table.list(Layout.PLACES_OF_CLASS);
        long[] segmentsOfClass = new long[segmentBits.length];
        long[] placesOfClass = new long[segmentBits.length];
        for (int i = 0; i < segmentBits.length; i++) {
            segmentsOfClass[i] = segmentBits[i];
            placesOfClass[i] = (placeBits[2 * i] & 0xFFFF_FFFFL) | ((long) placeBits[2 * i + 1] << Integer.SIZE);
        }
        ClassMap classes = new ClassMap(table.list(Layout.PREFILTER_CLASSES));
        segmentsOfChar = new byte[segments.length == 0 ? 0 : classes.direct.length];
        for (int c = 0; c < segmentsOfChar.length; c++) {
            segmentsOfChar[c] = (byte) segmentsOfClass[classes.direct[c]];
        }
        segmentsOfByte = classes.foldLarge(segmentsOfClass);
        placesOfChar = new long[length == 0 ? 0 : classes.direct.length];
        for (int c = 0; c < placesOfChar.length; c++) {
            placesOfChar[c] = placesOfClass[classes.direct[c]];
        }
        placesOfByte = classes.foldLarge(placesOfClass);
        for (int bit = -1; bit < length * buckets; bit++) {
            lastPlace[Long.SIZE - 1 - bit] = (byte) (bit < 0 ? -1 : bit / buckets);
        }
    }

    /** Whether the window may stand at an index. It reads from the right, since a near miss tends to start well. */
    boolean fits(CharSequence text, int start) {
        long[] small = placesOfChar;
        long[] large = placesOfByte;
        int shift = buckets;
        long alive = (1L << shift) - 1;
        for (int i = length - 1; i >= unchecked; i--) {
            alive &= places(small, large, text, start + i) >>> (i * shift);
            if (alive == 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The skip loop, which finds the first window from one index to another. It reads each window from the right while it fits, and jumps to the next one in which the chars that it has read would.
     * This is Horspool's algorithm on q-grams, with the bit vectors of BNDM (Navarro and Raffinot).
     */
    int skip(CharSequence text, int from, int last) {
        int q = gram;
        int shift = buckets;
        int jump = length - q + 1;
        int reach = length - 1;
        long[] small = placesOfChar;
        long[] large = placesOfByte;
        for (int start = from; start <= last; ) {
            int i = start + reach;
            long places = places(small, large, text, i);
            if (q > 1) {
                places = (places >>> shift) & places(small, large, text, i - 1);
            }
            if (q > 2) {
                places = (places >>> shift) & places(small, large, text, i - 2);
            }
            if (q > 3) {
                places = (places >>> shift) & places(small, large, text, i - 3);
            }
            if (places == 0) {
                start += jump;
                continue;
            }
            for (i -= q - 1; places >>> ((i - start) * shift) != 0; i--) {
                if (i - start == unchecked) {
                    return start;
                }
                places = (places >>> shift) & places(small, large, text, i - 1);
            }
            start = i - lastPlace[Long.numberOfLeadingZeros(places)];
        }
        return NOT_FOUND;
    }

    /** Even a rare call would slow a loop, so it tells large chars apart by their low byte alone. */
    private static long places(long[] small, long[] large, CharSequence text, int index) {
        char c = Utf16.charAt(text, index);
        return c < small.length ? small[c] : large[c & (large.length - 1)];
    }

    /** The earliest start of a match that has reached a hit. It is not inside a pair, unless the search began there. */
    int earliestStart(CharSequence text, int from, int hit) {
        int start = hit;
        for (int i = 0; i < segments.length; i++) {
            int floor = Math.max(from, start - (segments[i] >>> 1));
            // An odd number says that the segment takes nearly every char, so reading them would save nothing.
            start = (segments[i] & 1) != 0 ? floor : start;
            start = walkBack(text, floor, start, 1 << i);
        }
        return start > from && Utf16.splitsPair(text, start, text.length()) ? start - 1 : start;
    }

    private int walkBack(CharSequence text, int floor, int from, int segment) {
        byte[] small = segmentsOfChar;
        long[] large = segmentsOfByte;
        int start = from;
        for (; start > floor; start--) {
            char c = Utf16.charAt(text, start - 1);
            if (((c < small.length ? small[c] : large[c & (large.length - 1)]) & segment) == 0) {
                break;
            }
        }
        return start;
    }
}
