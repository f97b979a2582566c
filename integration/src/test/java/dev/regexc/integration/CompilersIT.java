package dev.regexc.integration;

import static dev.regexc.integration.Project.PROCESSOR;
import static dev.regexc.integration.Project.RUNTIME;
import static dev.regexc.integration.Project.path;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.integration.Project.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One program under each compiler, on the JDK that runs the build. */
class CompilersIT {
    private static final String OUTPUT = "[Entry[key=WIDTH, value=80, since=Optional[2026-12-21]]] true [a, b]\n";

    @TempDir
    Path directory;

    private Project project;

    @BeforeEach
    void writeProgram() throws IOException {
        project = new Project(directory);
        project.add("app/Setting.java", """
                package app;
                import java.util.*;
                @dev.regexc.Regex(value = "(?<key>[A-Z]+)=(?<value>\\\\d+)(?:@(?<since>\\\\S+))?", examples = "A=1")
                public interface Setting extends java.util.function.Predicate<String> {
                    enum Key { WIDTH }
                    record Entry(Key key, int value, Optional<java.time.LocalDate> since) {}
                    boolean matches(CharSequence text);
                    List<Entry> extractAll(String text);
                }""");
        project.add("app/Main.java", """
                package app;
                public class Main {
                    interface Separators { @dev.regexc.Regex(",\\\\s*") dev.regexc.RegexMatcher comma(); }
                    private Main() {}
                    public static void main(String[] args) {
                        System.out.println(SettingMatcher.INSTANCE.extractAll("set WIDTH=80@2026-12-21")
                                + " " + SettingMatcher.INSTANCE.test("A=1")
                                + " " + java.util.List.of(Main_SeparatorsMatcher.INSTANCE.comma().split("a, b")));
                    }
                }""");
    }

    @Test
    void javacWithTheProcessorAloneOnItsPath() throws Exception {
        project.javac("-Xlint:all", "-Xdoclint:all,-missing", "-cp", RUNTIME, "-processorpath", PROCESSOR)
                .assertPrints("");
        project.launch("app.Main").assertPrints(OUTPUT);
    }

    @Test
    void javacWithTheProcessorOnTheClassPath() throws Exception {
        Result plain = project.javac("-cp", path(RUNTIME, PROCESSOR));
        assertEquals(Runtime.version().feature() < 23, plain.status() == 0, plain.output());
        if (plain.status() != 0) {
            project.javac("-proc:full", "-cp", path(RUNTIME, PROCESSOR)).assertPrints("");
        }
        project.launch("app.Main").assertPrints(OUTPUT);
    }

    /** Bootstrapping a lambda or a string concatenation costs more than the rest of a first match. */
    @Test
    void aFirstMatchBootstrapsNothing() throws Exception {
        project.add("app/Cold.java", """
                package app;
                class Cold {
                    interface Checks {
                        record R(int n) {}
                        @dev.regexc.Regex("[a-z]+") boolean isWord(String text);
                        @dev.regexc.Regex("(?<n>1)") java.util.stream.Stream<R> extractUnused(String text);
                    }
                    public static void main(String[] args) {
                        if (!SettingMatcher.INSTANCE.matches("A=1") || !Cold_ChecksMatcher.INSTANCE.isWord("a")) {
                            throw new AssertionError();
                        }
                    }
                }""");
        project.javac("-cp", RUNTIME, "-processorpath", PROCESSOR).assertPrints("");
        Result result = project.java("-verbose:class", "-cp", path(RUNTIME, "out"), "app.Cold");
        assertEquals(0, result.status());
        String loaded = result.output().substring(result.output().indexOf("app.Cold"));
        assertTrue(loaded.contains("Cold_ChecksMatcher"), loaded);
        for (String unwanted : List.of("java.lang.invoke.", "java.util.regex.Pattern", "$Tables")) {
            assertFalse(loaded.contains(unwanted), loaded);
        }
    }

    @Test
    void aMillionCharsFitInASmallHeapWithoutTables() throws Exception {
        project.add("app/Large.java", """
                package app;
                public class Large {
                    @dev.regexc.Regex("(\\\\S+) <(?:(\\\\b\\\\w+\\\\b) ((?:/|\\\\w|%..)+)|(.*?))> (?>(\\\\d+)(?:[.]\\\\d+)?)")
                    static final dev.regexc.RegexMatcher LINE = LargeRegexes.LINE;

                    @dev.regexc.Regex("((((x))))*")
                    static final dev.regexc.RegexMatcher NESTED = LargeRegexes.NESTED;

                    // Every stretch of the text passes each of its 600 loops.
                    @dev.regexc.Regex("from .*?=(?:[0-9a-f]{1,4}:){600}!")
                    static final dev.regexc.RegexMatcher WIDE = LargeRegexes.WIDE;

                    public static void main(String[] args) {
                        String line = "host <GET " + "/abc".repeat(250_000) + "> 200";
                        System.out.println(LINE.findFirst(line).orElseThrow().group(3).length());
                        System.out.println(NESTED.findFirst("x".repeat(1_000_000)).orElseThrow().start(4));
                        String miss = "from a=" + "1:".repeat(599) + "!";
                        System.out.println(WIDE.findFirst(miss.repeat(1_000_000 / miss.length())).isPresent());
                    }
                }""");
        project.javac("-Aregexc.fallback=true", "-cp", RUNTIME, "-processorpath", PROCESSOR)
                .assertPrints("");
        project.java("-Xmx64m", "-cp", path(RUNTIME, "out"), "app.Large").assertPrints("1000000\n999999\nfalse\n");
    }

