package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.measure.Sample;
import dev.regexc.benchmarks.workload.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sums up the speed-ups of many patterns, as Markdown. */
public final class Distribution {
    private static final int TEXT_CHARS_SHOWN = 30;

    private Distribution() {}

    /** The races of each kind, in the order in which the kinds first appear. */
    public static Map<String, List<Race>> byKind(List<Race> races) {
        return races.stream().collect(Collectors.groupingBy(Race::kind, LinkedHashMap::new, Collectors.toList()));
    }

    /** The races under each part of their kinds, which are lists such as "miss, 100 chars, find". */
    public static Map<String, List<Race>> byFacet(List<Race> races) {
        Map<String, List<Race>> groups = new TreeMap<>();
        for (Race race : races) {
            for (String facet : race.kind().split(", ", -1)) {
                groups.computeIfAbsent(facet, key -> new ArrayList<>()).add(race);
            }
        }
        return groups;
    }

    /** A line for each group of races. */
    public static String summary(Map<String, List<Race>> groups) {
        MarkdownTable table = new MarkdownTable(List.of(
                "Speed-up over the JDK",
                "Rows",
                "Geometric mean",
                "Median",
                "1st percentile",
                "Worst",
                "Below 0.9x",
                "Below 0.5x"));
        groups.forEach((name, races) -> {
            Sample speedUps = new Sample(races.stream().mapToDouble(Race::speedUp));
            if (speedUps.size() > 0) {
                table.add(List.of(
                        name,
                        Integer.toString(speedUps.size()),
                        Figures.ratio(speedUps.geometricMean()),
                        Figures.ratio(speedUps.median()),
                        Figures.ratio(speedUps.percentile(1)),
                        Figures.ratio(speedUps.percentile(0)),
                        share(speedUps, 0.9),
                        share(speedUps, 0.5)));
            }
        });
        return table.toString();
    }

    private static String share(Sample speedUps, double limit) {
        long below = speedUps.countBelow(limit);
        return String.format(Locale.ROOT, "%d (%.1f%%)", below, 100.0 * below / speedUps.size());
    }

    /** The worst race of each pattern, the worst first. */
    public static List<Race> worstOfEach(List<Race> races) {
        return firstOfEach(races, Comparator.comparingDouble(Race::speedUp));
    }

    /** A list of the worst race of each of the worst patterns. */
    public static String worst(List<Race> races, int count) {
        return list(
                worstOfEach(races),
                count,
                race -> Figures.ratio(race.speedUp()) + " (" + Figures.rounded(race.regexcNanos()) + " ns against "
                        + Figures.rounded(race.jdkNanos()) + ")");
    }

    /** A list of the patterns that take regexc longest. */
    public static String slowest(List<Race> races, int count) {
        return list(
                firstOfEach(races, Comparator.comparingDouble(Race::regexcNanos).reversed()),
                count,
                race -> Figures.rounded(race.regexcNanos() / 1e6) + " ms");
    }

    private static List<Race> firstOfEach(List<Race> races, Comparator<Race> order) {
        Map<Expression, Race> first = new LinkedHashMap<>();
        races.stream().sorted(order).forEachOrdered(race -> first.putIfAbsent(race.expression(), race));
        return List.copyOf(first.values());
    }

    private static String list(List<Race> races, int count, Function<Race, String> figure) {
        return races.stream()
                .limit(Math.max(0, count))
                .map(race -> "- " + figure.apply(race) + ", " + race.kind() + ": "
                        + describe(race.expression(), race.text()) + "\n")
                .collect(Collectors.joining());
    }

    /** A pattern, with the start of a text. */
    public static String describe(Expression expression, String text) {
        return Figures.excerpt(expression.pattern()) + (expression.flags() == 0 ? "" : ", flags " + expression.flags())
                + ", on " + Figures.excerpt(text.substring(0, Math.min(text.length(), TEXT_CHARS_SHOWN)));
    }
}
