package dev.regexc.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.testing.Slow;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is special about patterns made at run time. The processor's corpus and property tests check their answers too. */
class RegexCompilerTest {
    @Test
    void itGivesAnOrdinaryMatcher() {
        RegexMatcher setting = RegexCompiler.compile("(?<key>[a-z]+)=(\\d+)", Pattern.CASE_INSENSITIVE);
        assertEquals("80:Width", setting.replaceAll("Width=80", "$2:${key}"));
        assertEquals(Map.of("key", 1), setting.namedGroups());
        assertEquals(
                List.of("(?<key>[a-z]+)=(\\d+)", Pattern.CASE_INSENSITIVE, 2),
                List.of(setting.pattern(), setting.flags(), setting.groupCount()));
        assertFalse(RegexCompiler.compile("(x+x+)+y|(?:x|z)*y").matches("x".repeat(200_000)));
    }

    @Test
    void anInvalidPatternGetsTheJdksExceptionWithOurWords() {
        PatternSyntaxException e = assertThrows(PatternSyntaxException.class, () -> RegexCompiler.compile("ab(c"));
        assertEquals(List.of("unclosed group", 2, "ab(c"), List.of(e.getDescription(), e.getIndex(), e.getPattern()));
        assertThrows(PatternSyntaxException.class, () -> RegexCompiler.compileAllowingBacktracking("(.+)\\1[", 0));
        assertThrows(PatternSyntaxException.class, () -> RegexCompiler.compileAllowingBacktracking("(".repeat(300), 0));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> RegexCompiler.compile("a", 1 << 20))
                .getMessage()
                .startsWith("unknown flag"));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("(?<n>.+)\\1", "aa", "backreference \\1 at index 8 cannot be compiled"),
                Arguments.of("(?<n>a)(?x)" + " ".repeat(50_000), "a", "limit of 50,000 chars"),
                Arguments.of("(?:".repeat(251) + "(?<n>a)" + ")".repeat(251), "a", "limit of 250 groups"),
                Arguments.of("(?<n>a)|(?:ab){30000}", "a", "limit of 50,000 NFA states"),
                Arguments.of("(?<n>a)|" + "\\p{L}".repeat(500), "a", "limit of 250,000 ranges"),
                Arguments.of(
                        "(?<n>a)|"
                                + Stream.of(Character.UnicodeScript.values())
                                        .limit(33)
                                        .map("\\p{Is%s}"::formatted)
                                        .collect(Collectors.joining()),
                        "a",
                        "limit of 32 different properties"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void whatItRefusesRunsOnTheJdkIfThatIsAllowed(String pattern, String text, String message) {
        String refusal = assertThrows(UnsupportedPatternException.class, () -> RegexCompiler.compile(pattern))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
        assertEquals(
                "a",
                RegexCompiler.compileAllowingBacktracking(pattern, 0)
                        .match(text)
                        .orElseThrow()
                        .group("n"));
    }

    /** Each thread's cursor is older than the tables, and the DFAs need more registers than the backtracker. */
    @Test
    void threadsAndCursorsGoOnWhileTheTablesArrive() {
        String pattern = "(\\w*?)(\\d+)-(\\w+)?\\b";
        String text = "ab12-x 3- -y zz99-77 ".repeat(20);
        String expected = Pattern.compile(pattern).matcher(text).replaceAll("$3$2$1");
        RegexMatcher matcher = RegexCompiler.compile(pattern);
        Stream.generate(() -> matcher.cursor("")).limit(4).toList().parallelStream()
                .forEach(cursor -> {
                    for (int round = 0; round < 300; round++) {
                        assertEquals(expected, cursor.reset(text).replaceAll("$3$2$1"));
                        assertTrue(matcher.find(text));
                    }
                });
    }

    @Test
    void aScannerGoesOnWhileTheTablesArrive() throws IOException {
        String text = "ab12-x 3- -y zz99-77\n".repeat(10_000);
        StringBuilder out = new StringBuilder();
        RegexCompiler.compile("(\\w*?)(\\d+)-(\\w+)?\\b").replaceAll(new StringReader(text), "$3$2$1", out);
        assertEquals(text.replaceAll("(\\w*?)(\\d+)-(\\w+)?\\b", "$3$2$1"), out.toString());
    }

    @Test
    void aMatcherThatIsDroppedIsCollected() {
        List<RegexMatcher> held = new ArrayList<>(List.of(RegexCompiler.compile("\\b\\p{L}+" + 1)));
        assertFalse(held.get(0).find("\u00e9".repeat(100_000)));
        WeakReference<RegexMatcher> matcher = new WeakReference<>(held.remove(0));
        System.gc();
        assertNull(matcher.get());
    }

    @Test
    void aDeserializedMatcherGoesThroughTheSameChecks() throws Exception {
        RegexMatcher copy = read(write(RegexCompiler.compileAllowingBacktracking("(a+)\\1", Pattern.CASE_INSENSITIVE)));
        assertTrue(copy.matches("aA"));
        String stream = write(RegexCompiler.compile("(a+)__"));
        assertTrue(read(stream).matches("a__"));
        assertThrows(InvalidObjectException.class, () -> read(stream.replace("(a+)__", "(a+)\\1")));
        assertThrows(InvalidObjectException.class, () -> read(stream.replace("(a+)__", "(a+)((")));
    }

    private static String write(RegexMatcher matcher) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(matcher);
        }
        return bytes.toString(ISO_8859_1);
    }

    private static RegexMatcher read(String bytes) throws IOException, ClassNotFoundException {
        return (RegexMatcher) new ObjectInputStream(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1))).readObject();
    }

    @Test
    @Slow
    void hostilePatternsFitInASmallHeapAndASmallStack() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx64m", "-cp", System.getProperty("java.class.path"), HostilePatterns.class.getName())
                .redirectErrorStream(true)
                .start();
        assertEquals("", new String(process.getInputStream().readAllBytes(), UTF_8));
    }
}
