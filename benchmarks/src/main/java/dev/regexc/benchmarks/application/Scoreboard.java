package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.report.Distribution;
import dev.regexc.benchmarks.report.Race;
import dev.regexc.benchmarks.workload.Expression;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Collects how probes went on both sides. A row that both finish again replaces the earlier one. */
public final class Scoreboard {
    private record Key(Expression expression, String kind) {}

    private final Map<Key, Race> races = new LinkedHashMap<>();
    private final Map<Key, String> faults = new LinkedHashMap<>();

    public void add(String kind, Expression expression, Probe probe, Outcome jdk, Outcome regexc) {
        Key key = new Key(expression, kind);
        boolean accident = !jdk.isFault()
                && !regexc.isFault()
                && jdk.answer() != regexc.answer()
                && Accidents.explain(expression, probe, regexc.answer());
        Outcome checked =
                regexc.checkedAgainst(jdk.isFault() || accident ? OptionalLong.empty() : OptionalLong.of(jdk.answer()));
        if (!checked.isFault()) {
            int calls = probe.textCount();
            Race race = new Race(kind, expression, probe.sample(), jdk.nanos() / calls, regexc.nanos() / calls);
            races.merge(key, race, (earlier, later) -> jdk.isFault() ? earlier : later);
        } else if (!checked.equals(Outcome.NOT_RUN)) { // It follows from another fault of the pattern.
            faults.put(key, checked.fault() + ", " + kind + ": " + Distribution.describe(expression, probe.sample()));
        }
    }

    /** The rows that both sides finished. */
    public List<Race> races() {
        return races.values().stream()
                .filter(race -> !Double.isNaN(race.jdkNanos()))
                .toList();
    }

    /** The rows that only regexc finished, whose answers are unchecked. */
    public List<Race> walkovers() {
        return races.values().stream()
                .filter(race -> Double.isNaN(race.jdkNanos()))
                .toList();
    }

    public List<String> faults() {
        return List.copyOf(faults.values());
    }
}
