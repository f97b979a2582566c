package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Draws regexc's speed-ups as SVG bars. The scale is logarithmic and bars start at 1x, so a loss points left. The
 * chart brings its own background, because a page's theme is not known to an image inside it.
 */
public final class Chart {
    private static final int WIDTH = 800;
    private static final int LEFT = 190;
    private static final int RIGHT = WIDTH - 60;
    private static final int TOP = 84;
    private static final int ROW_HEIGHT = 28;
    private static final int BAR_HEIGHT = 11;
    private static final String JDK_COLOUR = "#2b7bba";
    private static final String PEER_COLOUR = "#e08a1e";

    private final StringBuilder svg = new StringBuilder();
    private final double low;
    private final double high;

    private Chart(List<Row> rows) {
        DoubleSummaryStatistics range = rows.stream()
                .flatMapToDouble(row -> DoubleStream.concat(row.overJdk().stream(), row.overBestPeer().stream()))
                .summaryStatistics();
        low = Math.min(1, range.getMin());
        high = Math.max(2, range.getMax());
    }

    /** Draws the rows of a run's first kind of text. */
    public static String svg(Results run) {
        Results results = run.kinds().stream().findFirst().map(run::on).orElse(run);
        List<Row> rows = results.rows().stream()
                .filter(row -> row.overBestPeer().isPresent())
                .sorted(Comparator.comparingDouble(row -> -row.overJdk().orElse(0)))
                .toList();
        if (rows.isEmpty()) {
            throw new BenchmarkException("the run has no row with figures for both regexc and a peer");
        }
        return new Chart(rows).draw(results, rows);
    }

    private String draw(Results results, List<Row> rows) {
        int bottom = TOP + (rows.size() + 1) * ROW_HEIGHT + 10;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='13' fill='#1f2328'>",
                WIDTH, bottom + 14);
        add("<title>Speed-up of regexc</title><desc>%s</desc>", escape(results.conditions()));
        add("<rect width='%d' height='%d' rx='8' fill='#fbfbfc'/>", WIDTH, bottom + 14);
        add("<text x='20' y='28' font-size='16' font-weight='bold'>Speed-up of regexc (log scale)</text>");
        legend(20, JDK_COLOUR, "over java.util.regex");
        legend(190, PEER_COLOUR, "over the fastest other JVM engine on that row");
        grid(bottom);
        row(TOP + 4, "Geometric mean", "bold", results.mean(Row::overJdk), results.mean(Row::overBestPeer));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            row(TOP + 12 + (i + 1) * ROW_HEIGHT, row.name(), "normal", row.overJdk(), row.overBestPeer());
        }
        return svg.append("</svg>\n").toString();
    }

    private void legend(int x, String colour, String label) {
        add("<rect x='%d' y='40' width='12' height='12' fill='%s'/>", x, colour);
        add("<text x='%d' y='51'>%s</text>", x + 18, label);
    }

    private void grid(int bottom) {
        int[] steps = high / low > 200 ? new int[] {1} : new int[] {1, 2, 5};
        for (int power = (int) Math.floor(Math.log10(low)); Math.pow(10, power) <= high; power++) {
            for (int step : steps) {
                BigDecimal tick = BigDecimal.valueOf(step).scaleByPowerOfTen(power);
                if (low <= tick.doubleValue() && tick.doubleValue() <= high) {
                    double x = x(tick.doubleValue());
                    add(
                            "<path d='M%.1f %dV%d' stroke='%s'/>",
                            x, TOP, bottom, tick.doubleValue() == 1 ? "#57606a" : "#dde1e6");
                    add(
                            "<text x='%.1f' y='%d' font-size='11' text-anchor='middle'>%sx</text>",
                            x, TOP - 6, tick.toPlainString());
                }
            }
        }
    }

    private void row(int y, String name, String weight, OptionalDouble overJdk, OptionalDouble overPeer) {
        add(
                "<text x='%d' y='%d' text-anchor='end' font-weight='%s'>%s</text>",
                LEFT - 14, y + 15, weight, escape(name));
        overJdk.ifPresent(ratio -> bar(y, ratio, JDK_COLOUR));
        overPeer.ifPresent(ratio -> bar(y + BAR_HEIGHT, ratio, PEER_COLOUR));
    }

    private void bar(int y, double ratio, String colour) {
        double from = x(Math.min(1, ratio));
        double to = x(Math.max(1, ratio));
        add("<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>", from, y, to - from, BAR_HEIGHT - 1, colour);
        add("<text x='%.1f' y='%d' font-size='11'>%s</text>", to + 4, y + 9, Figures.ratio(ratio));
    }

    private double x(double ratio) {
        return LEFT + (RIGHT - LEFT) * Math.log(ratio / low) / Math.log(high / low);
    }

    private void add(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
