package dev.regexc.internal;

/** Where a match has to start and end. */
public enum Extent {
    WHOLE,
    PREFIX,
    SEARCH,
    /** A search that also starts between the halves of a surrogate pair. */
    SEARCH_INSIDE_PAIRS;

    boolean searches() {
        return this == SEARCH || this == SEARCH_INSIDE_PAIRS;
    }
}
