package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.testing.Heat;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the threshold that users run, a pattern changes engines between calls, and in the middle of a cursor's text. */
class WarmingTest {
    private static final int PAST_THE_THRESHOLD = 5 << 21;

    @ParameterizedTest
    @ValueSource(strings = {"(\\w+)@(\\w+)\\.com\\b", "\"([^\"]{0,40})\"(?!,)"})
    void answersDoNotChangeOnTheWayFromColdToHot(String regex) {
        ParsedPattern pattern = Matchers.parse(regex, 0);
        RegexMatcher matcher = Matchers.generate(List.of(Matchers.plan(regex, 0, Options.DEFAULT)))
                .matcher(0, Heat.COLD.runtime());
        List<String> samples = Samples.of(pattern.root(), 200, new Random(1));
        String page = String.join(" ", samples) + " ";
        String book = page.repeat(PAST_THE_THRESHOLD / page.length() + 1);

        Matcher jdk = Pattern.compile(regex).matcher(book);
        Matcher whole = jdk.pattern().matcher("");
        MatchCursor cursor = matcher.cursor(book);
        for (int turn = 0; jdk.find(); turn++) {
            assertTrue(cursor.find());
            assertEquals(jdk.start(), cursor.start());
            assertEquals(jdk.end(), cursor.end());
            assertEquals(jdk.end(1), cursor.end(1));
            String sample = samples.get(turn % samples.size());
            assertEquals(whole.reset(sample).matches(), matcher.matches(sample), sample);
        }
        assertFalse(cursor.find());
    }
}
