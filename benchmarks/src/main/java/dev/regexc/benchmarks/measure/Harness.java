package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.engine.Pass;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs workloads: in this JVM for their answers, and under JMH in a fresh JVM for their time.
 *
 * @param verbose whether to show what JMH and its forks print
 * @param jvmOptions more options for the forks
 */
public record Harness(GeneratedMatchers matchers, Schedule schedule, boolean verbose, List<String> jvmOptions) {
    /** A pass that takes this long has warmed itself up. */
    private static final long WARM_NANOS = TimeUnit.SECONDS.toNanos(2);

    public Harness(GeneratedMatchers matchers, Schedule schedule, boolean verbose) {
        this(matchers, schedule, verbose, List.of());
    }

    public Cell tryOut(Engine engine, Workload workload) {
        Pass pass = new Pass(engine, workload, matchers);
        long nanos = clock(pass);
        for (int tries = 0;
                tries < 3 && nanos > TimeUnit.MILLISECONDS.toNanos(schedule.millis()) && nanos < WARM_NANOS;
                tries++) {
            // Slow cells get less warm-up, which must not hit an engine that is only slow to start.
            nanos = clock(pass);
        }
        return new Cell(workload, pass.answer(), pass.calls(), nanos);
    }

    private static long clock(Pass pass) {
        long start = System.nanoTime();
        pass.run();
        return System.nanoTime() - start;
    }

    /** Times cells in one fresh JVM. They take turns, and all are warmed up before any is measured. */
    public List<Timing> time(Engine engine, List<Cell> cells) throws IOException {
        // Building tables gives the JIT compiler a backlog, which it has to clear before the matcher is hot.
        int factor = engine == Engine.COMPILER ? 4 : 1;
        List<Integer> warmups = Collections.nCopies(factor, turns(cells, Schedule::warmups)).stream()
                .flatMap(List::stream)
                .toList();
        List<Integer> measured = turns(cells, Schedule::measurements);
        Path jobFile = matchers.folder().resolve("job");
        List<Integer> turns = Stream.concat(warmups.stream(), measured.stream()).toList();
        new Job(engine, matchers.folder().toFile(), cells, turns).write(jobFile);
        List<IterationResult> iterations = fork(jobFile, warmups.size(), measured.size());

        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            int cell = i;
            List<IterationResult> own = IntStream.range(0, measured.size())
                    .filter(turn -> measured.get(turn) == cell)
                    .mapToObj(iterations::get)
                    .toList();
            Sample nanos = new Sample(
                    own.stream().mapToDouble(it -> it.getPrimaryResult().getScore()));
            Sample bytes = new Sample(own.stream().mapToDouble(Harness::allocatedBytes));
            timings.add(new Timing(nanos.median(), bytes.median() / cells.get(i).calls()));
        }
        return timings;
    }

    private static double allocatedBytes(IterationResult iteration) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get("allocatedBytes"))
                .getScore();
    }

    /** Round after round of the cells' indexes, until each has had its count. */
    private List<Integer> turns(List<Cell> cells, ToIntFunction<Schedule> count) {
        List<Integer> turns = new ArrayList<>();
        for (int round = 0; round < count.applyAsInt(schedule); round++) {
            for (int i = 0; i < cells.size(); i++) {
                if (round < count.applyAsInt(schedule.boundedFor(cells.get(i).roughNanos()))) {
                    turns.add(i);
                }
            }
        }
        return turns;
    }

    private List<IterationResult> fork(Path jobFile, int warmups, int measurements) {
        Options options = new OptionsBuilder()
                .include(PassBenchmark.class.getName())
                .param("jobFile", jobFile.toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsPrepend(forkArguments())
                .syncIterations(false)
                .warmupIterations(warmups)
                .warmupTime(TimeValue.milliseconds(schedule.millis()))
                .measurementIterations(measurements)
                .measurementTime(TimeValue.milliseconds(schedule.millis()))
                .shouldFailOnError(true)
                .verbosity(verbose ? VerboseMode.NORMAL : VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options)
                    .runSingle().getBenchmarkResults().stream()
                            .flatMap(fork -> fork.getIterationResults().stream())
                            .toList();
        } catch (RunnerException e) {
            String causes = e.getCause() == null
                    ? ""
                    : " " + Arrays.toString(e.getCause().getSuppressed());
            throw new BenchmarkException("JMH failed (--verbose shows more): " + e.getMessage() + causes, e);
        }
    }

    private String[] forkArguments() {
        // A heap that is touched in advance and soon reused, and grows only if it must, so that no engine is timed on
        // page faults.
        List<String> arguments =
                new ArrayList<>(List.of("-Xms160m", "-Xmn64m", "-XX:+AlwaysPreTouch", "-XX:GCTimeRatio=1"));
        if (Runtime.version().feature() >= 24) {
            // JMH itself uses Unsafe, and each fork would warn of it.
            arguments.add("--sun-misc-unsafe-memory-access=allow");
        }
        arguments.addAll(jvmOptions);
        return arguments.toArray(String[]::new);
    }
}
