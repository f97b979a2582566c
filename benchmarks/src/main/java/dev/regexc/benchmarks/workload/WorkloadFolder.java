package dev.regexc.benchmarks.workload;

import static dev.regexc.benchmarks.workload.JsonLines.required;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a folder that holds {@code workloads.jsonl}, and the texts that it names in {@code text/}. */
public final class WorkloadFolder {
    private record Line(
            @Nullable String name,
            @Nullable String op,
            @Nullable String pattern,
            int flags,
            @Nullable String text,
            @Nullable Integer chars,
            @Nullable String replacement) {}

    private WorkloadFolder() {}

    public static List<Workload> read(Path folder) {
        return JsonLines.read(folder.resolve("workloads.jsonl"), Line.class, line -> workload(line, folder));
    }

    private static Workload workload(Line line, Path folder) {
        Operation operation = operation(required(line.op(), "op"));
        Expression expression = new Expression(required(line.pattern(), "pattern"), line.flags());
        expression.compile(); // Reports a bad pattern with its line.
        String text = JsonLines.text(folder.resolve("text").resolve(required(line.text(), "text")));
        if (line.chars() != null) {
            text = text.substring(0, text.lastIndexOf('\n', line.chars()) + 1);
        }
        String replacement = operation == Operation.REPLACE ? required(line.replacement(), "replacement") : "";
        Workload workload =
                new Workload(required(line.name(), "name"), Task.onText(operation, expression, text, replacement));
        if (workload.chars() == 0) {
            throw new IllegalArgumentException("the text is empty");
        }
        return workload;
    }

    private static Operation operation(String name) {
        return Arrays.stream(Operation.values())
                .filter(operation -> operation.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("op " + name + " is not one of "
                        + Arrays.toString(Operation.values()).toLowerCase(Locale.ROOT)));
    }
}