    @Test
    void aModuleThatRequiresOnlyTheRuntime() throws Exception {
        project.add("module-info.java", "module app { requires dev.regexc; exports app; }");
        project.javac("-Xlint:all", "-Werror", "--module-path", RUNTIME, "-processorpath", PROCESSOR)
                .assertPrints("");
        project.java("--module-path", path(RUNTIME, "out"), "--module", "app/app.Main")
                .assertPrints(OUTPUT);
    }

    @Test
    @EnabledForJreRange(minVersion = 25)
    void aCompactSourceFileHasFieldsAndIsToldWhyNoTypes(@TempDir Path other) throws Exception {
        Project script = new Project(other);
        script.add("Script.java", """
                import dev.regexc.*;
                @Regex("a+") static final RegexMatcher AS = ScriptRegexes.AS;
                void main() { IO.println(AS.matches("aa")); }""");
        script.javac("-cp", RUNTIME, "-processorpath", PROCESSOR).assertPrints("");
        script.launch("Script").assertPrints("true\n");

        script.add("Types.java", """
                import dev.regexc.*;
                @Regex("a") interface Word {}
                @Regex("(a)") record Letter(char value) {}
                void main() {}""");
        Result result = script.javac("-cp", RUNTIME, "-processorpath", PROCESSOR);
        for (String expected : List.of(
                "Types.java:2: error: @Regex interface Word is in a compact source file",
                "Types.java:3: error: @Regex record Letter is in a compact source file",
                "2 errors")) {
            assertTrue(result.output().contains(expected), result.output());
        }
    }

    @Test
    void ecjWritesWhatJavacWritesAndRebuilds() throws Exception {
        Path generated = directory.resolve("out/app/SettingMatcher.java");
        project.ecj("-cp", RUNTIME, "-processorpath", PROCESSOR).assertPrints("");
        project.ecj("-cp", path(RUNTIME, "out"), "-processorpath", PROCESSOR).assertPrints("");
        project.launch("app.Main").assertPrints(OUTPUT);

        String fromEcj = Files.readString(generated);
        Files.delete(generated);
        project.javac("-cp", RUNTIME, "-processorpath", PROCESSOR).assertPrints("");
        assertEquals(Files.readString(generated), fromEcj);
    }

    @ParameterizedTest
    @ValueSource(strings = {"javac", "ecj"})
    void mistakesAreErrorsWithoutAStackTrace(String compiler) throws Exception {
        project.add("app/Bad.java", """
                package app;
                import dev.regexc.Regex;
                interface Bad {
                    record R(int mnoth) {}
                    @Regex("ab)") boolean isBroken(String text);
                    @Regex("(?<month>.)") R parse(String text);
                    @Regex(value = "a", examples = "b") boolean isA(String text);
                }""");
        String[] options = {"-cp", RUNTIME, "-processorpath", PROCESSOR};
        Result result = compiler.equals("ecj") ? project.ecj(options) : project.javac(options);
        assertNotEquals(0, result.status());
        for (String expected :
                List.of("Bad.java", "unmatched ) at index 2", "Did you mean month?", "example \"b\" does not match")) {
            assertTrue(result.output().contains(expected), result.output());
        }
        assertFalse(result.output().contains("\tat "), result.output());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void besideLombokWhoseFactoriesAndConstructorsConvertGroups(boolean lombokFirst) throws Exception {
        project.add("app/Order.java", """
                package app;
                @lombok.Value
                public class Order {
                    @lombok.Value(staticConstructor = "of") static class Sku { String code; }
                    @lombok.Value static class Count { String digits; }
                    record Line(Sku sku, Count count) {}
                    @dev.regexc.Regex("(?<count>\\\\d+)x(?<sku>\\\\w+)") interface Format { Line parse(String text); }
                    Line line;
                    public static void main(String[] args) {
                        System.out.println(new Order(Order_FormatMatcher.INSTANCE.parse("2xA7")).getLine());
                    }
                }""");
        String lombok = Project.jar("lombok");
        String processors = lombokFirst ? path(lombok, PROCESSOR) : path(PROCESSOR, lombok);
        Result result = project.javac("-cp", path(RUNTIME, lombok), "-processorpath", processors);
        assertEquals(0, result.status(), result.output());
        project.launch("app.Order").assertPrints("Line[sku=Order.Sku(code=A7), count=Order.Count(digits=2)]\n");
    }
}
