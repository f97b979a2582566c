package dev.regexc.rewrite.source;

import dev.regexc.compiler.hazard.Hazard;
import java.util.Optional;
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
        Reason reason,

        @Column(displayName = "Hazard", description = "How java.util.regex can be made to fail on it, if it can.")
        String hazard,

        @Column(displayName = "Chars", description = "About how long a text that takes, or 0.")
        long chars) {
    /** {@return whether the pattern has a hazard, and will still run on {@code java.util.regex}} */
    public boolean keepsHazard() {
        return chars > 0 && (outcome != Outcome.MOVED || detail.endsWith(SourceMigration.NOT_LINEAR));
    }

    /** The same finding about a pattern that may have a hazard. */
    Finding with(Optional<Hazard> worst) {
        return worst.map(known ->
                        new Finding(file, line, outcome, pattern, detail, reason, known.summary(), known.chars()))
                .orElse(this);
    }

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
