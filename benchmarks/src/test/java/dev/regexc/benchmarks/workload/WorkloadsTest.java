package dev.regexc.benchmarks.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.driver.Probe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadsTest {
    @TempDir
    Path folder;

    @Test
    void builtInWorkloadsHaveMatches() {
        for (Workload workload : BuiltIn.workloads()) {
            Task task = workload.tasks().get(0);
            assertTrue(
                    task.inputs().stream().anyMatch(task.expression().compile().asPredicate()), workload.name());
        }
    }

    @Test
    void aTextIsCutAtALineEndAndABadLineIsNamed() {
        String line = "{'name': 'a', 'op': 'grep', 'pattern': 'o', 'text': 't', 'chars': 9}";
        Function<String, List<Workload>> read =
                last -> DataFiles.workloads("f", List.of(line, last), name -> "one\ntwo\nthree\n");
        assertEquals(List.of("one", "two"), read.apply("").get(0).tasks().get(0).inputs());
        assertEquals(
                "f:2: replacement is missing",
                assertThrows(BenchmarkException.class, () -> read.apply(line.replace("grep", "replace")))
                        .getMessage());
    }

    @Test
    void aWrittenCorpusReadsBack() throws IOException {
        var entries = List.of(new CorpusEntry(new Expression("\\$<\u00e9>", 2), List.of("\ud800", "\ud83d\ude00\n")));
        DataFiles.write(entries, folder.resolve("corpus.jsonl"));
        assertEquals(entries, DataFiles.corpus(folder.resolve("corpus.jsonl")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<(\\w+)>", "^(?:[a-z]+\\.)+org$", "(?i)id=\\d+;"})
    void eachBaitHasItsShape(String pattern) {
        Bait bait = new Bait(new Expression(pattern, 0));
        Map<Shape, String> texts = bait.texts(100);
        assertTrue(texts.size() >= Shape.values().length - 1, texts::toString);
        texts.forEach((shape, text) -> assertEquals(
                shape.hasMatch(), Pattern.compile(pattern).matcher(text).find(), text));
        assertTrue(new Probe(0, Operation.FIRST, bait.pump().orElseThrow(), 100)
                .texts()
                .get(0)
                .matches(pattern));
    }
}
