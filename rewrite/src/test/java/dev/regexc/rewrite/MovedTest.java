package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openrewrite.java.Assertions.java;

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
import org.openrewrite.test.RecipeSpec;
import org.openrewrite.test.RewriteTest;

/** Each folder of {@code src/test/cases} has a class before the recipe and after it. Both are compiled and run. */
class MovedTest implements RewriteTest {
    private static final Path CASES = Path.of("src/test/cases");

    @Override
    public void defaults(RecipeSpec spec) {
        spec.recipe(new MoveToRegexc());
    }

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
        rewriteRun(java(before, after));

        Path file = Path.of("A.java");
        assertEquals(
                CompiledSources.run(Map.of(file, before), folder.resolve("before")),
                CompiledSources.run(Map.of(file, after), folder.resolve("after")));
        DryRun second = DryRun.on(after);
        assertEquals(second.before(), second.after());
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

    @Test
    void reportsTheLinesOfTheChangedFile() {
        DryRun run = DryRun.on("""
                import java.util.regex.Pattern;

                class A {
                    boolean test(String s, String regex) {
                        return s.matches("\\\\d+")
                                || s.matches("(.)\\\\1")
                                || s.split(",").length > 1
                                || Pattern.matches(regex, s);
                    }
                }
                """);
        assertEquals(
                """
                Moved:
                  A.java:10 "\\\\d+" is now DIGITS
                Left, as String.split needs no regex for them:
                  A.java:12 ","
                Left, as the pattern or its flags are not constant:
                  A.java:13
                Left:
                  A.java:11 "(.)\\\\1": regexc refuses it: backreference \\1 at index 3 cannot be compiled to a DFA
                regexc moved 1 of 2 constant patterns (50%).
                Found no build file to edit for the project. Add these dependencies, in Gradle's words:
                  implementation("dev.regexc:regexc-runtime:VERSION")
                  annotationProcessor("dev.regexc:regexc-processor:VERSION")
                """.replace("VERSION", BuildTest.VERSION).lines().toList(),
                run.report().lines());
    }

    private static String read(String name, String file) throws IOException {
        return Files.readString(CASES.resolve(name).resolve(file + ".java.txt")).replace("\r\n", "\n");
    }
}
