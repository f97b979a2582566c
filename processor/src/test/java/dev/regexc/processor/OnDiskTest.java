package dev.regexc.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an in-memory compilation cannot show: encodings, and the files that an earlier build left behind. */
class OnDiskTest {
    @TempDir
    Path directory;

    private Path classes;
    private Path generated;

    @BeforeEach
    void createOutputDirectories() throws IOException {
        classes = Files.createDirectory(directory.resolve("classes"));
        generated = Files.createDirectory(directory.resolve("generated"));
    }

    @Test
    void encodingUsAscii() throws Exception {
        assertEquals("", build("\\u00e9+\\ud83d\\ude00|\\ud800", "-encoding", "US-ASCII"));
        assertTrue(matches("\u00e9\u00e9\ud83d\ude00"));
        assertTrue(matches("\ud800"));
        assertFalse(matches("?"));
    }

    @Test
    void aRebuildWithTheOldClassesOnTheClassPath() throws Exception {
        assertEquals("", build("old"));
        assertEquals("", build("new"));
        assertTrue(matches("new"));
    }

    @Test
    void aRebuildWithTheOldSourceOnTheSourcePath() throws Exception {
        assertEquals("", build("old", "-sourcepath", generated.toString()));
        Files.delete(classes.resolve("p/WordMatcher.class"));
        assertEquals("", build("new", "-sourcepath", generated.toString()));
        assertTrue(matches("new"));
    }

    @Test
    void aRebuildThatIsHandedTheOldSourceNeverKeepsAStalePattern() throws Exception {
        String oldSource = generated.resolve("p/WordMatcher.java").toString();
        assertEquals("", build("old"));
        assertEquals("", build("old", oldSource));
        assertTrue(matches("old"));

        String output = build("new", oldSource);
        assertTrue(output.contains("If an earlier build generated that file, delete it."), output);
    }

    /** Returns what javac printed. */
    private String build(String pattern, String... more) throws IOException {
        Path source = Files.writeString(
                directory.resolve("Word.java"),
                "package p; @dev.regexc.Regex(\"" + pattern + "\") public interface Word {}");
        List<String> arguments = new ArrayList<>(List.of(more));
        // Under -Xlint:processing, javac itself remarks on every file that is generated again.
        arguments.addAll(List.of(
                "-Xlint:all,-processing", "-implicit:class", "-d", classes.toString(), "-s", generated.toString()));
        arguments.addAll(List.of("-cp", UserCode.runtime() + File.pathSeparator + classes));
        arguments.addAll(List.of("-processor", RegexProcessor.class.getName(), source.toString()));
        StringWriter output = new StringWriter();
        PrintWriter out = new PrintWriter(output, true);
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        return output.toString();
    }

    private boolean matches(String text) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return ((RegexMatcher) loader.loadClass("p.WordMatcher")
                            .getField("INSTANCE")
                            .get(null))
                    .matches(text);
        }
    }
}
