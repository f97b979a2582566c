package dev.regexc.internal.match;

import dev.regexc.Match;

/** A match that no longer depends on its cursor, and does not keep the whole text in memory. */
final class Snapshot extends Groups implements Match {
    private final String excerpt;
    private final int offset;
    private final long base;

    /**
     * @param excerpt the text from index {@code offset} on, at least as far as the groups reach
     * @param base the position of index 0 in the user's text
     */
    Snapshot(Groups source, int[] groups, String excerpt, int offset, long base) {
        super(source.matcher, groups);
        this.excerpt = excerpt;
        this.offset = offset;
        this.base = base;
        known = groups.length / 2;
    }

    /** Whether its excerpt has the text between two positions. */
    boolean covers(long start, long end) {
        return start >= base + offset && end <= base + offset + excerpt.length();
    }

    /** Another match in the same excerpt. */
    Snapshot with(int[] groups, long newBase) {
        return new Snapshot(this, groups, excerpt, (int) (base + offset - newBase), newBase);
    }

    @Override
    public int groupCount() {
        return matcher.groupCount();
    }

    @Override
    String text(int start, int end) {
        return excerpt.substring(start - offset, end - offset);
    }

    @Override
    int position(int index) {
        if (index >= 0 && base + index > Integer.MAX_VALUE) {
            throw new ArithmeticException(
                    "Position " + (base + index) + " does not fit in an int. MatchScanner has it as a long.");
        }
        return index < 0 ? index : (int) base + index;
    }

    @Override
    public String toString() {
        return hasMatch()
                ? "Match[" + (base + registers[0]) + "-" + (base + registers[1]) + ": " + group() + "]"
                : "Match[none]";
    }
}
