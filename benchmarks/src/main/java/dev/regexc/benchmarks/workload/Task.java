package dev.regexc.benchmarks.workload;

import dev.regexc.benchmarks.driver.Operation;
import java.io.Serializable;
import java.util.List;

/** One pattern put to work on some inputs. Only {@link Operation#REPLACE} has a replacement. */
public record Task(Operation operation, Expression expression, List<String> inputs, String replacement)
        implements Serializable {
    /** A task on a text, which is cut into lines if the operation reads lines. */
    public static Task onText(Operation operation, Expression expression, String text, String replacement) {
        return new Task(
                operation, expression, operation.readsLines() ? text.lines().toList() : List.of(text), replacement);
    }

    /** The same task without the strings that it would make. */
    Task searchOnly() {
        return operation.readsLines() ? this : new Task(Operation.COUNT, expression, inputs, "");
    }
}
