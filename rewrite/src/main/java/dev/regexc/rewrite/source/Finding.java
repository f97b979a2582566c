package dev.regexc.rewrite.source;

import org.jspecify.annotations.Nullable;
import org.openrewrite.Column;

/** What became of one pattern. It is also a row of the recipe's data table. */
public record Finding(
        @Column(displayName = "File", description = "The source file.")
        String file,

        @Column(displayName = "Line", description = "The line in the file as the recipe leaves it.")
        int line,

        @Column(displayName = "Outcome", description = "Whether the pattern moved.")
        Outcome outcome,

        @Column(displayName = "Pattern", description = "The pattern as a Java literal, if it is constant.")
        String pattern,

        @Column(displayName = "Detail", description = "The constant that holds it now, or why it was left.")
        String detail,

        @Column(displayName = "Reason", description = "The kind of obstacle, if the pattern was left.") @Nullable
        Reason reason) {
    /** Only the first two count as constant patterns. */
    public enum Outcome {
        MOVED,
        LEFT,
        NOT_CONSTANT,
        PLAIN_SPLIT,
        TEST_INPUT,
        AT_RUN_TIME
    }
}
