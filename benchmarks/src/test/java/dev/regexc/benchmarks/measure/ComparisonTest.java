package dev.regexc.benchmarks.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.report.Row;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltInWorkloads;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final Workload LAZY =
            new Workload("lazy", Task.onText(Operation.COUNT, new Expression("a+?", 0), "aaa", ""));

    private final StringWriter log = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void regexcGivesTheAnswersOfTheJdkOnTheBuiltInWorkloads() throws IOException {
        List<Workload> workloads = BuiltInWorkloads.all();
        Harness harness = harness(workloads);
        for (Workload workload : workloads) {
            assertEquals(
                    harness.tryOut(Engine.JDK, workload).answer(),
                    harness.tryOut(Engine.REGEXC, workload).answer(),
                    workload.name());
        }
    }

    @Test
    void aPeerWithAnotherAnswerIsNotTimed() throws IOException {
        Comparison comparison = comparison(Engine.BRICS);
        comparison.add(LAZY, Optional.empty());
        assertEquals(Map.of(), comparison.timeApart().get(0).nanosPerChar());
        assertTrue(log.toString().startsWith("lazy, brics: skipped, another answer"), log.toString());
    }

    @Test
    void regexcWithAnotherAnswerIsAFailure() throws IOException {
        Comparison comparison = comparison(Engine.REGEXC);
        Optional<Row> saved = Optional.of(Row.of(LAZY, 0));
        assertEquals(
                "regexc differs from the JDK on lazy",
                assertThrows(BenchmarkException.class, () -> comparison.add(LAZY, saved))
                        .getMessage());
    }

    private Comparison comparison(Engine engine) throws IOException {
        return new Comparison(harness(List.of(LAZY)), Set.of(engine), new PrintWriter(log));
    }

    private Harness harness(List<Workload> workloads) throws IOException {
        GeneratedMatchers matchers = new GeneratedMatchers(folder);
        matchers.generate(workloads, false, Map.of());
        return new Harness(matchers, Schedule.QUICK, false);
    }
}
