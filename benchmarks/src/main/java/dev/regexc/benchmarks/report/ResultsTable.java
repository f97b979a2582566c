package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.engine.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Writes a comparison as Markdown. */
public final class ResultsTable {
    private ResultsTable() {}

    public static String markdown(Results results) {
        List<Engine> engines = results.rows().stream()
                .flatMap(row -> row.nanosPerChar().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        MarkdownTable table =
                new MarkdownTable(line("Workload", engines, Engine::label, "vs JDK", "vs best peer", "B/call"));
        for (Row row : results.rows()) {
            table.add(line(
                    row.name(),
                    engines,
                    engine -> Figures.rounded(row.nanos(engine)),
                    Figures.ratio(row.overJdk()),
                    Figures.ratio(row.overBestPeer()),
                    row.bytesPerCall() == null ? "-" : Figures.rounded(row.bytesPerCall())));
        }
        table.add(line(
                "Geometric mean",
                engines,
                engine -> meanTime(results, engine),
                Figures.ratio(results.mean(Row::overJdk)),
                Figures.ratio(results.mean(Row::overBestPeer)),
                ""));
        return "Nanoseconds per char, regexc's speed-up, and the bytes that it allocates.\n" + results.conditions()
                + "\n\n" + table + worst(results, "the JDK", Row::overJdk)
                + worst(results, "the best peer", Row::overBestPeer);
    }

    private static List<String> line(String name, List<Engine> engines, Function<Engine, String> cell, String... rest) {
        List<String> cells = new ArrayList<>(List.of(name));
        engines.stream().map(cell).forEach(cells::add);
        cells.addAll(List.of(rest));
        return cells;
    }

    /** A mean over only some of the rows could not be compared with its neighbours. */
    private static String meanTime(Results results, Engine engine) {
        boolean complete =
                results.rows().stream().allMatch(row -> row.nanos(engine).isPresent());
        return complete ? Figures.rounded(results.mean(row -> row.nanos(engine))) : "-";
    }

    private static String worst(Results results, String rival, Function<Row, OptionalDouble> speedUp) {
        return results.rows().stream()
                .filter(row -> speedUp.apply(row).isPresent())
                .min(Comparator.comparingDouble(row -> speedUp.apply(row).getAsDouble()))
                .map(row -> "\nWorst row against " + rival + ": " + row.name() + ", "
                        + Figures.ratio(speedUp.apply(row)) + ".")
                .orElse("");
    }
}
