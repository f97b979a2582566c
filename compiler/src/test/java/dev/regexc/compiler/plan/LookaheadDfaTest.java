package dev.regexc.compiler.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.compiler.load.PlannedPattern;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.RandomPatterns;
import dev.regexc.compiler.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each pattern counts to 200, so that it has no table of its own and runs on the backtracker. */
class LookaheadDfaTest {
    private static final String WORDS = "(?:ab|b1|1!|ca|!c|dd|ee|\\x{1F600}a|\\x{DE00}b)";
    private static final List<String> CHARS =
            List.of("a", "a", "b", "b", "c", "1", "1", "!", " ", "\n", "\r", "\u0301", "\uD83D\uDE00", "\uD83D");

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (?!.*%s).{2,200} :: 1
            (?=.*?%s)(\\w{0,200}) :: 1
            (?m)^(?!.*\\b%s$)(?=[^!]*%<s).{0,200} :: 2
            (?:(?!\\w*%s)(.))+!{0,200} :: 1
            (?=(.{0,200}?)(?!a*%s)b). :: 1
            (?!(?<=a).*%s|^b)\\S{1,200} :: 1
            (?!(?>.*1)%s).{1,200} :: 1
            (?!\\G.*%s).{1,200}? :: 1
            (?!.*%s)\\x{DE00}?a{0,200} :: 1
            (?=.*(%s)).{1,200} :: 0
            (?<=(?!.*%s).)a{1,200} :: 0
            (?!%s).{1,200} :: 0
            """)
    void theAnswersAreThoseOfTheJdk(String shape, int dfas) {
        AutomatonPlan plan = (AutomatonPlan) Plans.plan(shape.formatted(WORDS), 0, Options.DEFAULT);
        assertEquals(dfas, EnginePlan.of(plan, Use.ALL).lookaheads().size());
        Random random = new Random(1);
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(9), 0, CHARS.size())
                        .mapToObj(CHARS::get)
                        .collect(Collectors.joining()))
                .limit(150)
                .toList();
        // The JDK's lookbehind may not reach back over a surrogate pair.
        Oracle oracle = new Oracle(shape.startsWith("(?<=") ? 0.05 : 0, 0);
        compare(oracle, plan, texts);
        oracle.assertNoDifferences();
    }

    @Test
    void soAreThoseOfRandomLookaheads() {
        Random random = new Random(Long.getLong("regexc.seed", 1));
        RandomPatterns patterns = new RandomPatterns(random);
        Oracle oracle = new Oracle(0.05, 0.01);
        for (int left = Integer.getInteger("regexc.patterns", 40); left > 0; ) {
            String text = "(?%s.*?(?:%s|q|r|s|t|u|v|w))(?:%s)#{0,200}"
                    .formatted(random.nextBoolean() ? "=" : "!", patterns.pattern(), patterns.pattern());
            try {
                ParsedPattern pattern = Parser.parse(text, patterns.flags());
                if (Planner.plan(pattern, true, Options.DEFAULT) instanceof AutomatonPlan plan
                        && !EnginePlan.of(plan, Use.ALL).lookaheads().isEmpty()) {
                    compare(oracle, plan, Samples.of(pattern.root(), 12, random));
                    left--;
                }
            } catch (PatternException invalid) {
                // Try another.
            }
        }
        oracle.assertNoDifferences();
    }

    private static void compare(Oracle oracle, AutomatonPlan plan, List<String> texts) {
        Plan withoutTables = Plans.plan(plan.pattern(), new Options(true, true));
        oracle.compare(plan.pattern(), List.of(PlannedPattern.of(plan), PlannedPattern.of(withoutTables)), texts);
    }
}
