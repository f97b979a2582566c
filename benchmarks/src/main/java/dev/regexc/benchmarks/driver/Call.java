package dev.regexc.benchmarks.driver;

/** What an application asks of a pattern. Every call starts afresh: no cursor or {@code Matcher} is reused. */
public enum Call {
    /** Whether the pattern occurs. */
    OCCURS,
    /** The bounds of every group of the first occurrence. */
    FIND,
    /** The bounds of every group, if the whole text matches. */
    MATCH,
    /** The bounds of every group of every occurrence. */
    FIND_ALL
}
