package dev.regexc.internal.match;

import dev.regexc.Match;

/** A match that no longer depends on its cursor. */
final class Snapshot extends Groups implements Match {
    private final String excerpt;
    private final int offset;
    private final long base;

    /**
     * @param excerpt the text from index {@code offset} on, at least as far as the groups reach
     * @param base the position of index 0 in the user's text
     */
    Snapshot(Groups source, int[] groups, String excerpt, int offset, long base) {
        super(source.matcher, source.slots, groups);
        this.excerpt = excerpt;
        this.offset = offset;
        this.base = base;
        known = groups.length / 2;
    }

    @Override
    void findGroups() {
        throw new AssertionError("a snapshot has all its groups");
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
