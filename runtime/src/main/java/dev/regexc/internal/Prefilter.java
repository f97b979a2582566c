package dev.regexc.internal;

/**
 * Skips text in which no match can start, faster than an automaton reads it. A search asks for a candidate, runs its
 * automaton until that is past the candidate and has no match under way, and asks again. So neither of them goes back
 * over the other's ground more than once. This class itself skips nothing.
 */
public class Prefilter {
    /** There is no match in the rest of the text. */
    public static final long NONE = -1;

    private static final int LITERAL = 1;
    private static final int WINDOW = 2;

    /** A candidate costs about as much as reading this many chars. */
    private static final int CHARS_PER_STOP = 16;

    private static final int FREE_STOPS = 8;

    /** How far a search goes without a prefilter that does not pay, before it gives it another try. */
    private static final int REST = 2048;

    Prefilter() {}

    public static Prefilter of(CharClasses classes, int[] packed) {
        Numbers in = new Numbers(packed);
        return switch (in.next()) {
            case LITERAL -> new LiteralFilter(classes, in);
            case WINDOW -> new WindowFilter(classes, in);
            default -> new Prefilter();
        };
    }

    public boolean skips() {
        return getClass() != Prefilter.class;
    }

    /** The next candidate in a part of the text, for {@link #start} and {@link #pause}; or {@link #NONE}. */
    public long next(CharSequence text, int from, int end) {
        return candidate(from, Integer.MAX_VALUE);
    }

    /** A candidate that starts at an index, and for which the filter has read the text up to a hit. */
    public static long candidate(int start, int hit) {
        return Stop.of(hit, start);
    }

    /** As {@link #candidate(int, int)}, but never starts inside a surrogate pair unless the search did. */
    static long candidate(CharSequence text, int from, int start, int hit) {
        return candidate(start > from && Utf16.splitsPair(text, start) ? start - 1 : start, hit);
    }

    /** No match starts before this index. */
    public static int start(long candidate) {
        return Stop.index(candidate);
    }

    /**
     * The index past which to ask for the next candidate. It is far ahead if false candidates have been frequent.
     *
     * @param from where the search began
     * @param stops how many false candidates it has had
     */
    public static int pause(long candidate, int from, int stops) {
        int hit = Stop.outcome(candidate);
        if (stops <= FREE_STOPS + (hit - from) / CHARS_PER_STOP) {
            return hit;
        }
        return (int) Math.min(Integer.MAX_VALUE, (long) hit + REST);
    }
}
