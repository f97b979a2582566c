package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Job;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table loop has a way for each kind of step: to the same state, to the next row, with moves, past Latin-1. */
class TableLoopTest {
    private static final List<String> PARTS = List.of(
            "abcabdabcabe",
            "(?i:a long literal)",
            "(?:0123456789)?abcdefghijk",
            "[0-9a-f]{12}",
            "abcde\u4E2Dfghij\uD83D\uDE80klmnopqrstu",
            "(\\d+).(\\d+).",
            "(\\w)+",
            "(.)*?",
            "(.*)(.)(.)",
            "(\\s*)\\b",
            "[^a]*",
            "[\u4E00-\u9FFF]+",
            "([\u4E2D\uD83D\uDE80\uD83D])*",
            "[\\x{1F600}-\\x{1F6FF}\\x{DE80}]+");

    private final Random random = new Random(1);

    /** The loop is fastest where a char leads to the next row. */
    @Test
    void theRowsOfALiteralFollowEachOther() {
        String literal = "a literal of some length";
        AutomatonPlan plan = (AutomatonPlan) Plans.plan("\\d*" + literal, 0, Options.DEFAULT);
        TaggedDfa dfa = plan.table(Job.WHOLE).orElseThrow().dfa();
        int state = dfa.next(dfa.start(), plan.alphabet().classOf('a'));
        for (int i = 1; i < literal.length(); i++) {
            assertEquals(state + 1, dfa.next(state++, plan.alphabet().classOf(literal.charAt(i))));
        }
    }

    @Test
    void longLiteralsAndLoopsGiveTheAnswersOfTheJdk() {
        List<Plan> plans = IntStream.range(0, Integer.getInteger("regexc.patterns", 3 * PARTS.size()))
                .mapToObj(i -> PARTS.get(i % PARTS.size()) + PARTS.get(random.nextInt(PARTS.size())))
                .map(pattern -> Plans.plan(pattern, 0, Options.DEFAULT))
                .toList();
        List<RegexMatcher> matchers = Matchers.compile(plans);
        Oracle oracle = new Oracle();
        for (int i = 0; i < plans.size(); i++) {
            ParsedPattern pattern = plans.get(i).pattern();
            List<String> texts = Samples.of(pattern.root(), 4, random).stream()
                    .flatMap(text -> Stream.of(text, stretched(text)))
                    .toList();
            oracle.compare(pattern, List.of(matchers.get(i)), texts);
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** The text with up to three of its chars many times over. Those may cut a pair. */
    private String stretched(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(3));
        return text.substring(0, from) + text.substring(from, to).repeat(10 + random.nextInt(20)) + text.substring(to);
    }
}
