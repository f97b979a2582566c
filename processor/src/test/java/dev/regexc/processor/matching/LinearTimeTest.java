package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.processor.testing.CountingText;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the chars that each operation reads, so it needs no clock. */
class LinearTimeTest {
    private static final int SMALL = 5_000;
    private static final int GROWTH = 8;
    private static final int MAX_READS_PER_CHAR = 400;

    private static final List<BiConsumer<RegexMatcher, CharSequence>> OPERATIONS = List.of(
            RegexMatcher::matches,
            RegexMatcher::find,
            RegexMatcher::match,
            (matcher, text) -> matcher.findAll(text).forEach(match -> match.start(match.groupCount())),
            (matcher, text) -> matcher.replaceAll(text, "-"),
            RegexMatcher::split);

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            .*[^A-Z]|[A-Z] :: A :: A
            (\\w)(?!.*z) :: q :: q
            [a-z]+ing\\d :: ing :: ing
            (x+x+)+y :: x :: x
            \\s+$ :: ' ' :: x
            (.*?),(.*?),(.*?),P :: 1, :: Q
            (?=(\\w+))\\w :: a :: a
            (?=(?:(a)|b)*c). :: ab :: c
            (?<=a.*)b :: b :: b
            (?<=\\G..) :: a :: a
            \\G.*z|a :: a :: a
            (?>a*)b|a :: a :: a
            (?<=(?=a*$).)a :: a :: a
            \\b. :: \u0308 :: !
            .*foo.*bar|foo :: foo :: !
            [ab]*a[ab]{24}c|a :: abaab :: a
            """)
    void readsGrowLinearly(String pattern, String unit, String ending) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            for (BiConsumer<RegexMatcher, CharSequence> operation : OPERATIONS) {
                long few = reads(matcher, operation, unit.repeat(SMALL / unit.length()) + ending);
                long many = reads(matcher, operation, unit.repeat(GROWTH * SMALL / unit.length()) + ending);
                assertTrue(many <= 1.25 * GROWTH * few, () -> few + " reads grew to " + many);
            }
        }
    }

    private static long reads(RegexMatcher matcher, BiConsumer<RegexMatcher, CharSequence> operation, String text) {
        CountingText counted = new CountingText(text, (long) MAX_READS_PER_CHAR * text.length());
        operation.accept(matcher, counted);
        return counted.reads();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {".*[^A-Z]|[A-Z] :: A", "(\\w)(?!.*z) :: q"})
    void aMillionMatchesThatEachLookToTheEnd(String pattern, String letter) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            assertEquals(1_000_000, matcher.findAll(letter.repeat(1_000_000)).count());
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
    void aSearchInASmallRegionStaysThere() {
        for (RegexMatcher matcher : Matchers.variants("(?<=a)needle\\b")) {
            MatchCursor cursor = matcher.cursor(new CountingText("a".repeat(100_000), 500));
            assertFalse(cursor.region(50_000, 50_020).find());
        }
    }
}
