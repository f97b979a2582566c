package dev.regexc.benchmarks.harness;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A trial with its right answer, and its figures from the forks so far.
 *
 * @param roughNanos about how long a pass takes without a warm-up
 * @param allocated the bytes that a pass allocates
 */
public record Cell(Trial trial, long answer, long roughNanos, Series nanos, Series allocated) {
    public Cell(Trial trial, long answer, long roughNanos) {
        this(trial, answer, roughNanos, new Series(), new Series());
    }

    /** Runs a trial in this JVM, and takes its answer. Throws {@link BenchmarkException} if it has none. */
    public static Cell tryOut(Trial trial, Path classes) {
        try {
            Trial.Pass pass = trial.prepare(Trial.loader(classes.toFile()));
            // A slow cell gets less warm-up, which must not hit an engine that is only slow to start.
            for (int tries = 1; ; tries++) {
                long start = System.nanoTime();
                long hash = pass.run();
                long nanos = System.nanoTime() - start;
                if (tries == 4 || nanos < 100_000_000 || nanos > 2_000_000_000) {
                    return new Cell(trial, hash + pass.outputHash(), nanos);
                }
            }
        } catch (Exception | StackOverflowError e) {
            throw new BenchmarkException(String.valueOf(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }
}
