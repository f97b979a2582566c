package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.load.PlannedPattern;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.RandomPatterns;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The backtracker switches its memo on only after much wasted work, which short texts seldom cause. So each pattern here
 * begins with a lookahead that wastes that much on the start of each text.
 */
class MemoTest {
    private static final String WASTE = "(?!^#*#*#*!)";
    private static final String WASTED_ON = "#".repeat(24);

    /** Each % becomes a random loop. */
    private static final List<String> SHAPES = List.of(
            "%%",
            "(%)%c",
            "(%|%){1,3}?c",
            "(?:%b)*(%)$",
            "(?=(%)%c).",
            "(?!%c)%",
            "(?=(?:%b|a)+c)%",
            "(?>%|b)%",
            "\\G%|%c",
            "(?<=\\G.?)%",
            "(?<!a[ab]{0,3})%",
            "(?<=(b[ab]{0,3}))%",
            "%\\b|%\\B");

    private static final List<String> SETS = List.of("a", "[ab]", "[^c#]", "([ab])", "[a\uD83D\uDE80]");
    private static final List<String> COUNTS =
            List.of("*", "+", "*?", "+?", "*+", "{3}", "{0,4}", "{2,7}", "{0,4}?", "{2,7}?", "{1,5}+");
    private static final List<String> PIECES = List.of("a", "a", "aaaa", "b", "ab", "c", " ", "\uD83D\uDE80");

    private final Random random = new Random(1);

    @Test
    void whatItRemembersChangesNoAnswer() {
        List<Plan> plans = SHAPES.stream()
                .flatMap(shape -> Stream.generate(() -> fill(shape)).limit(5))
                .map(pattern -> Plans.plan(WASTE + "(?:" + pattern + ")", 0, new Options(false, true)))
                .toList();
        List<RegexMatcher> matchers = Matchers.compile(plans);
        Oracle oracle = new Oracle(0.05, 0);
        for (int i = 0; i < plans.size(); i++) {
            List<String> texts = Stream.generate(this::text).limit(5).toList();
            oracle.compare(plans.get(i).pattern(), List.of(matchers.get(i)), texts);
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** The empty matches make searches start everywhere, also inside pairs, with what the earlier ones have learned. */
    @Test
    void norDoesItInRandomLookaheads() {
        RandomPatterns patterns = new RandomPatterns(random);
        Oracle oracle = new Oracle(0.1, 0.01);
        for (int left = Boolean.getBoolean("slow") ? 1_000 : 50; left > 0; ) {
            String text = WASTE + "(?:(?!.*(?:%s)[^a])()|)".formatted(patterns.pattern());
            try {
                Plan plan = Planner.plan(Parser.parse(text, 0), false, new Options(false, true));
                List<String> texts = Samples.of(plan.pattern().root(), 4, random).stream()
                        .map(sample -> WASTED_ON + sample + "\n\uD83D\uDE80")
                        .toList();
                oracle.compare(plan.pattern(), List.of(PlannedPattern.of(plan)), texts);
                left--;
            } catch (PatternException invalid) {
                // Try another.
            }
        }
        oracle.assertNoDifferences();
    }

    /** A run may end inside a pair only if it starts there, so the ends that failed for another start say nothing of that. */
    @ParameterizedTest
    @ValueSource(strings = {"(?=[^#]*[^\\x{1F680}]a)", "(?=[^#]*?[^\\x{1F680}]a)", "[^#]*\\B[^\\x{1F680}]a|"})
    void anEndInsideAPairIsStillTried(String loop) {
        // The empty match before the pair makes the next search start inside it.
        Plan plan = Plans.plan(WASTE + "(?:" + loop + "|(?=\\x{1F680}))", 0, new Options(false, true));
        Oracle oracle = new Oracle();
        oracle.compare(plan.pattern(), Matchers.compile(List.of(plan)), List.of(WASTED_ON + "bb\uD83D\uDE80a"));
        oracle.assertNoDifferences();
    }

    /** Each search reads to the end of the text, across many pages of the memo, and the next does so again. */
    @ParameterizedTest
    @ValueSource(strings = {"b(?=(?:a++|b| )*?c)", "b(?!(?:a++|b| )*d)", "b.*?(?:a|ab){2}d|b", "b(?=.*(b|ba) ?c)"})
    void whatItForgetsChangesNoAnswer(String pattern) {
        Plan plan = Plans.plan(pattern, 0, new Options(false, true));
        List<String> words = Stream.generate(() -> "a".repeat(random.nextInt(200)) + pick(List.of("b", " ", "b ")))
                .limit(90)
                .toList();
        String text = String.join("", words) + "bc";
        List<Integer> expected = bounds(Pattern.compile(pattern).matcher(text).results());
        assertTrue(expected.size() > 50);
        assertEquals(expected, bounds(Matchers.compile(List.of(plan)).get(0).findAll(text)));
    }

    private static List<Integer> bounds(Stream<? extends MatchResult> matches) {
        return matches.flatMap(match -> Stream.of(match.start(), match.end(), match.start(match.groupCount())))
                .toList();
    }

    private String fill(String shape) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < shape.length(); i++) {
            pattern.append(shape.charAt(i) == '%' ? pick(SETS) + pick(COUNTS) : shape.substring(i, i + 1));
        }
        return pattern.toString();
    }

    private String text() {
        return WASTED_ON
                + String.join("", Stream.generate(() -> pick(PIECES)).limit(16).toList());
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
