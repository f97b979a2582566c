package dev.regexc.processor.matching;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.Oracle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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

    private static final List<String> SETS = List.of("a", "[ab]", "[^c#]", "[a\uD83D\uDE80]");
    private static final List<String> COUNTS =
            List.of("*", "+", "*?", "+?", "*+", "{3}", "{0,4}", "{2,7}", "{0,4}?", "{2,7}?", "{1,5}+");
    private static final List<String> PIECES = List.of("a", "a", "aaaa", "b", "ab", "c", " ", "\uD83D\uDE80");

    private final Random random = new Random(1);

    @Test
    void whatItRemembersChangesNoAnswer() {
        List<Plan> plans = SHAPES.stream()
                .flatMap(shape -> Stream.generate(() -> fill(shape)).limit(5))
                .map(pattern -> Matchers.plan(WASTE + "(?:" + pattern + ")", 0, new Options(false, true)))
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
