package dev.regexc.benchmarks.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeContestantTest {
    private static final String TEXT = "\u00e9 ab12\nno digits \ud83d\ude00 \u20ac\nx7 yz89\nq1\n";

    @TempDir
    Path folder;

    @Test
    void pcre2AgreesWithTheJdkInBytes() throws IOException {
        Contestant pcre2 = contestant(Engine.PCRE2);
        for (Operation operation :
                List.of(Operation.MATCHES, Operation.GREP, Operation.FIRST, Operation.CAPTURES, Operation.COUNT)) {
            assertEquals(
                    7,
                    pcre2.check(workload(operation, "([a-z]+)(-)?(\\d+)(-)?"), 7)
                            .answer());
        }
        assertRefused("no replace or split", pcre2, workload(Operation.SPLIT, " "));
        // Java intersects the two classes.
        assertRefused(Contestant.ANOTHER_ANSWER, pcre2, workload(Operation.COUNT, "[a-z&&b]"));
    }

    @Test
    void hyperscanCountsOnlyWhereEachMatchHasOneEnd() throws IOException {
        Contestant hyperscan = contestant(Engine.HYPERSCAN);
        Cell cell = hyperscan.check(workload(Operation.COUNT, "[a-z]\\d"), 7);
        assertTrue(hyperscan.time(List.of(cell)).get(0).nanosPerPass() > 0);
        assertRefused(Contestant.ANOTHER_ANSWER, hyperscan, workload(Operation.COUNT, "\\d+"));
        assertRefused("no groups", hyperscan, workload(Operation.CAPTURES, "(a)"));
    }

    private static void assertRefused(String reason, Contestant contestant, Workload workload) {
        assertEquals(
                reason,
                assertThrows(UnsupportedOperationException.class, () -> contestant.check(workload, 0))
                        .getMessage());
    }

    private Contestant contestant(Engine engine) throws IOException {
        try {
            return new NativeContestant(
                    engine, folder, new Schedule(1, 1, 1), new Launcher(new PrintWriter(new StringWriter()), false));
        } catch (UnsupportedOperationException e) {
            return abort(e.getMessage());
        }
    }

    private static Workload workload(Operation operation, String pattern) {
        return new Workload(pattern, Task.onText(operation, new Expression(pattern, 0), TEXT, ""));
    }
}
