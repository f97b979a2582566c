package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.testing.CountingText;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Slow;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.RuntimeCopy;
import dev.regexc.processor.testing.Steps;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts the {@link Steps} of each operation, so it needs no clock, and stops an operation that takes too many. The
 * timeout is only for a blow-up inside the JDK, where nothing counts.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinearTimeTest {
    private static final int SMALL = 4_000;
    private static final int GROWTH = 8;
    private static final int MAX_STEPS_PER_CHAR = 2_000;

    private static final ClassLoader RUNTIME = RuntimeCopy.counting();

    private static final List<BiConsumer<RegexMatcher, CharSequence>> OPERATIONS = List.of(
            RegexMatcher::matches,
            RegexMatcher::find,
            RegexMatcher::match,
            (matcher, text) -> matcher.findAll(text).forEach(match -> match.start(match.groupCount())),
            (matcher, text) -> matcher.replaceAll(text, "-"),
            RegexMatcher::split,
            LinearTimeTest::scanCharByChar);

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            .*[^A-Z]|[A-Z] :: A :: A
            (\\w)(?!.*z) :: q :: q
            [a-z]+ing\\d :: ing :: ing
            (x+x+)+y :: x :: x
            (['"])(.*?)\\1! :: a" :: a
            \\s+$ :: ' ' :: x
            (.*?),(.*?),(.*?),P :: 1, :: Q
            (?!.*([a-h])\\1z)\\w{1,200}? :: ab :: a
            (?=(\\w+))\\w :: a :: a
            (?=(?:(a)|b)*c). :: ab :: c
            (?<=a.*)b :: b :: b
            (?<=(a*)\\b) :: a :: a
            (?<=(a+)(?=a))a :: a :: a
            .*(?<=(a\\s*))!? ?b :: 'a ' :: a
            (?<=\\G..) :: a :: a
            \\G.*z|a :: a :: a
            (?<=\\G.)|\\G(?<=a)a* :: a :: a
            (?>a*)b|a :: a :: a
            (?<=(?=a*$).)a :: a :: a
            \\b. :: \u0308 :: !
            .*foo.*bar|foo :: foo :: !
            (a|b)+(.)*?(b)+c :: ab :: a
            (?:a.*?(?:b|bb){1,3}c|a.*(?:b|bb){1,3}d)e :: abbcabbd :: a
            [ab]*a[ab]{24}c|a :: abaab :: a
            """)
    void stepsGrowLinearly(String pattern, String unit, String ending) {
        String small = unit.repeat(SMALL / unit.length()) + ending;
        String large = unit.repeat(GROWTH * SMALL / unit.length()) + ending;
        int turn = 0;
        for (RegexMatcher matcher : counting(pattern)) {
            for (BiConsumer<RegexMatcher, CharSequence> operation : OPERATIONS) {
                UnaryOperator<CharSequence> type = turn++ % 5 == 0 ? CharBuffer::wrap : UnaryOperator.identity();
                long few = steps(matcher, operation, type.apply(small));
                long many = steps(matcher, operation, type.apply(large));
                // On a long text a memo is dropped and rebuilt at each halving of what is left, which doubles its cost.
                assertTrue(many <= 2 * GROWTH * few + large.length(), () -> few + " steps grew to " + many);
            }
        }
    }

    private static void scanCharByChar(RegexMatcher matcher, CharSequence text) {
        Reader in = new StringReader(text.toString()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 1));
            }
        };
        assertDoesNotThrow(() -> matcher.replaceAll(in, "-", Writer.nullWriter()));
    }

    private static List<RegexMatcher> counting(String pattern) {
        return Matchers.generate(Matchers.plans(List.of(Plans.parse(pattern, 0))))
                .matchers(RUNTIME);
    }

    private static long steps(
            RegexMatcher matcher, BiConsumer<RegexMatcher, CharSequence> operation, CharSequence text) {
        return Steps.count((long) MAX_STEPS_PER_CHAR * text.length(), () -> operation.accept(matcher, text));
    }

    @ParameterizedTest
    @ValueSource(strings = {".{1,%d}$", "a.{0,%d}b\\b", "a.{1,%d}?[bc]", "(a){%d}[bc]", "(.){2,%d}[bc]"})
    void stepsDoNotGrowWithACount(String pattern) {
        String text = "a".repeat(GROWTH * SMALL);
        List<RegexMatcher> small = counting(pattern.formatted(256));
        List<RegexMatcher> large = counting(pattern.formatted(16 * 256));
        for (int i = 0; i < small.size(); i++) {
            long few = steps(small.get(i), RegexMatcher::findFirst, text);
            long many = steps(large.get(i), RegexMatcher::findFirst, text);
            assertTrue(many <= 2 * (few + text.length()), () -> few + " steps grew to " + many);
        }
    }

    @Test
    void aBlowUpIsStopped() {
        RegexMatcher matcher = counting("[ab]*c").get(0);
        String text = "a".repeat(GROWTH * SMALL);
        BiConsumer<RegexMatcher, CharSequence> fromEveryIndex = (m, t) -> {
            for (int i = 0; i < t.length(); i++) {
                assertFalse(m.cursor(t).find(i));
            }
        };
        assertThrows(Steps.TooMany.class, () -> steps(matcher, fromEveryIndex, text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {".*[^A-Z]|[A-Z] :: A", "(\\w)(?!.*z) :: q"})
    @Slow
    void aMillionMatchesThatEachLookToTheEnd(String pattern, String letter) {
        for (RegexMatcher matcher : counting(pattern)) {
            steps(matcher, (m, text) -> assertEquals(1_000_000, m.findAll(text).count()), letter.repeat(1_000_000));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)b", "\\bab(?=-)", "(?<!x)(a|ab)+?", "[ab]*a[ab]{24}|ab", "a++b"})
    void aMatchAtTheStartDoesNotCostAPass(String pattern) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            CountingText text = new CountingText("ab-" + "c".repeat(100_000), 200);
            assertTrue(matcher.find(text));
            assertEquals(0, matcher.findFirst(text).orElseThrow().start());
        }
    }

    @Test
    void aSearchFromAnIndexLooksBackOnlyAsFarAsItMust() {
        for (RegexMatcher matcher : Matchers.variants("(?<=(\\s*))x")) {
            MatchCursor cursor = matcher.cursor(new CountingText("a".repeat(100_000) + "  x", 500));
            assertTrue(cursor.find(100_000));
            assertEquals(100_002, cursor.end(1));
        }
    }

    @Test
    void aSearchInASmallRegionStaysThere() {
        for (RegexMatcher matcher : Matchers.variants("(?<=a)needle\\b")) {
            MatchCursor cursor = matcher.cursor(new CountingText("a".repeat(100_000), 500));
            assertFalse(cursor.region(50_000, 50_020).find());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?<=(?=.*c)(a))a", "(?<=(?!.*c)(a|b))a", "(?<=(a)(?=.*c))"})
    void aLookaheadInALookbehindIsNotRunWhereTheRestOfThatFails(String pattern) {
        for (RegexMatcher matcher : counting(pattern)) {
            for (String unit : List.of("\uD83D\uDE00", "x")) {
                steps(matcher, LinearTimeTest::lookAtEachIndex, unit.repeat(SMALL));
            }
        }
    }

    private static void lookAtEachIndex(RegexMatcher matcher, CharSequence text) {
        MatchCursor cursor = matcher.cursor(text).useTransparentBounds(true);
        for (int i = 0; i < text.length(); i++) {
            assertFalse(cursor.region(i, text.length()).lookingAt());
        }
    }
}
