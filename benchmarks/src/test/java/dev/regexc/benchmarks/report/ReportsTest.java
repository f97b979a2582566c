package dev.regexc.benchmarks.report;

import static dev.regexc.benchmarks.engine.Engine.BRICS;
import static dev.regexc.benchmarks.engine.Engine.JDK;
import static dev.regexc.benchmarks.engine.Engine.REGEXC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ReportsTest {
    private static final Results RESULTS = new Results(
            "A JVM.",
            List.of(
                    new Row("win", 1, Long.MAX_VALUE, Map.of(REGEXC, 1.0, JDK, 32.0, BRICS, 8.0), 0.0),
                    new Row("<loss>", 2, -1, Map.of(REGEXC, 4.0, JDK, 2.0), 24.0)));

    @Test
    void theTableHasRatiosMeansAndTheWorstRow() {
        assertEquals("""
                Nanoseconds per char, regexc's speed-up, and the bytes that it allocates.
                A JVM.

                | Workload       | regexc |  JDK | brics | vs JDK | vs best peer | B/call |
                | -------------- | -----: | ---: | ----: | -----: | -----------: | -----: |
                | win            |   1.00 | 32.0 |  8.00 |  32.0x |        8.00x |      0 |
                | <loss>         |   4.00 | 2.00 |     - |  0.50x |        0.50x |   24.0 |
                | Geometric mean |   2.00 | 8.00 |     - |  4.00x |        2.00x |        |

                Worst row against the JDK: <loss>, 0.50x.
                Worst row against the best peer: <loss>, 0.50x.""", ResultsTable.markdown(RESULTS));
    }

    @Test
    void aSavedRunReadsBack(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("run.json");
        RESULTS.write(file);
        assertEquals(RESULTS, Results.read(file));
        Files.writeString(file, "{}");
        assertThrows(BenchmarkException.class, () -> Results.read(file));
    }

    @Test
    void theChartIsXmlWithEveryFigure() throws Exception {
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Chart.svg(RESULTS))))
                .getDocumentElement()
                .getTextContent();
        assertTrue(text.replaceAll("\\s+", " ").contains("mean 4.00x 2.00x win 32.0x 8.00x <loss> 0.50x 0.50x"), text);
    }
}
