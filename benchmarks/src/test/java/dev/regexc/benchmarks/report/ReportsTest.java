package dev.regexc.benchmarks.report;

import static dev.regexc.benchmarks.engine.Engine.BRICS;
import static dev.regexc.benchmarks.engine.Engine.JDK;
import static dev.regexc.benchmarks.engine.Engine.REGEXC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.TextKind;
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
                    new Row(
                            "win",
                            "one",
                            TextKind.STRING,
                            1,
                            Long.MAX_VALUE,
                            Map.of(REGEXC, 1.0, JDK, 32.0, BRICS, 8.0),
                            0.0),
                    new Row("<loss>", "one", TextKind.STRING, 2, -1, Map.of(REGEXC, 4.0, JDK, 2.0), 24.0)));

    @Test
    void theTableHasRatiosMeansAndTheWorstRow() {
        assertEquals("""
                Nanoseconds per char, regexc's speed-up, and the bytes that it allocates.
                A JVM.

                | On a String    | regexc |  JDK | brics | vs JDK | vs best JVM peer | B/call |
                | -------------- | -----: | ---: | ----: | -----: | ---------------: | -----: |
                | win            |   1.00 | 32.0 |  8.00 |  32.0x |            8.00x |      0 |
                | <loss>         |   4.00 | 2.00 |     - |  0.50x |            0.50x |   24.0 |
                | Geometric mean |   2.00 | 8.00 |     - |  4.00x |            2.00x |        |

                | Speed-up of regexc |          Over | Rows | Geometric mean | Median | Lost |              Worst rows |
                | ------------------ | ------------: | ---: | -------------: | -----: | ---: | ----------------------: |
                | All on a String    |           JDK |    2 |          4.00x |  16.3x |    1 | <loss> 0.50x, win 32.0x |
                | All on a String    | best JVM peer |    2 |          2.00x |  4.25x |    1 | <loss> 0.50x, win 8.00x |
                """, ResultsTable.markdown(RESULTS));
    }

    @Test
    void theSummaryKeepsFilesKindsOfTextAndNativePeersApart() {
        Results results = new Results(
                "",
                List.of(
                        new Row(
                                "a",
                                "one",
                                TextKind.STRING,
                                1,
                                0,
                                Map.of(REGEXC, 1.0, JDK, 4.0, Engine.PCRE2, 0.5),
                                null),
                        new Row("b", "two", TextKind.STRING, 2, 0, Map.of(REGEXC, 1.0, JDK, 9.0), null),
                        new Row("b", "two", TextKind.READER, 2, 0, Map.of(REGEXC, 4.0, JDK, 20.0), null)));
        String markdown = ResultsTable.markdown(results);
        assertEquals("""
                |one on a String|JDK|1|4.00x|4.00x|0|a 4.00x|
                |one on a String|best native|1|0.50x|0.50x|1|a 0.50x|
                |two on a String|JDK|1|9.00x|9.00x|0|b 9.00x|
                |All on a String|JDK|2|6.00x|6.50x|0|a 4.00x, b 9.00x|
                |All on a String|best native|1|0.50x|0.50x|1|a 0.50x|
                |All on a Reader|Scanner|1|5.00x|5.00x|0|b 5.00x|
                |All on a Reader|itself on a String|1|0.25x|0.25x|1|b 0.25x|
                """, markdown.substring(markdown.indexOf("| one on")).replaceAll(" *\\| *", "|"));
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
