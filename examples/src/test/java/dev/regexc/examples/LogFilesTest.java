package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aLogIsReadWithOrWithoutAByteOrderMark(String encoding, @TempDir Path folder) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path log = folder.resolve("access.log");
            Files.writeString(log, mark + Files.readString(Path.of("sample-access.log")), Charset.forName(encoding));
            AccessLogReport report = new AccessLogReport();
            try (Reader in = LogFiles.open(log.toString())) {
                report.read(in);
            }
            assertEquals(
                    "9 requests, 36314 bytes",
                    report.format().lines().findFirst().orElseThrow());
        }
    }
}
