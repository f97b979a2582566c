package dev.regexc.benchmarks.compare;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.workload.DataFiles;
import java.util.Comparator;
import java.util.List;

/** Draws regexc's speed-ups as SVG bars. The scale is logarithmic and bars start at 1x, so a loss points left. */
public final class Chart {
    private static final String FRAME = new String(DataFiles.resource("compare/chart.svg"), UTF_8);
    private static final int TOP = 88;
    private static final int ROW_HEIGHT = 28;

    /** The frame has a line at each power of ten. A bar ends a little past the last. */
    private static final int X_OF_1 = 260;

    private static final int DECADE = 160;
    private static final int MAX_X = 745;

    private Chart() {}

    /** Draws the rows of a run's first kind of text. */
    public static String svg(Results results) {
        List<Row> rows = results.rows.stream()
                .filter(row -> row.kind() == results.rows.get(0).kind()
                        && row.speedUp(Engine::isJvmPeer).isPresent())
                .sorted(Comparator.comparingDouble(
                        row -> -row.speedUp(Engine::isJvmPeer).orElseThrow().mean()))
                .toList();
        require(!rows.isEmpty(), "the run has no row with figures for both regexc and a peer");
        StringBuilder bars = new StringBuilder(row(TOP, "Geometric mean", rows));
        for (int i = 0; i < rows.size(); i++) {
            bars.append(row(TOP + (i + 1) * ROW_HEIGHT, rows.get(i).name(), rows.subList(i, i + 1)));
        }
        return FRAME.formatted(TOP + (rows.size() + 1) * ROW_HEIGHT, escape(results.conditions), bars);
    }

    private static String row(int y, String name, List<Row> rows) {
        return "<text x='176' y='%s' text-anchor='end'>%s</text>\n".formatted(y + 15, escape(name))
                + Row.meanSpeedUp(rows, Engine.JDK::equals)
                        .map(ratio -> bar(y, ratio.mean(), "jdk"))
                        .orElse("")
                + Row.meanSpeedUp(rows, Engine::isJvmPeer)
                        .map(ratio -> bar(y + 11, ratio.mean(), "peer"))
                        .orElse("");
    }

    private static String bar(int y, double ratio, String style) {
        long x = Math.min(MAX_X, X_OF_1 + Math.round(DECADE * Math.log10(ratio)));
        return "<path class='%s' d='M%s %sH%sv10H%2$s'/><text x='%s' y='%s' font-size='11'>%sx</text>\n"
                .formatted(style, X_OF_1, y, x, Math.max(x, X_OF_1) + 4, y + 9, Table.rounded(ratio));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
