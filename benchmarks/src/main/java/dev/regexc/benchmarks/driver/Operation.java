package dev.regexc.benchmarks.driver;

/** What is asked of a pattern about one text. */
public enum Operation {
    /** Whether a line matches as a whole. */
    MATCHES,
    /** Whether the pattern occurs in a line. */
    GREP,
    /** The bounds of every group, if a line matches as a whole. */
    WHOLE,
    /** The bounds of every group of the first occurrence in a line. */
    FIRST,
    /** The bounds of every group of every occurrence in a line. */
    CAPTURES,
    /** The bounds of every occurrence in the whole text. */
    COUNT,
    REPLACE,
    SPLIT;

    public boolean readsLines() {
        return compareTo(COUNT) < 0;
    }
}
