package dev.regexc.compiler.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.load.PlannedPattern;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JdkDifferencesTest {
    private static final Pattern FIRST_LINE = Pattern.compile("java\\.util\\.regex matches .* in \"(.*)\" it .*");

    private static final List<String> DIFFERENT = List.of(
            "(?<=:.*:.*/).*",
            "(?<!\\d+\\s*)x",
            "(?<=w{0,5}x+)y",
            "(?<=a|bc*)d",
            "(?<=x(?:ab*)?c)d",
            "id=\\w+(?<!\\d+_*);",
            "(?<=ax*)y\uD83D\uDE80",
            "(?<=\\x{1F680})y",
            "(?<=\\p{So})y",
            "(?<!\\p{L})cat",
            "(?<=a.)y",
            "(?<=^.{3}).",
            "(?<=<.{0,40})>",
            "(?<=\\p{Cs})y",
            "(?<![^\\p{L}])y",
            "\\uDE80xyz");

    @Test
    void theTextInAWarningShowsTheDifference() {
        List<PatternCheck> checks =
                DIFFERENT.stream().map(pattern -> PatternCheck.of(pattern, 0)).toList();
        List<Plan> plans =
                checks.stream().map(check -> check.plan().orElseThrow()).toList();
        List<RegexMatcher> matchers = plans.stream().map(PlannedPattern::of).toList();
        for (int i = 0; i < checks.size(); i++) {
            String pattern = DIFFERENT.get(i);
            List<String> warnings = checks.get(i).warnings();
            assertEquals(1, warnings.size(), pattern);
            Matcher line = FIRST_LINE.matcher(warnings.get(0));
            assertTrue(line.lookingAt(), warnings.get(0));
            String text = unescape(line.group(1));
            assertNotEquals(
                    spans(Pattern.compile(pattern).matcher(text).results()),
                    spans(matchers.get(i).findAll(text)),
                    warnings.get(0));
        }
    }

    private static String unescape(String literal) {
        return Pattern.compile("\\\\u(....)")
                .matcher(literal)
                .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)))
                .translateEscapes();
    }

    private static List<String> spans(Stream<? extends MatchResult> matches) {
        return matches.map(match -> match.start() + "-" + match.end()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?<=\\d{1,3} )x",
                "(?<=x+)y",
                "(?<=key=\\s*)y",
                "(?<=\\s?\\w+)y",
                "(?<=a.*)y",
                "(?<=a+b+c+)y",
                "(?<!\\S)y",
                "(?<=^|[^\\\\])y",
                "(?<=[^\\\\]\\\\)y",
                "(?<=.{1,5})y",
                "(?<=\uD83D\uDE80)y",
                "(?<=a.)\uD83D\uDE80",
                "\\uDE80x",
                "\uD83D\uDE80 launched",
                "(?>(x))z|.*"
            })
    void aPatternThatFindsTheSameMatchesGetsNone(String pattern) {
        assertEquals(List.of(), PatternCheck.of(pattern, 0).warnings());
    }

    @Test
    void withoutATextTheWarningSaysMay() {
        String warning = PatternCheck.of("(?<=a.*b.*c{0,5000})d", 0).warnings().get(0);
        assertTrue(warning.startsWith("java.util.regex may match the lookbehind at index 0 differently\n"), warning);
    }

    @Test
    void aPatternThatRunsOnTheJdkGetsNone() {
        assertEquals(
                List.of(),
                PatternCheck.of("(?<=a+b+)\\X", 0, true, Options.DEFAULT).warnings());
    }
}
