package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.plan.Streaks;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.Oracle;
import dev.regexc.processor.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table takes long literals and long loops in loops of their own, which short patterns and texts never start. */
class StreakTest {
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

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            short :: 0
            a literal of some length :: 1
            (\\w+) :: 0
            (\\w)+ :: 1
            (\\d+)(\\d)(\\d) :: 2
            """)
    void aStreakSaysHowManyOfItsTurnsLeaveATrace(String pattern, int most) {
        AutomatonPlan plan = (AutomatonPlan) Matchers.plan(pattern, 0, Options.DEFAULT);
        TaggedDfa dfa = plan.tables().get(Job.PREFIX).dfa();
        Streaks streaks = new Streaks(dfa);
        IntStream all = IntStream.range(TaggedDfa.FIRST_LIVE, dfa.size())
                .flatMap(state -> IntStream.range(0, dfa.columns()).map(column -> streaks.at(state, column)));
        assertEquals(most, all.max().orElseThrow());
    }

    @Test
    void aStreakChangesNoAnswer() {
        // A lookahead keeps generated code from doing the tables' work.
        List<Plan> plans = IntStream.range(0, Integer.getInteger("regexc.patterns", 3 * PARTS.size()))
                .mapToObj(i -> "(?!!)" + PARTS.get(i % PARTS.size()) + PARTS.get(random.nextInt(PARTS.size())))
                .map(pattern -> Matchers.plan(pattern, 0, Options.DEFAULT))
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
