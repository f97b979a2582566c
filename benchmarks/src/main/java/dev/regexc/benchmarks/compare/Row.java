package dev.regexc.benchmarks.compare;

import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.workload.Judge;
import dev.regexc.benchmarks.workload.TextKind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The right answers to one workload, and the figures of each engine that was measured on it. */
record Row(
        String name,
        String suite,
        TextKind kind,
        int fingerprint,
        long chars,
        Judge.Answers answers,
        boolean jdkFinishes,
        Map<Engine, Figures> figures) {
    /** The time of a pass, and the bytes that it allocates. */
    record Figures(Series nanos, Series allocated) {}

    Figures of(Engine engine) {
        return figures.getOrDefault(engine, new Figures(new Series(), new Series()));
    }

    /** The speed-up of regexc over the fastest of some engines. */
    Optional<Series> speedUp(Predicate<Engine> rivals) {
        return figures.keySet().stream()
                .filter(rivals.and(engine -> figures.containsKey(Engine.REGEXC)))
                .map(engine -> of(engine).nanos.over(of(Engine.REGEXC).nanos))
                .min(Comparator.comparingDouble(Series::mean));
    }

    static Optional<Series> meanSpeedUp(List<Row> rows, Predicate<Engine> rivals) {
        List<Series> all =
                rows.stream().flatMap(row -> row.speedUp(rivals).stream()).toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(Series.meanOf(all));
    }
}
