package dev.regexc.spi;

import dev.regexc.Match;

/** A match that no longer depends on its cursor. */
final class Snapshot extends Groups implements Match {
    private final String excerpt;
    private final int offset;

    /** @param excerpt the text from {@code offset} on, at least as far as the groups reach */
    Snapshot(CompiledMatcher matcher, int[] groups, String excerpt, int offset) {
        super(matcher, groups);
        this.excerpt = excerpt;
        this.offset = offset;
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
    public String toString() {
        return hasMatch() ? "Match[" + start() + "-" + end() + ": " + group() + "]" : "Match[none]";
    }
}
