package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.processor.testing.Matchers;
import java.lang.management.ManagementFactory;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the API that do not depend on the pattern, on each engine. */
class ApiTest {
    private static final String PATTERN = "(?<n>x)(z)?";
    private static final List<RegexMatcher> LINEAR = Matchers.variants(PATTERN);
    private static final List<RegexMatcher> ALL = new ArrayList<>(LINEAR);

    static {
        Corpus.Entry backtracking = new Corpus.Entry(PATTERN + "(?:!\\X)?", 0, List.of());
        ALL.add(Matchers.process(List.of(backtracking)).matcher(0));
    }

    private static Object outcome(Supplier<Object> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            return e.getClass();
        }
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void templatesExpandOrFailAsInTheJdk(RegexMatcher matcher) {
        List<String> templates = List.of(
                "[$0|${n}|$2|$10|\\$1|\\n]",
                "$3",
                "${1}",
                "${m}",
                "${}",
                "${n",
                "${n-}",
                "$",
                "$x",
                "\\",
                "$01",
                "$3\\",
                "");
        for (String template : templates) {
            for (String text : List.of("xy-xz", "none")) {
                Matcher jdk = Pattern.compile(PATTERN).matcher(text);
                assertEquals(
                        outcome(() -> jdk.replaceAll(template)), outcome(() -> matcher.replaceAll(text, template)));
                assertEquals(
                        outcome(() -> jdk.replaceFirst(template)), outcome(() -> matcher.replaceFirst(text, template)));
                assertEquals(
                        outcome(() -> jdk.replaceAll(match -> template)),
                        outcome(() -> matcher.replaceAll(text, match -> template)));
            }
        }
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void badGroupsAndIndexesThrowAsInTheJdk(RegexMatcher matcher) {
        MatchCursor cursor = matcher.cursor("axb");
        assertThrows(IllegalStateException.class, cursor::start);
        assertThrows(IllegalStateException.class, () -> cursor.group("n"));
        assertThrows(IllegalStateException.class, () -> cursor.toMatchResult().group());
        assertThrows(IllegalStateException.class, () -> cursor.appendReplacement(new StringBuilder(), ""));
        assertThrows(IndexOutOfBoundsException.class, () -> cursor.find(4));
        assertThrows(IndexOutOfBoundsException.class, () -> cursor.region(2, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> matcher.findFirst("x", -1));
        assertTrue(cursor.find());
        assertNull(cursor.group(2));
        assertThrows(IndexOutOfBoundsException.class, () -> cursor.group(3));
        assertThrows(
                IndexOutOfBoundsException.class, () -> cursor.toMatchResult().end(-1));
        assertThrows(IllegalArgumentException.class, () -> cursor.start("m"));
        assertFalse(cursor.find());
        assertFalse(cursor.hasMatch());
        assertThrows(IllegalStateException.class, cursor::group);
    }

    @ParameterizedTest
    @FieldSource("ALL")
    @SuppressWarnings("JdkObsolete")
    void aBadTemplateLeavesTheOutputAsItWas(RegexMatcher matcher) {
        MatchCursor cursor = matcher.cursor("axbxc");
        StringBuffer out = new StringBuffer();
        StringBuilder untouched = new StringBuilder("kept");
        while (cursor.find()) {
            assertThrows(IllegalArgumentException.class, () -> cursor.appendReplacement(untouched, "a$"));
            cursor.appendReplacement(out, "<${n}>");
        }
        assertEquals("kept", untouched.toString());
        assertEquals("a<x>b<x>c", cursor.appendTail(out).toString());
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void aMatchOutlivesChangesToItsText(RegexMatcher matcher) {
        StringBuilder text = new StringBuilder("--xz");
        MatchCursor cursor = matcher.cursor(text);
        assertTrue(cursor.find());
        Match match = cursor.toMatchResult();
        text.replace(0, 4, "gone");
        assertEquals(3, cursor.start(2));
        assertEquals(List.of("xz", "x", "z"), List.of(match.group(), match.group("n"), match.group(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?:a+)+[bc]", "a+[cx](?<=(c))"})
    void aFailedAttemptLeavesNothingStaleWhenItsTextChanges(String pattern) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            StringBuilder text = new StringBuilder("a".repeat(200) + "x");
            MatchCursor cursor = matcher.cursor(text);
            assertFalse(cursor.lookingAt());
            text.setCharAt(200, 'c');
            assertTrue(cursor.lookingAt());
        }
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void movingTheCursorUnderAStreamOrAReplacerIsNoticed(RegexMatcher matcher) {
        MatchCursor cursor = matcher.cursor("xxx");
        assertThrows(
                ConcurrentModificationException.class, () -> cursor.results().forEach(match -> cursor.reset()));
        assertThrows(ConcurrentModificationException.class, () -> cursor.replaceAll(match -> "" + cursor.find()));
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void describesItsPatternAndTakesAnyText(RegexMatcher matcher) {
        assertEquals(2, matcher.groupCount());
        assertEquals(Map.of("n", 1), matcher.namedGroups());
        assertTrue(matcher.asPredicate().test("axb"));
        assertFalse(matcher.asMatchPredicate().test("axb"));
        assertArrayEquals(new String[] {"a", "b"}, matcher.split(CharBuffer.wrap("axzb")));
    }

    @ParameterizedTest
    @FieldSource("LINEAR")
    void booleanMethodsAndAReusedCursorAllocateNothing(RegexMatcher matcher) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        MatchCursor cursor = matcher.cursor("");
        int rounds = 10_000;
        long before = 0;
        int found = 0;
        // The first half lets the pattern unpack its tables and the JVM settle.
        for (int round = -rounds; round < rounds; round++) {
            before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            found += matcher.matches("xz") && matcher.lookingAt("xy") && matcher.find("\u4E2Dx") ? 1 : 0;
            for (cursor.reset("x xz x"); cursor.find(); ) {
                found += cursor.end(1) - cursor.start(1);
            }
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals(8 * rounds, found);
        // The JVM itself may allocate a little when it links or compiles.
        assertTrue(allocated < rounds, allocated + " bytes");
    }

    @ParameterizedTest
    @FieldSource("ALL")
    @SuppressWarnings("UnnecessaryStringBuilder") // The type of the text is what is tested.
    void aBuilderIsReplacedAndSplitLikeItsString(RegexMatcher matcher) {
        CharSequence text = new StringBuilder("axzbxcx");
        assertEquals("a<x>b<x>c<x>", matcher.replaceAll(text, "<$1>"));
        assertEquals(List.of("a", "b", "c"), List.of(matcher.split(text)));
        assertEquals(List.of("a", "bxcx"), List.of(matcher.split(text, 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5000})
    void aSnapshotShowsTheTextAsItIsNow(int length) {
        StringBuilder text = new StringBuilder("1".repeat(length));
        MatchCursor cursor = Matchers.variants("(\\d)\\d+").get(0).cursor(text);
        assertTrue(cursor.matches());
        Match before = cursor.toMatchResult();
        text.setCharAt(0, '3');
        assertTrue(cursor.matches());
        assertEquals(text.toString(), cursor.toMatchResult().group());
        assertEquals("1", before.group(1));
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void aNullTemplateAndAnUnknownNameFailAsInTheJdk(RegexMatcher matcher) {
        assertEquals("none", matcher.replaceAll("none", (String) null));
        assertThrows(NullPointerException.class, () -> matcher.replaceAll("x", (String) null));
        assertThrows(NullPointerException.class, () -> matcher.replaceFirst("none", (String) null));
        assertThrows(IllegalStateException.class, () -> matcher.cursor("").group("unknown"));
        assertThrows(
                IllegalArgumentException.class,
                () -> matcher.cursor("").toMatchResult().group("unknown"));
    }
}
