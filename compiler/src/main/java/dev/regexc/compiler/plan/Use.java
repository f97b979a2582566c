package dev.regexc.compiler.plan;

import java.util.Set;

/** A kind of call on a pattern. A pattern ships only the tables that its callers can reach. */
public enum Use {
    /** Whether the whole text matches. */
    MATCHES,
    /** The groups of a whole text. */
    PARSE,
    /** Whether a prefix matches. */
    LOOKING_AT,
    /** The bounds of the occurrences. */
    FIND,
    /** The groups of the occurrences. */
    EXTRACT;

    /** What the holder of a {@code RegexMatcher} or a cursor can do. */
    public static final Set<Use> ALL = Set.of(values());
}
