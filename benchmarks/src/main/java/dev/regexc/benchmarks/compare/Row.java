package dev.regexc.benchmarks.compare;

import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.workload.Judge;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

    /** A row without figures. The JDK gets so many seconds for each task. */
    static Row judged(Workload w, int patience) {
        Judge.Answers sum = new Judge.Answers(0, 0, 0);
        boolean finishes = true;
        for (Task task : w.tasks()) {
            Optional<Judge.Answers> byJdk = Judge.byJdk(task, Long.MAX_VALUE, patience);
            sum = sum.plus(byJdk.orElseGet(() -> Judge.byRe2j(task)));
            finishes &= byJdk.isPresent();
        }
        return new Row(w.name(), w.suite(), w.kind(), w.fingerprint(), w.chars(), sum, finishes, new TreeMap<>());
    }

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
