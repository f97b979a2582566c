package dev.regexc.benchmarks.workload;

import java.io.Serializable;
import java.util.List;

/**
 * One pattern put to work on some inputs.
 *
 * @param replacement the template for {@link Operation#REPLACE}
 */
public record Task(Operation operation, Expression expression, List<String> inputs, String replacement)
        implements Serializable {
    public Task {
        inputs = List.copyOf(inputs);
    }

    /** A task on a text, which is cut into lines if the operation reads lines. */
    public static Task onText(Operation operation, Expression expression, String text, String replacement) {
        List<String> inputs = operation.readsLines() ? text.lines().toList() : List.of(text);
        return new Task(operation, expression, inputs, replacement);
    }
}
