package dev.regexc.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A table of costs, with a column for the JDK and then two for each of its rivals: the cost, and the JDK's over it. */
public final class CostTable {
    private final MarkdownTable table;

    public CostTable(List<String> rivals) {
        List<String> headings = new ArrayList<>(List.of("", "JDK"));
        rivals.forEach(rival -> headings.addAll(List.of(rival, "JDK / this")));
        table = new MarkdownTable(headings);
    }

    /** Adds a line, from the JDK's measurement and then those of its rivals. */
    public <T> void add(String name, List<T> sides, ToDoubleFunction<T> cost) {
        double jdk = cost.applyAsDouble(sides.get(0));
        List<String> cells = new ArrayList<>(List.of(name, Figures.rounded(jdk)));
        for (T rival : sides.subList(1, sides.size())) {
            double own = cost.applyAsDouble(rival);
            cells.addAll(List.of(Figures.rounded(own), Figures.ratio(jdk / own)));
        }
        table.add(cells);
    }

    /** Adds a line for a cost that the JDK does not have. */
    public void addForRivals(String name, List<Double> costs) {
        List<String> cells = new ArrayList<>(List.of(name, "-"));
        costs.forEach(cost -> cells.addAll(List.of(Figures.rounded(cost), "-")));
        table.add(cells);
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
