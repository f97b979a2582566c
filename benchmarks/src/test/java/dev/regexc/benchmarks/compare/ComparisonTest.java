package dev.regexc.benchmarks.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Javac;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final String TEXT = "\u00e9 ab12\nno digits \ud83d\ude00 \u20ac\nx7 yz89\nq1\n";

    @TempDir
    Path folder;

    /** Checks the answers, and with no forks times nothing. */
    private Results compare(int forks, List<Workload> workloads, Engine... engines) throws IOException {
        Workspace workspace = new Workspace(null);
        try (workspace) {
            Comparison comparison =
                    new Comparison(new Harness(workspace, forks, 1, 1, false), new Javac(workspace, Map.of()));
            workloads.forEach(workload -> comparison.add(workload, null, 5));
            for (Engine engine : engines) {
                comparison.enter(engine, List.of(), false);
            }
            return comparison.time("a test");
        }
    }

    private static Workload workload(Operation operation, String pattern) {
        return new Workload(pattern, Task.onText(operation, new Expression(pattern, 0), TEXT, "<$1>"));
    }

    @Test
    void everyOperationOnEveryTextAgreesWithTheJudge() throws IOException {
        List<Workload> workloads = EnumSet.complementOf(EnumSet.of(Operation.WHOLE)).stream()
                .map(operation -> workload(operation, "([a-z]+)(-)?(\\d+)"))
                .flatMap(workload -> Stream.of(workload, workload.on(TextKind.BYTES)))
                .toList();
        for (Row row : compare(0, workloads, Engine.REGEXC, Engine.DECODED, Engine.JDK, Engine.RE2J).rows) {
            Engine other = row.kind() == TextKind.BYTES ? Engine.DECODED : Engine.JDK;
            assertEquals(
                    Set.of(Engine.REGEXC, other, Engine.RE2J), row.figures().keySet());
        }
    }

    @Test
    void aPeerWithAnotherAnswerIsLeftOutAndARunReadsBack() throws IOException {
        Results results =
                compare(1, List.of(workload(Operation.COUNT, "[a-z]+?")), Engine.REGEXC, Engine.JDK, Engine.BRICS);
        assertEquals(
                Set.of(Engine.REGEXC, Engine.JDK), results.rows.get(0).figures().keySet());
        results.write(folder.resolve("run.json"));
        assertEquals(
                results.toString(), Results.read(folder.resolve("run.json")).toString());
        assertTrue(Chart.svg(results).contains(">[a-z]+?</text>"));
    }

    @Test
    void aRatioIsTakenForkByForkAndHasItsError() {
        Series slow = new Series();
        Series fast = new Series();
        Stream.of(20.0, 44.0, 60.0).forEach(slow::add);
        Stream.of(10.0, 20.0, 33.0).forEach(fast::add);
        assertEquals("2.00x \u00b117%", slow.over(fast).asRatio());
    }
}
