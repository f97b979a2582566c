package dev.regexc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Java8SourceTest {
    private static final List<String> NEWER = List.of("module-info.java", "Lexeme.java");

    @Test
    void allButTheModuleAndTheOneRecordCompilesForJava8(@TempDir Path out) throws IOException {
        Path lexeme = Files.writeString(out.resolve("Lexeme.java"), """
                package dev.regexc;
                public final class Lexeme<E extends Enum<E>> {
                    public Lexeme(E kind, String text, int start, int end, int line, int column) {}
                }""");
        List<String> arguments = new ArrayList<>(
                List.of("--release", "8", "-Xlint:-options", "-proc:none", "-d", out.toString(), lexeme.toString()));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> !NEWER.contains(file.getFileName().toString()))
                    .forEach(file -> arguments.add(file.toString()));
        }
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int status =
                ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }
}
