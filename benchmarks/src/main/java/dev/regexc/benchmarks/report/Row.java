package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.engine.Engine;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
        int fingerprint,
        long answer,
        Map<Engine, Double> nanosPerChar,
        @Nullable Double bytesPerCall) {
    public Row {
        Objects.requireNonNull(name);
        nanosPerChar = Collections.unmodifiableMap(new TreeMap<>(nanosPerChar));
    }

    public Row with(Engine engine, double nanos, double bytes) {
        Map<Engine, Double> times = new TreeMap<>(nanosPerChar);
        times.put(engine, nanos);
        return new Row(
                name, fingerprint, answer, times, engine == Engine.REGEXC ? Double.valueOf(bytes) : bytesPerCall);
    }

    OptionalDouble nanos(Engine engine) {
        Double nanos = nanosPerChar.get(engine);
        return nanos == null ? OptionalDouble.empty() : OptionalDouble.of(nanos);
    }

    OptionalDouble overJdk() {
        return speedUpOver(nanos(Engine.JDK));
    }

    OptionalDouble overBestPeer() {
        return speedUpOver(nanosPerChar.entrySet().stream()
                .filter(time -> time.getKey() != Engine.REGEXC)
                .mapToDouble(Map.Entry::getValue)
                .min());
    }

    private OptionalDouble speedUpOver(OptionalDouble other) {
        OptionalDouble own = nanos(Engine.REGEXC);
        return own.isPresent() && other.isPresent()
                ? OptionalDouble.of(other.getAsDouble() / own.getAsDouble())
                : OptionalDouble.empty();
    }
}
