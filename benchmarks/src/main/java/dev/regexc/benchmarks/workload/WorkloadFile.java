package dev.regexc.benchmarks.workload;

import static dev.regexc.benchmarks.workload.JsonLines.required;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a file of workloads, and the texts that it names in the folder {@code text} beside it. */
public final class WorkloadFile {
    private record Line(
            @Nullable String name,
            @Nullable String op,
            @Nullable String pattern,
            int flags,
            @Nullable String text,
            @Nullable Integer chars,
            @Nullable String replacement) {}

    private WorkloadFile() {}

    /** Reads a file, or the {@code workloads.jsonl} of a folder. */
    public static List<Workload> read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve("workloads.jsonl") : path;
        return JsonLines.read(file, Line.class, line -> workload(line, file));
    }

    private static Workload workload(Line line, Path file) {
        Operation operation = operation(required(line.op(), "op"));
        Expression expression = new Expression(required(line.pattern(), "pattern"), line.flags());
        expression.compile(); // Reports a bad pattern with its line.
        String text = JsonLines.text(file.resolveSibling("text").resolve(required(line.text(), "text")));
        if (line.chars() != null) {
            text = text.substring(0, text.lastIndexOf('\n', line.chars()) + 1);
        }
        String replacement = operation == Operation.REPLACE ? required(line.replacement(), "replacement") : "";
        Workload workload = new Workload(
                required(line.name(), "name"),
                String.valueOf(file.getFileName()),
                TextKind.STRING,
                List.of(Task.onText(operation, expression, text, replacement)));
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
