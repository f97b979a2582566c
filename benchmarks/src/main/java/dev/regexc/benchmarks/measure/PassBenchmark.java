package dev.regexc.benchmarks.measure;

import com.sun.management.ThreadMXBean;
import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.engine.Pass;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The one JMH benchmark. Each iteration runs the cell whose turn it is, so one fork can serve one cell or many. */
public class PassBenchmark {
    @Benchmark
    public void pass(Turns turns) {
        turns.pass.run();
    }

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    @SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up methods.
    public static class Turns {
        /** What one pass of regexc allocates. JMH reports this field with each iteration. */
        public long allocatedBytes;

        @Param("")
        String jobFile;

        private Job job;
        private List<Pass> passes;
        private int turn;
        private Cell cell;
        private Pass pass;

        @Setup(Level.Trial)
        public void load() throws IOException, ClassNotFoundException {
            job = Job.read(Path.of(jobFile));
            GeneratedMatchers matchers = new GeneratedMatchers(job.matchers().toPath());
            passes = job.cells().stream()
                    .map(each -> new Pass(job.engine(), each.workload(), matchers))
                    .toList();
            // Packs the inputs together, as the first collection would for only those engines that allocate.
            System.gc();
        }

        @Setup(Level.Iteration)
        public void nextTurn() {
            int index = job.turns().get(turn++);
            cell = job.cells().get(index);
            pass = passes.get(index);
        }

        @TearDown(Level.Iteration)
        public void check() {
            if (pass.answer() != cell.answer()) {
                throw new IllegalStateException(job.engine().label() + " changed its answer on "
                        + cell.workload().name());
            }
            if (job.engine() == Engine.REGEXC) {
                // JMH's GC profiler also counts what JMH allocates, and so cannot show an exact zero.
                ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
                long before = threads.getCurrentThreadAllocatedBytes();
                pass.run();
                allocatedBytes = threads.getCurrentThreadAllocatedBytes() - before;
            }
        }
    }
}
