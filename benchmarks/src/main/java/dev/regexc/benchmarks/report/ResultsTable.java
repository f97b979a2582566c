package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.measure.Sample;
import dev.regexc.benchmarks.workload.TextKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a comparison as Markdown: a table for each kind of text, and then a summary. */
public final class ResultsTable {
    private static final int WORST_SHOWN = 3;

    private ResultsTable() {}

    public static String markdown(Results results) {
        StringBuilder out =
                new StringBuilder("Nanoseconds per char, regexc's speed-up, and the bytes that it allocates.\n"
                        + results.conditions() + "\n\n");
        MarkdownTable summary = new MarkdownTable(
                List.of("Speed-up of regexc", "Over", "Rows", "Geometric mean", "Median", "Lost", "Worst rows"));
        for (TextKind kind : results.kinds()) {
            Results own = results.on(kind);
            List<Rival> rivals = Rival.of(results, kind);
            out.append(table(own, kind, rivals)).append('\n');
            suites(own)
                    .forEach((suite, rows) ->
                            rivals.forEach(rival -> sumUp(suite + "on a " + kind.label(), rows, rival, summary)));
        }
        return out.append(summary).toString();
    }

    private static MarkdownTable table(Results results, TextKind kind, List<Rival> rivals) {
        List<Engine> engines = results.engines();
        MarkdownTable table = new MarkdownTable(line(
                "On a " + kind.label(),
                engines.stream().map(Engine::label),
                rivals.stream().map(rival -> "vs " + rival.name()),
                "B/call"));
        for (Row row : results.rows()) {
            table.add(line(
                    row.name(),
                    engines.stream().map(engine -> Figures.rounded(row.nanos(engine))),
                    rivals.stream().map(rival -> Figures.ratio(rival.speedUp().apply(row))),
                    row.bytesPerCall() == null ? "-" : Figures.rounded(row.bytesPerCall())));
        }
        table.add(line(
                "Geometric mean",
                engines.stream().map(engine -> meanTime(results, engine)),
                rivals.stream().map(rival -> Figures.ratio(results.mean(rival.speedUp()))),
                ""));
        return table;
    }

    private static List<String> line(String name, Stream<String> times, Stream<String> speedUps, String bytes) {
        return Stream.of(Stream.of(name), times, speedUps, Stream.of(bytes))
                .flatMap(cells -> cells)
                .toList();
    }

    /** A mean over only some of the rows could not be compared with its neighbours. */
    private static String meanTime(Results results, Engine engine) {
        boolean complete =
                results.rows().stream().allMatch(row -> row.nanos(engine).isPresent());
        return complete ? Figures.rounded(results.mean(row -> row.nanos(engine))) : "-";
    }

    /** The rows of each file if there are several, and then all rows, by the start of a heading. */
    private static Map<String, List<Row>> suites(Results results) {
        Map<String, List<Row>> suites = results.rows().stream()
                .collect(Collectors.groupingBy(row -> row.suite() + " ", LinkedHashMap::new, Collectors.toList()));
        if (suites.size() == 1) {
            suites.clear();
        }
        suites.put("All ", results.rows());
        return suites;
    }

    private static void sumUp(String heading, List<Row> rows, Rival rival, MarkdownTable summary) {
        ToDoubleFunction<Row> speedUp = row -> rival.speedUp().apply(row).getAsDouble();
        List<Row> worstFirst = rows.stream()
                .filter(row -> rival.speedUp().apply(row).isPresent())
                .sorted(Comparator.comparingDouble(speedUp))
                .toList();
        if (worstFirst.isEmpty()) {
            return;
        }
        Sample speedUps = new Sample(worstFirst.stream().mapToDouble(speedUp));
        summary.add(List.of(
                heading,
                rival.name(),
                Integer.toString(speedUps.size()),
                Figures.ratio(speedUps.geometricMean()),
                Figures.ratio(speedUps.median()),
                Long.toString(speedUps.countBelow(1)),
                worstFirst.stream()
                        .limit(WORST_SHOWN)
                        .map(row -> row.name() + " " + Figures.ratio(speedUp.applyAsDouble(row)))
                        .collect(Collectors.joining(", "))));
    }
}
