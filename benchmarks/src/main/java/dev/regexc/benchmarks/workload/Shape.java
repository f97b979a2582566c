package dev.regexc.benchmarks.workload;

import dev.regexc.benchmarks.driver.Operation;
import java.util.List;

/** The kinds of text that a pattern is tried on. */
public enum Shape {
    /** One match, with its loops stretched over the text. */
    LONG_MATCH,
    /** A short match after text that has none, or else at the start, for a pattern that must match there. */
    SHORT_MATCH,
    /** A long match, spoiled at its end. */
    LONG_NEAR_MISS,
    /** Short matches, each spoiled at its end. */
    NEAR_MISSES,
    /** Text that has nothing to do with the pattern. */
    MISS;

    boolean hasMatch() {
        return this == LONG_MATCH || this == SHORT_MATCH;
    }

    /** Matching as a whole would give up at once on the other shapes. */
    public List<Operation> operations() {
        return List.of(Operation.GREP, Operation.FIRST, Operation.WHOLE)
                .subList(0, this == LONG_MATCH || this == LONG_NEAR_MISS ? 3 : 2);
    }
}
