package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AccessLogReportTest {
    private final AccessLogReport report = new AccessLogReport();

    @Test
    void sumsUpTheSample() throws IOException {
        try (Reader in = Files.newBufferedReader(Path.of("sample-access.log"))) {
            report.read(in);
        }
        assertEquals("""
                9 requests, 36314 bytes

                Busiest days
                      6  2026-12-21
                      3  2026-12-20

                Busiest clients
                      4  192.0.2.10
                      2  198.51.100.7
                      2  203.0.113.99
                      1  2001:db8::5

                Failures
                      2  404 /old-page
                      1  500 /orders/1041

                Skipped 1 of 10 lines, first line 7: not in the Common or Combined Log Format
                """, report.format());
    }

    @Test
    void aByteOrderMarkIsNoPartOfTheFirstClient() throws IOException {
        report.read(new StringReader("\uFEFF192.0.2.1 - - [21/Dec/2026:08:00:00 +0000] \"GET / HTTP/1.1\" 200 1"));
        assertTrue(report.format().contains("1  192.0.2.1"));
    }

    @Test
    void skipsALineWithAnImpossibleDate() throws IOException {
        report.read(new StringReader("192.0.2.1 - - [31/Feb/2026:08:00:00 +0000] \"GET / HTTP/1.1\" 200 1"));
        assertEquals("""
                0 requests, 0 bytes

                Skipped 1 of 1 lines, first line 1: time is "31/Feb/2026:08:00:00 +0000"
                """, report.format());
    }

    @Test
    void countsTheLinesAfterTheLastRequest() throws IOException {
        report.read(new StringReader("192.0.2.1 - - [21/Dec/2026:08:00:00 +0000] \"GET /\" 200 1\r\n\r\ncut off"));
        assertTrue(report.format().contains("Skipped 2 of 3 lines, first line 2:"), report.format());
    }

    @Test
    void streamsTheRequestsOfTheSample() throws IOException {
        try (Reader in = Files.newBufferedReader(Path.of("sample-access.log"))) {
            assertEquals(9, AccessLogMatcher.INSTANCE.extractAll(in).count());
        }
    }
}
