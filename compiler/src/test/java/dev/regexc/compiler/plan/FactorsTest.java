package dev.regexc.compiler.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.load.PlannedPattern;
import dev.regexc.compiler.plan.Factors.Factor;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules for passwords, whose lookaheads are checked by several DFAs in turn. */
class FactorsTest {
    private static final List<String> CONDITIONS = List.of(
            "(?=.*\\d)",
            "(?=.*[a-c])",
            "(?!.*(?<x>[ab1])\\k<x>\\k<x>)",
            "(?!.*(?:ab|b1|1!))",
            "(?=.{3,6}$)",
            "(?!a)",
            "(?=(?:.*a){2})",
            "(?!.*\\b!)",
            "(?=(a+))");
    private static final List<String> BODIES = List.of(
            ".{2,7}",
            "[a-c1!]*",
            "(?:(?<y>[ab1!])(?!\\k<y>))+",
            "(?:a(?!a)|b(?!1)|[1!])+",
            "(?:a(?=b)|ab|[b1!])*",
            "(\\w+)!?",
            "(?>a*(?!b))[ab1]*",
            "(?:(?!ab).){1,5}");

    private final Random random = new Random(1);

    @Test
    void aTextPassesAllTheFactorsJustIfItMatches() {
        int split = 0;
        for (int i = 0; i < 150; i++) {
            String rule = rule();
            Pattern jdk = Pattern.compile(rule);
            // So small a limit splits every rule as far as it goes.
            List<Factor> factors = Factors.of(Plans.parse(rule, 0).root(), Options.DEFAULT, 1);
            split += factors.size() > 2 ? 1 : 0;
            for (String text : factors.isEmpty() ? List.<String>of() : texts(200)) {
                assertEquals(
                        jdk.matcher(text).matches(),
                        factors.stream().allMatch(factor -> accepts(factor, text)),
                        rule + " on " + text);
            }
        }
        assertTrue(split > 100, split + " rules were split");
    }

    @ParameterizedTest
    @ValueSource(strings = {"^%s.{3,64}$", "%s[ -~]{3,64}", "^%s(.{3,64})\\z", "\\A%s(\\w{2,40})!?"})
    void largeRulesGiveTheAnswersOfTheJdk(String shape) {
        ParsedPattern pattern = Plans.parse(shape.formatted("(?=.*\\d)(?=.*[a-z])(?!.*(\\w)\\1\\1)"), 0);
        AutomatonPlan plan = (AutomatonPlan) Plans.plan(pattern.text(), 0, Options.DEFAULT);
        assertTrue(EnginePlan.of(plan, Use.ALL).factors().size() > 1);
        // The JDK leaks the groups of a lookahead from a start that has failed.
        Oracle oracle = new Oracle(0.05, 0);
        oracle.compare(pattern, List.of(PlannedPattern.of(plan)), texts(300));
        oracle.assertNoDifferences();
    }

    private String rule() {
        return pick(List.of("", "^"))
                + Stream.generate(() -> pick(CONDITIONS))
                        .distinct()
                        .limit(1 + random.nextInt(3))
                        .collect(Collectors.joining())
                + pick(BODIES)
                + pick(List.of("", "$", "\\z"));
    }

    private List<String> texts(int count) {
        List<String> chars = List.of("a", "a", "a", "b", "b", "b", "c", "1", "1", "1", "!", "\n");
        return Stream.generate(() -> Stream.generate(() -> pick(chars))
                        .limit(random.nextInt(8))
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static boolean accepts(Factor factor, String text) {
        TaggedDfa dfa = factor.table().dfa();
        int state = dfa.start();
        for (int i = 0; i < text.length(); i++) {
            state = dfa.next(state, factor.alphabet().classOf(text.charAt(i)));
        }
        return dfa.next(state, factor.alphabet().endColumn()) == TaggedDfa.ACCEPT;
    }
}
