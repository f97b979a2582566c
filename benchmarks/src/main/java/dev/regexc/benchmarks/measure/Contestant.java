package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.List;

/** An engine as a {@link Comparison} sees it, wherever it runs. */
public interface Contestant {
    String ANOTHER_ANSWER = "another answer than the JDK's";

    /**
     * Tries a workload.
     *
     * @param answer the hash of the JDK's answer
     * @throws UnsupportedOperationException if the engine cannot do the workload, or has another answer
     */
    Cell check(Workload workload, long answer) throws IOException;

    /** Times cells, all in one process if the engine's speed can depend on that. */
    List<Timing> time(List<Cell> cells) throws IOException;
}
