package dev.regexc.benchmarks.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadsTest {
    @TempDir
    Path folder;

    @Test
    void builtInWorkloadsAreRepeatableAndHaveMatches() {
        List<Workload> workloads = BuiltInWorkloads.all();
        assertEquals(workloads, BuiltInWorkloads.all());
        for (Workload workload : workloads) {
            Task task = workload.tasks().get(0);
            Pattern pattern = task.expression().compile();
            if (task.operation() == Operation.MATCHES) {
                assertTrue(task.inputs().stream().anyMatch(pattern.asMatchPredicate()), workload.name());
                assertTrue(
                        task.inputs().stream()
                                .anyMatch(pattern.asMatchPredicate().negate()),
                        workload.name());
            } else {
                assertTrue(task.inputs().stream().anyMatch(pattern.asPredicate()), workload.name());
            }
        }
    }

    @Test
    void aTextIsCutAtALineEnd() throws IOException {
        List<Workload> workloads = read("""
                {"name": "lines", "op": "grep", "pattern": "o", "flags": 2, "text": "t.txt", "chars": 9}
                {"name": "whole", "op": "count", "pattern": "o", "text": "t.txt", "chars": 3}
                """);
        assertEquals(
                new Task(Operation.GREP, new Expression("o", 2), List.of("one", "two"), ""),
                workloads.get(0).tasks().get(0));
        assertEquals(List.of("one\n"), workloads.get(1).tasks().get(0).inputs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "a", "op": "grep", "text": "t.txt"}                    | pattern is missing
            {"name": "a", "op": "sort", "pattern": "o", "text": "t.txt"}    | op sort is not one of
            {"name": "a", "op": "replace", "pattern": "o", "text": "t.txt"} | replacement is missing
            """)
    void aBadLineIsNamed(String line, String reason) {
        String message =
                assertThrows(BenchmarkException.class, () -> read("\n" + line)).getMessage();
        assertTrue(message.contains("workloads.jsonl:2: " + reason), message);
    }

    @Test
    void aWrittenCorpusReadsBack() throws IOException {
        List<CorpusEntry> entries =
                List.of(new CorpusEntry(new Expression("\\$<\u00e9>", 2), List.of("\ud800", "\ud83d\ude00\n")));
        CorpusEntry.write(entries, folder.resolve("corpus.jsonl"));
        assertEquals(entries, CorpusEntry.read(folder.resolve("corpus.jsonl")));
    }

    private List<Workload> read(String lines) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("text")).resolve("t.txt"), "one\ntwo\nthree\n");
        Files.writeString(folder.resolve("workloads.jsonl"), lines);
        return WorkloadFile.read(folder);
    }
}
