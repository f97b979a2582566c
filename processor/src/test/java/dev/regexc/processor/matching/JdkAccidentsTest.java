package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.processor.testing.Matchers;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the JDK's answer is an accident of its implementation, ours is that of the accepted path. */
class JdkAccidentsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (?:(\\w)-)*\\w-! :: a-b-! :: 0-5 0-1
            (?:(\\d)x)*! :: 1x ! :: 3-4 unset
            (?:(xy)){2,}xy :: xyxyxy :: 0-6 2-4
            (?:(x)){1}y|.* :: xz :: 0-2 unset
            (())*?[xy] :: zx :: 1-2 unset unset
            (?>(x))z|.* :: xy :: 0-2 unset
            (x)++z|.* :: xy :: 0-2 unset
            (?=(x))z|.* :: xy :: 0-2 unset
            (?!(x)).|.* :: xy :: 0-2 unset
            (?:(\\d)+,)* :: 12,34, :: 0-6 4-5
            (?<=w+x+)y :: wxxy :: 3-4
            (?<!w+x+)y :: wxxy :: none
            (?<=w{0,5}x+)y :: wxxy :: 3-4
            (?<=\\x{1F680})y :: \uD83D\uDE80y :: 2-3
            (?<=\\p{So})y :: \uD83D\uDE80y :: 2-3
            """)
    void theFirstMatchIsThatOfTheAcceptedPath(String pattern, String text, String expected) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            assertEquals(
                    expected,
                    matcher.findFirst(text).map(JdkAccidentsTest::spans).orElse("none"));
        }
    }

    private static String spans(Match match) {
        StringJoiner spans = new StringJoiner(" ");
        for (int group = 0; group <= match.groupCount(); group++) {
            spans.add(match.start(group) < 0 ? "unset" : match.start(group) + "-" + match.end(group));
        }
        return spans.toString();
    }

    @Test
    void aLongLoopNeedsNoStack() {
        for (RegexMatcher matcher : Matchers.variants("(x|y)*")) {
            assertEquals(
                    99_999, matcher.match("xy".repeat(50_000)).orElseThrow().start(1));
        }
    }

    @Test
    void aRegionThatCutsAPairSeesALoneSurrogate() {
        for (RegexMatcher matcher : Matchers.variants(".")) {
            assertTrue(matcher.cursor("\uD83D\uDE80").region(0, 1).matches());
        }
    }

    @Test
    void anAnchorInALookbehindDoesNotMoveTheStart() {
        for (RegexMatcher matcher : Matchers.variants("(?<=^a)x")) {
            MatchCursor cursor = matcher.cursor("ax").region(1, 2).useTransparentBounds(true);
            assertTrue(cursor.lookingAt());
            assertEquals(1, cursor.start());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\d++", "(?>\\d+)", "(?=\\d)\\d+"})
    void aFailedAttemptDoesNotMoveTheNextSearch(String pattern) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            MatchCursor cursor = matcher.cursor("12 34");
            assertFalse(cursor.matches());
            assertTrue(cursor.find());
            assertEquals("12", cursor.group());
        }
    }

    @Test
    void aLiteralDoesNotMatchFromInsideItsFirstPair() {
        for (RegexMatcher matcher : Matchers.variants("\uD83D\uDE80abc")) {
            assertTrue(matcher.findFirst("\uD83D\uDE80abc!", 1).isEmpty());
        }
    }
}
