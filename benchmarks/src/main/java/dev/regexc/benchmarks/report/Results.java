package dev.regexc.benchmarks.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A finished comparison, saved as JSON.
 *
 * @param conditions the JVM, machine and settings, in words
 */
public record Results(String conditions, List<Row> rows) {
    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    public Results {
        Objects.requireNonNull(conditions);
        rows = List.copyOf(rows);
    }

    public static Results read(Path file) throws IOException {
        String json = Files.readString(file);
        try {
            return Objects.requireNonNull(GSON.fromJson(json, Results.class));
        } catch (RuntimeException e) { // Gson wraps a constructor's exception in nothing more specific.
            throw new BenchmarkException(file + " is not a run saved by compare --save", e);
        }
    }

    public void write(Path file) throws IOException {
        Files.writeString(file, GSON.toJson(this) + "\n");
    }

    /** The row that was measured on exactly this workload. */
    public Row rowFor(Workload workload) {
        return rows.stream()
                .filter(row -> row.name().equals(workload.name())
                        && row.kind() == workload.kind()
                        && row.fingerprint() == workload.fingerprint())
                .findFirst()
                .orElseThrow(() -> new BenchmarkException(
                        "the saved run has no row " + workload.label() + " with this pattern and text"));
    }

    /** The rows on one kind of text. */
    Results on(TextKind kind) {
        return new Results(
                conditions, rows.stream().filter(row -> row.kind() == kind).toList());
    }

    List<TextKind> kinds() {
        return rows.stream().map(Row::kind).distinct().toList();
    }

    /** The engines that have a figure in some row. */
    List<Engine> engines() {
        return rows.stream()
                .flatMap(row -> row.nanosPerChar().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The geometric mean of a figure, over the rows that have it. */
    OptionalDouble mean(Function<Row, OptionalDouble> figure) {
        return rows.stream().flatMapToDouble(row -> figure.apply(row).stream()).map(Math::log).average().stream()
                .map(Math::exp)
                .findFirst();
    }
}
