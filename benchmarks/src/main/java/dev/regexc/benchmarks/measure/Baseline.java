package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Another version of regexc. Its runtime is on the boot class path of the forks, where it hides this version's. */
public final class Baseline implements Contestant {
    private final Harness harness;

    /** @param matchers what that version's processor made */
    public Baseline(Path runtimeJar, GeneratedMatchers matchers, Schedule schedule, boolean verbose) {
        harness = new Harness(matchers, schedule, verbose, List.of("-Xbootclasspath/a:" + runtimeJar));
    }

    /** It cannot run in this JVM, so its answer is checked only by the fork that times it. */
    @Override
    public Cell check(Workload workload, long answer) {
        return new Cell(workload, answer, 1, 0);
    }

    @Override
    public List<Timing> time(List<Cell> cells) throws IOException {
        return harness.time(Engine.REGEXC, cells);
    }
}
