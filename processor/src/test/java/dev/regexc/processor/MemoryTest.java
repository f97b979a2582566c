package dev.regexc.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.regexc.Match;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.testing.Slow;
import dev.regexc.processor.testing.Matchers;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What regexc holds on to, and what it does in a JVM with a small heap. */
class MemoryTest {
    @TempDir
    Path directory;

    @Test
    void aScannerThatCannotFinishAMatchThrowsInPlaceOfRunningOutOfMemory() throws Exception {
        compile("""
                import dev.regexc.*;
                import java.io.*;
                public class Main {
                    @Regex("(?:(\\\\w+)=(\\\\w*),?)+;") static final RegexMatcher CHOICES = MainRegexes.CHOICES;
                    @Regex("(?s)a.*;") static final RegexMatcher RUN = MainRegexes.RUN;
                    @Regex("a(?=(?:(\\\\w)|[=,])*;)") static final RegexMatcher AHEAD = MainRegexes.AHEAD;
                    @Regex("(?<=([a-b=,]*));") static final RegexMatcher BEHIND = MainRegexes.BEHIND;
                    @Lexer enum Token { @Regex("a(?=(?:\\\\w|[=,]+?)*;)") LONER }

                    static class Endless extends Reader {
                        int at;
                        @Override public int read(char[] buffer, int from, int length) {
                            for (int i = 0; i < length; i++) buffer[from + i] = "a=b,".charAt(at++ & 3);
                            return length;
                        }
                        @Override public void close() {}
                    }

                    static void expectLimit(java.util.concurrent.Callable<Boolean> step) throws Exception {
                        try { System.out.print(step.call()); } catch (ScanLimitException e) { System.out.print("limit "); }
                    }

                    public static void main(String[] args) throws Exception {
                        for (RegexMatcher matcher : new RegexMatcher[] {CHOICES, RUN, AHEAD, BEHIND}) {
                            MatchScanner scanner = matcher.scan(new Endless());
                            expectLimit(scanner::find);
                            expectLimit(scanner::find);
                        }
                        expectLimit(Main_TokenLexer.INSTANCE.scan(new Endless())::next);
                    }
                }
                """);
        assertEquals(
                "limit ".repeat(9),
                java("-Xmx128m", "-cp", UserCode.runtime() + File.pathSeparator + directory, "Main"));
    }

    @Test
    @Slow
    void thousandsOfDifferentLargeClassesCompileInASmallHeap() throws Exception {
        String pattern = IntStream.range(0, 3_000)
                .mapToObj(i -> "[^\\u%04X]".formatted(0x4E00 + i))
                .collect(Collectors.joining());
        compile("""
                @dev.regexc.Regex("%s") public interface Main {
                    static void main(String[] args) {
                        System.out.print(MainMatcher.INSTANCE.matches("a".repeat(3000)) + " " + MainMatcher.INSTANCE.matches("\\u4E00".repeat(3000)));
                    }
                }
                """.formatted(pattern));
        assertEquals("true false", java("-cp", UserCode.runtime() + File.pathSeparator + directory, "Main"));
    }

    @Test
    @Slow
    void threeGigabytesOfBytesPassThroughASmallHeap() throws Exception {
        compile("""
                import dev.regexc.*;
                import java.io.*;
                public class Main {
                    @Regex("id=\\\\d+") static final RegexMatcher ID = MainRegexes.ID;

                    public static void main(String[] args) throws IOException {
                        byte[] line = ("\\u4E2D" + "-".repeat(9_992) + "id=1\\n").getBytes("UTF-8");
                        InputStream in = new SequenceInputStream(java.util.Collections.enumeration(new java.util.AbstractList<InputStream>() {
                            @Override public InputStream get(int index) { return new ByteArrayInputStream(line); }
                            @Override public int size() { return 300_000; }
                        }));
                        long count = 0;
                        for (MatchScanner ids = Utf8Matcher.of(ID).scan(in); ids.find() && ids.start() == 10_000 * count + 9_995; ) count++;
                        System.out.print(count);
                    }
                }
                """);
        assertEquals("300000", java("-Xmx32m", "-cp", UserCode.runtime() + File.pathSeparator + directory, "Main"));
    }

    @Test
    void aMatchDoesNotKeepItsText() {
        for (RegexMatcher matcher : Matchers.variants("id=(\\d+)")) {
            List<Function<String, Match>> ways = List.of(
                    text -> matcher.findFirst(text).orElseThrow(),
                    text -> matcher.findAll(text).toList().get(0));
            for (Function<String, Match> way : ways) {
                List<String> held = new ArrayList<>(List.of("-".repeat(1_000) + "id=42"));
                WeakReference<String> text = new WeakReference<>(held.get(0));
                Match match = way.apply(held.remove(0));
                System.gc();
                assertNull(text.get());
                assertEquals("42 at 1003", match.group(1) + " at " + match.start(1));
            }
        }
    }

    private void compile(String source) throws Exception {
        Path file = Files.writeString(directory.resolve("Main.java"), source);
        assertEquals(
                "",
                java(
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "com.sun.tools.javac.Main",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-processor",
                        RegexProcessor.class.getName(),
                        "-d",
                        directory.toString(),
                        file.toString()));
    }

    /** Returns what a fresh JVM prints. */
    private static String java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
