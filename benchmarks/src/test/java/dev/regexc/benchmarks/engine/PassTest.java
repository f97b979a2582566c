package dev.regexc.benchmarks.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassTest {
    private static final String TEXT = "ab12\nno digits\nx7 yz89 \"a&b\" <~@#>\n";

    private GeneratedMatchers matchers;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        matchers = new GeneratedMatchers(folder);
    }

    @ParameterizedTest
    @EnumSource(names = {"SAFERE", "RE2J"})
    void aFullEngineAgreesWithTheJdkOnEveryOperation(Engine engine) {
        assumeTrue(engine.runsOnThisJvm());
        for (Operation operation : Operation.values()) {
            for (TextKind kind : List.of(TextKind.STRING, TextKind.BUILDER, TextKind.BUFFER)) {
                Workload workload = workload(operation, "([a-z]+)(\\d+)");
                assertEquals(
                        answer(Engine.JDK, workload),
                        run(engine, workload, kind).answer(),
                        operation + " on " + kind);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a-z]+\\d{1,2}", "(?i)AB\\d*|NO.*", "\"[^\"]*\"", "<~@#>", "[&\\-\\]^]", "a(|b)1"})
    void bricsAgreesWithTheJdkOnARewrittenPattern(String pattern) {
        for (Operation operation : List.of(Operation.MATCHES, Operation.GREP, Operation.COUNT)) {
            Workload workload = workload(operation, pattern);
            assertEquals(answer(Engine.JDK, workload), answer(Engine.BRICS, workload), operation.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\bx", "(?=a)a", "[ab]*a[ab]{24}"})
    void bricsRefusesWhatItCannotBuild(String pattern) {
        assertThrows(
                UnsupportedOperationException.class, () -> answer(Engine.BRICS, workload(Operation.COUNT, pattern)));
    }

    @ParameterizedTest
    @CsvSource({
        "MATCHES, ab12, no digits",
        "GREP, ab, no",
        "FIRST, (a)b, a(b)",
        "CAPTURES, ([xy]), (x)|y",
        "COUNT, b12, 12",
        "REPLACE, (ab), (no)",
        "SPLIT, ab, no"
    })
    void answersTellNearMissesApart(Operation operation, String one, String other) {
        assertNotEquals(answer(Engine.JDK, workload(operation, one)), answer(Engine.JDK, workload(operation, other)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\w+", "\\d{2}", "absent"})
    void aScannerAgreesWithAMatcherPastItsFirstBuffer(String pattern) {
        Workload workload =
                new Workload(pattern, Task.onText(Operation.COUNT, new Expression(pattern, 0), TEXT.repeat(200), ""));
        assertEquals(
                answer(Engine.JDK, workload),
                run(Engine.JDK, workload, TextKind.READER).answer());
    }

    @Test
    void theLastFindOfAnInputCountsAsACall() {
        assertEquals(
                4,
                run(Engine.JDK, workload(Operation.COUNT, "\\d+"), TextKind.STRING)
                        .calls());
    }

    private static Workload workload(Operation operation, String pattern) {
        return new Workload(pattern, Task.onText(operation, new Expression(pattern, 0), TEXT, "<$1>"));
    }

    private long answer(Engine engine, Workload workload) {
        return run(engine, workload, TextKind.STRING).answer();
    }

    private Pass run(Engine engine, Workload workload, TextKind kind) {
        Pass pass = new Pass(engine, workload.on(kind), matchers);
        pass.run();
        return pass;
    }
}
