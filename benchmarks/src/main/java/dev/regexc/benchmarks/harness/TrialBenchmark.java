package dev.regexc.benchmarks.harness;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import com.sun.management.ThreadMXBean;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.ObjectInputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The one JMH benchmark. Each iteration runs the next trial of a job from the {@link Harness}, and checks its answer. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TrialBenchmark {
    @Param("")
    String job = "";

    private final List<Trial.Pass> passes = new ArrayList<>();
    private long[] answers = {};
    private int turn;
    private long hash;

    /** JMH reports this field with each iteration. Its GC profiler also counts its own garbage, so it never shows 0. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counter {
        public long allocated;
        private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    }

    @Setup
    public void load() throws Exception {
        try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(Path.of(job))))) {
            ClassLoader classes = Trial.loader((File) in.readObject());
            for (Trial trial : (Trial[]) in.readObject()) {
                passes.add(trial.prepare(classes));
            }
            answers = (long[]) in.readObject();
        }
        // This packs the inputs together, as the first collection would for only those engines that allocate.
        System.gc();
    }

    /** A pass takes many microseconds, beside which it costs nothing to read the counter. */
    @Benchmark
    public void pass(Counter counter) throws Exception {
        long before = counter.threads.getCurrentThreadAllocatedBytes();
        hash = passes.get(turn).run();
        counter.allocated = counter.threads.getCurrentThreadAllocatedBytes() - before;
    }

    @TearDown(Level.Iteration)
    public void check() {
        require(hash + passes.get(turn).outputHash() == answers[turn], "the answer is wrong");
        turn = (turn + 1) % passes.size();
    }
}
