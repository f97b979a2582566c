package dev.regexc.benchmarks.workload;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line of a corpus file: a pattern, and perhaps some inputs for it. */
public record CorpusEntry(Expression expression, List<String> inputs) {
    private record Line(
            @Nullable String pattern, int flags, @Nullable List<String> inputs) {}

    public static List<CorpusEntry> read(Path file) {
        return JsonLines.read(file, Line.class, line -> {
            Expression expression = new Expression(JsonLines.required(line.pattern(), "pattern"), line.flags());
            expression.compile(); // Reports a bad pattern with its line.
            return new CorpusEntry(expression, Objects.requireNonNullElse(line.inputs(), List.of()));
        });
    }
}
