package dev.regexc.processor.plan;

/** What a table is for. */
public enum Job {
    /** Whether the whole text matches. */
    WHOLE("Whole text"),
    /** The same, with the groups. */
    GROUPS("Whole text with groups"),
    /** The match that starts at an index, with its groups if they fit. */
    PREFIX("Match at an index"),
    /** The span of the first match from an index. */
    SEARCH("Search");

    private final String description;

    Job(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** What does the job when it has no table. */
    String fallback() {
        return this == GROUPS
                ? "a memoized search of the NFA, in place of a table"
                : "a lazy DFA, built from the NFA at run time in a bounded cache, in place of a table";
    }
}
