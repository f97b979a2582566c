package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.workload.Expression;

/**
 * One pattern on one kind of text, with the nanoseconds that a call takes on each side.
 *
 * @param text a text that was used, to show
 */
public record Race(String kind, Expression expression, String text, double jdkNanos, double regexcNanos) {
    public double speedUp() {
        return jdkNanos / regexcNanos;
    }
}
