package dev.regexc.benchmarks.compare;

import com.google.gson.Gson;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished comparison, with its JVM, machine and settings in words. It is saved as JSON, and shown as Markdown. */
public final class Results {
    private record Rival(String name, Predicate<Engine> engines) {}

    private static final List<Rival> RIVALS = Stream.concat(
                    Stream.of(Engine.BASELINE, Engine.COMPILER, Engine.DECODED, Engine.JDK, Engine.PCRE2)
                            .map(engine -> new Rival(engine.label, engine::equals)),
                    Stream.of(
                            new Rival("best JVM peer", Engine::isJvmPeer), new Rival("best native", Engine::isNative)))
            .toList();

    final String conditions;
    final List<Row> rows;

    Results(String conditions, List<Row> rows) {
        this.conditions = Objects.requireNonNull(conditions);
        this.rows = List.copyOf(rows);
    }

    public static Results read(Path file) {
        String json = DataFiles.text(file);
        try {
            Results read = new Gson().fromJson(json, Results.class);
            read.rows.forEach(row -> row.of(Engine.REGEXC));
            return new Results(read.conditions, read.rows);
        } catch (RuntimeException e) {
            throw new BenchmarkException(file + " is not a run that this version saved with compare --save", e);
        }
    }

    public void write(Path file) throws IOException {
        Files.writeString(file, new Gson().toJson(this) + "\n");
    }

    /** The row that was measured on exactly this workload. */
    Row rowFor(Workload workload) {
        int fingerprint = workload.fingerprint();
        return rows.stream()
                .filter(row -> row.fingerprint() == fingerprint)
                .findFirst()
                .orElseThrow(() -> new BenchmarkException(
                        "the saved run has no row " + workload.name() + " with this pattern and text"));
    }

    /** A table for each kind of text and each file of workloads, and then a summary. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(
                "Nanoseconds per char, regexc's speed-ups, and the bytes that a pass of it allocates.\n\n");
        Table summary = new Table("Speed-up of regexc", "Over", "Rows", "Geometric mean", "Rows lost");
        groups(rows, row -> row.kind().name().toLowerCase(Locale.ROOT)).forEach((kind, all) -> {
            List<Rival> rivals = RIVALS.stream()
                    .filter(rival -> Row.meanSpeedUp(all, rival.engines).isPresent())
                    .toList();
            Map<String, List<Row>> suites = groups(all, row -> row.suite() + ", " + kind);
            suites.forEach((suite, own) -> out.append(table(suite, own, rivals)).append('\n'));
            if (suites.size() > 1) {
                suites.put("all, " + kind, all);
            }
            suites.forEach((suite, own) -> rivals.forEach(rival -> sumUp(suite, own, rival, summary)));
        });
        return out.append(summary).toString();
    }

    private static Map<String, List<Row>> groups(List<Row> rows, Function<Row, String> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static Table table(String name, List<Row> rows, List<Rival> rivals) {
        Set<Engine> engines = new TreeSet<>();
        rows.forEach(row -> engines.addAll(row.figures().keySet()));
        Stream<String> versus = rivals.stream().map(rival -> "vs " + rival.name);
        Table table = new Table(name, engines.stream().map(engine -> engine.label), versus, "Bytes");
        for (Row row : rows) {
            var times = engines.stream().map(engine -> row.of(engine).nanos().over((double) row.chars()));
            var ratios = rivals.stream().map(rival -> row.speedUp(rival.engines).map(Series::asRatio));
            table.add(
                    row.name(),
                    times,
                    ratios.map(ratio -> ratio.orElse("-")),
                    row.of(Engine.REGEXC).allocated().max());
        }
        return table;
    }

    private static void sumUp(String suite, List<Row> rows, Rival rival, Table summary) {
        Map<String, Double> ratios = new LinkedHashMap<>();
        rows.forEach(row -> row.speedUp(rival.engines).ifPresent(ratio -> ratios.put(row.name(), ratio.mean())));
        String lost = ratios.entrySet().stream()
                .filter(row -> row.getValue() < 1)
                .map(row -> row.getKey() + " " + Table.rounded(row.getValue()) + "x")
                .collect(Collectors.joining(", "));
        Row.meanSpeedUp(rows, rival.engines)
                .ifPresent(mean -> summary.add(suite, rival.name, ratios.size(), mean.asRatio(), lost));
    }
}
