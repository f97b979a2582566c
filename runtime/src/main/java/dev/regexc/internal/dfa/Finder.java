package dev.regexc.internal.dfa;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/**
 * Skips text in which no match can start. Every match holds a <em>window</em>: a few chars in a row, each from a known
 * set. Alternatives have their sets in different <em>buckets</em>. The finder looks for the next window, and walks back
 * from there over whatever the pattern allows before it. It is safe to share between threads.
 */
public final class Finder {
    public static final int NONE = -1;

    /** {@code indexOf} cannot stop at the end of a region, so it is only used if little text follows that. */
    private static final int MAX_OVERRUN = 256;

    /** Looking for the rarest char is the fastest way while that stops less than once in so many chars and windows. */
    private static final int CHARS_PER_STOP = 128;

    private static final int WINDOWS_PER_STOP = 24;

    private static final int FREE_STOPS = 2;

    /** The same for {@link Marks}, against {@link #stride}. */
    private static final int CHARS_PER_MARK = 24;

    private static final int FREE_MARKS = 16;

    /** Striding this far costs as much as the first marks, which a search that ends early never needs. */
    private static final int NEAR = 128;

    /** Unless a hit has to be certain, it reads so many chars of a window. The search reads them all again. */
    private static final int ENOUGH = 12;

    /** The most chars that {@code $} lets follow. */
    private static final int TERMINATOR_LENGTH = 2;

    /** The window's length. It is 0 for a pattern that can only end where the text does. */
    private final int length;

    /** How many places at its start are left to the search. */
    private final int unchecked;

    private final int buckets;

    /** How many chars {@link #stride} reads before its first test, from 1 to 4. */
    private final int gram;

    /** A place in the window that allows one char only, or -1; and that char. */
    private final int rarePlace;

    private final int rareChar;

    /** For {@link Marks}: the places, the kind of test, and the tests. Empty if they would not pay. */
    private final int[] probes;

    /** What may precede the window, from right to left: for each segment, twice the most chars that it can have. */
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

    /**
     * @param numbers a table as docs/architecture.md lays it out
     * @param certain whether it has to test all of each window
     */
    public Finder(int[] numbers, boolean certain) {
        int at = 0;
        length = numbers[at++];
        unchecked = certain ? 0 : Math.max(0, length - ENOUGH);
        buckets = numbers[at++];
        gram = numbers[at++];
        rarePlace = numbers[at++] - 1;
        rareChar = numbers[at++];
        probes = Arrays.copyOfRange(numbers, at + 1, at + 1 + numbers[at]);
        at += 1 + probes.length;
        segments = Arrays.copyOfRange(numbers, at + 1, at + 1 + numbers[at]);
        at += 1 + segments.length;
        long[] segmentsOfClass = new long[numbers[at++]];
        long[] placesOfClass = new long[segmentsOfClass.length];
        for (int i = 0; i < segmentsOfClass.length; i++) {
            segmentsOfClass[i] = numbers[at++];
            placesOfClass[i] = (numbers[at++] & 0xFFFF_FFFFL) | ((long) numbers[at++] << Integer.SIZE);
        }
        ClassMap classes = new ClassMap(numbers, at);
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

    /** Whether it can use {@link Marks}. */
    public boolean hasProbes() {
        return probes.length > 0;
    }

    /** Whether all that follows a hit has to be searched. */
    public boolean isForEnd() {
        return length == 0;
    }

    /**
     * The index of the next window, or {@link #NONE}. An open input may have one that is not complete yet, and a long
     * window or one with large chars may only look like one.
     */
    public int next(Input input, int from, @Nullable Marks marks) {
        int hit = next(input.text, from, input.end, marks);
        return hit == NONE && input.open ? Math.max(from, input.end - length + 1) : hit;
    }

    public int next(CharSequence text, int from, int end, @Nullable Marks marks) {
        if (length == 0) {
            return Math.max(from, end - TERMINATOR_LENGTH);
        }
        int last = end - length;
        int at = from;
        if (rarePlace >= 0
                && text instanceof String string
                && string.length() - end <= MAX_OVERRUN
                && (marks == null || !marks.covers(at))) {
            int gap = Math.max(CHARS_PER_STOP, WINDOWS_PER_STOP * length);
            for (int stops = -FREE_STOPS; (long) stops * gap <= at - from; stops++, at++) {
                at = at > last ? NONE : string.indexOf(rareChar, at + rarePlace) - rarePlace;
                if (at < 0 || at > last) {
                    return NONE;
                }
                if (fits(text, at)) {
                    return at;
                }
            }
        }
        if (marks != null && Bulk.copies(text)) {
            if (marks.isNew()) {
                int near = at + Math.min(NEAR, last - at);
                int hit = stride(text, at, near);
                if (hit != NONE) {
                    return hit;
                }
                at = near + 1;
            }
            for (int stops = 0; stops <= FREE_MARKS + (at - from) / CHARS_PER_MARK; stops++, at++) {
                at = marks.next(probes, text, at, last);
                if (at == NONE || fits(text, at)) {
                    return at;
                }
            }
        }
        return stride(text, at, last);
    }

    /** It reads from the right, since a near miss tends to start well. */
    private boolean fits(CharSequence text, int start) {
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
     * Reads each window from the right while it fits, and jumps to the next one in which the chars that it has read would.
     * This is Horspool's algorithm on q-grams, with the bit vectors of BNDM (Navarro and Raffinot).
     */
    private int stride(CharSequence text, int from, int last) {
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
        return NONE;
    }

    /** Even a rare call would slow a loop, so it tells large chars apart by their low byte alone. */
    private static long places(long[] small, long[] large, CharSequence text, int index) {
        char c = Utf16.charAt(text, index);
        return c < small.length ? small[c] : large[c & (large.length - 1)];
    }

    /** The earliest start of a match that has reached a hit. It is not inside a pair, unless the search began there. */
    public int earliestStart(CharSequence text, int from, int hit) {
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
