package dev.regexc.benchmarks.harness;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times cells with JMH, each in fresh JVMs. A fork's figure is its best iteration, which other tenants of the machine
 * have disturbed least.
 *
 * @param warmups how many iterations of 100 ms a fork runs before those that count
 */
public record Harness(Workspace workspace, int forks, int warmups, int iterations, boolean verbose) {
    public static final int MILLIS = 100;

    /** A heap that is touched in advance and soon reused, so that no engine is timed on page faults. */
    public static final List<String> STEADY_HEAP =
            List.of("-Xms160m", "-Xmn64m", "-XX:+AlwaysPreTouch", "-XX:GCTimeRatio=1");

    /** A cell whose pass takes this long gets one fork only. */
    private static final long SLOW_NANOS = 5_000_000_000L;

    /** Starts one process, and notes its figures. */
    public interface Fork {
        void run() throws IOException;
    }

    /** The same harness, with seconds of warm-up for work that takes the JIT longer. */
    public Harness warming(double seconds) {
        return new Harness(workspace, forks, (int) (seconds * 1000 / MILLIS), iterations, verbose);
    }

    /** Runs all in turn, round after round, so that a busy minute of the machine hits the engines alike. */
    public void interleave(List<Fork> all) throws IOException {
        for (int round = 1; round <= forks; round++) {
            System.err.println("fork " + round + " of " + forks);
            for (Fork fork : all) {
                fork.run();
            }
        }
    }

    /** A JVM in which some cells take turns, iteration by iteration. */
    public Fork fork(Path classes, List<String> jvmOptions, List<Cell> cells) {
        long rough = cells.stream().mapToLong(Cell::roughNanos).max().orElseThrow();
        // An iteration is at least one pass, so a slow cell gets only as many as fit in twice the planned time.
        double share = Math.min(1, 2e6 * MILLIS / Math.max(1, rough));
        return () -> {
            if (rough < SLOW_NANOS || cells.get(0).nanos().size() == 0) {
                time(classes, jvmOptions, cells, (int) (share * warmups), (int) Math.ceil(share * iterations));
            }
        };
    }

    private void time(Path classes, List<String> jvmOptions, List<Cell> cells, int before, int counted)
            throws IOException {
        Path job = workspace.newFolder().resolve("job");
        try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(job)))) {
            out.writeObject(classes.toFile());
            out.writeObject(cells.stream().map(Cell::trial).toArray(Trial[]::new));
            out.writeObject(cells.stream().mapToLong(Cell::answer).toArray());
        }
        // JMH itself uses Unsafe, and each fork would warn of it. An older JVM gets an option that changes nothing.
        String quiet = Runtime.version().feature() >= 24 ? "--sun-misc-unsafe-memory-access=allow" : "-Xshare:auto";
        Options options = new OptionsBuilder()
                .include(TrialBenchmark.class.getName())
                .param("job", job.toString())
                .forks(1)
                .jvmArgsPrepend(quiet)
                .jvmArgsAppend(jvmOptions.toArray(String[]::new))
                .syncIterations(false)
                .warmupIterations(before * cells.size())
                .warmupTime(TimeValue.milliseconds(MILLIS))
                .measurementIterations(counted * cells.size())
                .measurementTime(TimeValue.milliseconds(MILLIS))
                .shouldFailOnError(true)
                .verbosity(verbose ? VerboseMode.NORMAL : VerboseMode.SILENT)
                .build();
        try {
            var results = new Runner(options)
                    .runSingle()
                    .getAggregatedResult()
                    .getIterationResults()
                    .iterator();
            double[] best = new double[cells.size()];
            for (int turn = 0; results.hasNext(); turn++) {
                IterationResult result = results.next();
                int i = turn % cells.size();
                best[i] = Math.min(
                        turn == i ? Double.MAX_VALUE : best[i],
                        result.getPrimaryResult().getScore());
                if (turn / cells.size() == counted - 1) {
                    var counter =
                            Objects.requireNonNull(result.getSecondaryResults().get("allocated"));
                    cells.get(i).nanos().add(best[i]);
                    cells.get(i).allocated().add(counter.getScore());
                }
            }
        } catch (RunnerException e) {
            Throwable[] causes = Objects.requireNonNullElse(e.getCause(), e).getSuppressed();
            throw new BenchmarkException(
                    "JMH failed (--verbose shows more): " + e.getMessage() + Arrays.toString(causes), e);
        } finally {
            Files.delete(job);
        }
    }
}
