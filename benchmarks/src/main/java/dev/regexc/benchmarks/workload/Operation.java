package dev.regexc.benchmarks.workload;

/** What one pass does with each input. */
public enum Operation {
    /** Whether a line matches as a whole. */
    MATCHES,
    /** Whether the pattern occurs in a line. */
    GREP,
    /** The bounds of every group of the first occurrence in a line. */
    FIRST,
    /** The bounds of every group of every occurrence in a line. */
    CAPTURES,
    /** The bounds of every occurrence in the whole text. */
    COUNT,
    REPLACE,
    SPLIT;

    boolean readsLines() {
        return switch (this) {
            case MATCHES, GREP, FIRST, CAPTURES -> true;
            case COUNT, REPLACE, SPLIT -> false;
        };
    }
}
