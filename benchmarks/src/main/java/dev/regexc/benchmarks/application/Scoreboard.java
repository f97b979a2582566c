package dev.regexc.benchmarks.application;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.harness.Printout;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs races in the driver's sweeps, and sums them up as Markdown. */
public final class Scoreboard {
    private final Set<String> faults = new LinkedHashSet<>();

    /** Times one side of some races in one fresh JVM, after some other steps. */
    public Printout time(Program program, String jvmOption, List<?> before, List<Race> all, int sweeps, int micros)
            throws IOException {
        boolean isJdk = program.form() == Form.JDK;
        List<Race> races =
                all.stream().filter(race -> !isJdk || race.answer().isPresent()).toList();
        Path probes = program.store(races.stream().map(Race::probe).toList());
        Printout printout = program.run(List.of(jvmOption), before, "alone", probes, sweeps, micros);
        Files.delete(probes);
        List<String> lines = printout.all("probe");
        for (int i = 0; i < races.size(); i++) {
            Race race = races.get(i);
            String[] fields = lines.get(i).split(" ", 2);
            if (race.accepts(fields[1])) {
                (isJdk ? race.jdk() : race.regexc()).add(Double.parseDouble(fields[0]));
            } else if (races.size() > 1 && fields[1].contains("OutOfMemoryError")) {
                // What the other patterns keep is not this one's fault.
                time(program, jvmOption, before, List.of(race), sweeps, micros);
            } else if (!isJdk) {
                faults.add(race + " gives " + fields[1]);
            }
        }
        return printout;
    }

    public void requireNoFaults() {
        require(faults.isEmpty(), "regexc failed on these rows:\n- " + String.join("\n- ", faults));
    }

    /** The races that both sides have finished, the worst first. */
    private static List<Race> finished(List<Race> races) {
        return races.stream()
                .filter(race -> race.jdk().size() > 0 && race.regexc().size() > 0)
                .sorted(Comparator.comparingDouble(Race::speedUp))
                .toList();
    }

    /** A line for all the races, and one for each part of their kinds, which are lists such as "miss, 100 chars". */
    public static Table summary(List<Race> races) {
        Map<String, List<Race>> groups = new TreeMap<>();
        for (Race race : finished(races)) {
            for (String facet : ("(all), " + race.kind()).split(", ", -1)) {
                groups.computeIfAbsent(facet, key -> new ArrayList<>()).add(race);
            }
        }
        Table table = new Table(
                "Speed-up over the JDK", "Rows", "Geometric mean", "Median", "Worst", "% below 0.9x", "% below 0.5x");
        groups.forEach((name, own) -> {
            List<Series> ratios = own.stream().map(Race::ratio).toList();
            var ranks = Stream.of(own.size() / 2, 0).map(rank -> ratios.get(rank) + "x");
            var lost = Stream.of(0.9, 0.5).map(limit -> own.stream().filter(race -> race.speedUp() < limit));
            table.add(
                    name,
                    own.size(),
                    Series.meanOf(ratios).asRatio(),
                    ranks,
                    lost.map(rows -> 100.0 * rows.count() / own.size()));
        });
        return table;
    }

    /** The worst race of each pattern that loses one, the worst first. */
    public static Stream<Race> lost(List<Race> races) {
        return firstOfEach(finished(races)).filter(race -> race.speedUp() < 1);
    }

    /** The first race of each pattern. */
    private static Stream<Race> firstOfEach(List<Race> races) {
        Set<Expression> seen = new HashSet<>();
        return races.stream().filter(race -> seen.add(race.expression()));
    }

    /** A list of the worst race of each of the worst patterns. */
    public static String worst(List<Race> races, int count) {
        return list(finished(races), count, race -> race.ratio() + "x (" + race.regexc() + " ns)");
    }

    /** A list of the patterns that take regexc longest. */
    public static String slowest(List<Race> races, int count) {
        Comparator<Race> order =
                Comparator.comparingDouble(race -> -race.regexc().mean());
        return list(
                races.stream().sorted(order).toList(),
                count,
                race -> race.regexc().over(1e6) + " ms");
    }

    private static String list(List<Race> races, int count, Function<Race, String> figure) {
        Stream<Race> shown = firstOfEach(races).limit(Math.max(0, count));
        return shown.map(race -> "- " + figure.apply(race) + ", " + race + "\n").collect(Collectors.joining());
    }
}
