package dev.regexc.compiler.plan;

/** What a table is for. */
public enum Job {
    /** Whether the whole text matches. */
    WHOLE("Whole text"),
    /** The same, with the groups. */
    GROUPS("Whole text with groups"),
    /** The match that starts at an index, with its groups if they fit. */
    PREFIX("Match at an index"),
    /** The first match from an index, with its groups if they add little. */
    SEARCH("Search");

    private final String description;

    Job(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
