package dev.regexc.benchmarks.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StreamTrialTest {
    @Test
    void theReaderRepeatsItsBlockAndTheWriterChecksIt() throws IOException {
        CheckingWriter out = new CheckingWriter("abcabc");
        new RepeatingReader("abc", 20).transferTo(out);
        assertEquals(20, out.written());
        assertThrows(BenchmarkException.class, () -> out.write("cabx"));
    }
}
