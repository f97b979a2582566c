package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.List;

/** An engine on the class path. */
public record JvmContestant(Engine engine, Harness harness) implements Contestant {
    @Override
    public Cell check(Workload workload, long answer) {
        Cell cell;
        try {
            cell = harness.tryOut(engine, workload);
        } catch (RuntimeException | StackOverflowError e) {
            throw new UnsupportedOperationException(e);
        }
        if (cell.answer() != answer) {
            throw new UnsupportedOperationException(ANOTHER_ANSWER);
        }
        return cell;
    }

    @Override
    public List<Timing> time(List<Cell> cells) throws IOException {
        return harness.time(engine, cells);
    }
}
