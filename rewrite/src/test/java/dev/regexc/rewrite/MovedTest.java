package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder of {@code src/test/cases} has a class before the recipe and after it. Both are compiled and run. The
 * folders named {@code application-*} are for {@link MoveApplicationToRegexc}.
 */
class MovedTest {
    private static final Path CASES = Path.of("src/test/cases");

    static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void movesWithoutChangeOfBehaviour(String name, @TempDir Path folder) throws Exception {
        String before = read(name, "before");
        String after = read(name, "after");
        boolean isApplication = name.startsWith("application-");
        assertEquals(
                List.of(after),
                List.copyOf(DryRun.of(DryRun.parseModern(before), isApplication)
                        .after()
                        .values()));

        Path file = Path.of("A.java");
        assertEquals(
                CompiledSources.run(Map.of(file, before), folder.resolve("before")),
                CompiledSources.run(Map.of(file, after), folder.resolve("after")));
        DryRun second = DryRun.of(DryRun.parseModern(after), isApplication);
        assertEquals(second.before(), second.after());
    }

    @Test
    void takesNoMethodOfTheProjectForReflectionByItsNameAlone() {
        DryRun run = DryRun.on("""
                class A {
                    private static final java.util.regex.Pattern EMAIL = java.util.regex.Pattern.compile(".+@.+");
                    static String parseField(String name) { return name.isEmpty() ? parseField("EMAIL") : name; }
                }
                """);
        assertEquals(List.of("5 MOVED EMAIL"), run.findings());
    }

    @Test
    void keepsTabsAndWindowsLineEnds() throws IOException {
        DryRun run = DryRun.on(read("inline", "before").replace("    ", "\t").replace("\n", "\r\n"));
        assertEquals(
                List.of(read("inline", "after").replace("    ", "\t").replace("\n", "\r\n")),
                List.copyOf(run.after().values()));
    }

    @Test
    void followsAPatternThroughItsPackage(@TempDir Path folder) throws Exception {
        DryRun run = DryRun.on("""
                class A {
                    static Object run() {
                        var m = B.WORD.matcher("an owl");
                        return m.find() ? B.last(m) : null;
                    }
                }
                """, """
                import java.util.regex.*;

                class B {
                    static final Pattern WORD = Pattern.compile("\\\\w+");

                    static String last(Matcher m) {
                        String word = m.group();
                        return m.find() ? last(m) : word;
                    }
                }
                """);
        assertEquals(List.of("6 MOVED WORD"), run.findings());
        assertEquals("owl", CompiledSources.run(run.after(), folder));
    }

    private static String read(String name, String file) throws IOException {
        return Files.readString(CASES.resolve(name).resolve(file + ".java.txt")).replace("\r\n", "\n");
    }
}
