package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.processor.RegexProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceCommandTest {
    @Test
    void printsWhatTheProcessorWrites(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Word.java"), """
                package my.app;

                @dev.regexc.Regex(value = "(?<first>[a-z])\\\\w*", flags = java.util.regex.Pattern.CASE_INSENSITIVE)
                public interface Word {}
                """);
        String[] args = {"-processor", RegexProcessor.class.getName(), "-d", folder.toString(), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, args));
        assertEquals(
                Files.readString(folder.resolve("my/app/WordMatcher.java")),
                Run.of("source", "--interface", "my.app.Word", "--flags", "i", "(?<first>[a-z])\\w*")
                        .output());
    }

    @Test
    void namesTheInterfaceItself() {
        assertTrue(Run.of("source", "a").output().contains("public final class ExampleMatcher "));
        assertTrue(Run.of("source", "--interface", "a b", "a").refusal().contains("is not a Java name"));
    }
}
