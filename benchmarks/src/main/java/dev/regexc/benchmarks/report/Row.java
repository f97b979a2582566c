package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The figures for one workload.
 *
 * @param fingerprint the workload's fingerprint
 * @param answer the hash of the JDK's answer
 * @param nanosPerChar the time of each engine that was measured
 * @param bytesPerCall what regexc allocates, if it was measured
 */
public record Row(
        String name,
        String suite,
        TextKind kind,
        int fingerprint,
        long answer,
        Map<Engine, Double> nanosPerChar,
        @Nullable Double bytesPerCall) {
    public Row {
        Objects.requireNonNull(name);
        Objects.requireNonNull(suite);
        Objects.requireNonNull(kind);
        nanosPerChar = Collections.unmodifiableMap(new TreeMap<>(nanosPerChar));
    }

    /** A row without figures. */
    public static Row of(Workload workload, long answer) {
        return new Row(
                workload.name(), workload.suite(), workload.kind(), workload.fingerprint(), answer, Map.of(), null);
    }

    public Row with(Engine engine, double nanos, double bytes) {
        Map<Engine, Double> times = new TreeMap<>(nanosPerChar);
        times.put(engine, nanos);
        return new Row(
                name,
                suite,
                kind,
                fingerprint,
                answer,
                times,
                engine == Engine.REGEXC ? Double.valueOf(bytes) : bytesPerCall);
    }

    OptionalDouble nanos(Engine engine) {
        Double nanos = nanosPerChar.get(engine);
        return nanos == null ? OptionalDouble.empty() : OptionalDouble.of(nanos);
    }

    OptionalDouble overJdk() {
        return speedUpOver(nanos(Engine.JDK));
    }

    OptionalDouble overBaseline() {
        return speedUpOver(nanos(Engine.BASELINE));
    }

    OptionalDouble overBestPeer() {
        return overBest(Engine::isJvmPeer);
    }

    OptionalDouble overBestNative() {
        return overBest(Engine::isNative);
    }

    private OptionalDouble overBest(Predicate<Engine> rivals) {
        return speedUpOver(nanosPerChar.entrySet().stream()
                .filter(time -> rivals.test(time.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .min());
    }

    OptionalDouble speedUpOver(OptionalDouble other) {
        OptionalDouble own = nanos(Engine.REGEXC);
        return own.isPresent() && other.isPresent()
                ? OptionalDouble.of(other.getAsDouble() / own.getAsDouble())
                : OptionalDouble.empty();
    }
}
