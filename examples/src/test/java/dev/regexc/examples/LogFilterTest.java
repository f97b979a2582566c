package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogFilterTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (?i)error \\d+ :: 0 :: ERROR 42
            (.*x){20}y :: 1 :: ''
            a( :: 2 :: unclosed group near index 1
            (.+)\\1 :: 2 :: backreference \\1 at index 4 cannot be compiled to a DFA
            """)
    void itPrintsTheLinesOrTheMistake(String pattern, int status, String firstLine) throws IOException {
        Path log = Files.writeString(directory.resolve("app.log"), "x".repeat(200) + "\nERROR 42\n");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, UTF_8);
        assertEquals(status, LogFilter.run(new String[] {pattern, log.toString()}, out, out));
        assertEquals(firstLine, bytes.toString(UTF_8).lines().findFirst().orElse(""));
    }
}
