package dev.regexc.processor.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.processor.automata.Dfa.Move;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static AutomatonPlan plan(String pattern) {
        return (AutomatonPlan) Matchers.plan(pattern, 0, Options.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            needle :: literal needle
            \\w+@\\w+ :: literal @
            (?:foo-1|foo-2)\\d :: literal foo-
            (?i)needle :: window 6
            red apple|green pear|blue plum :: window 9
            \\w+ :: none
            ^needle :: none
            \\Gneedle|pin :: none
            """)
    void choosesAPrefilterFromWhatMatchesMustContain(String pattern, String expected) {
        Optional<String> chosen = plan(pattern)
                .prefilter()
                .map(filter -> filter instanceof LiteralFilter literal
                        ? "literal " + literal.literal()
                        : "window " + ((WindowFilter) filter).sets().size());
        assertEquals(expected, chosen.orElse("none"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\w+@\\w+ :: SHIFTS
            \\d{4}-\\d\\d-\\d\\d :: PAIRS
            the quick brown fox jumps over the lazy dog :: PLAIN
            """)
    void choosesTheFastestLayoutThatFits(String pattern, Stepping expected) {
        assertEquals(expected, plan(pattern).stepping());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            a|b :: []
            (?:^a|\\Ab) :: [ANCHORED, ASSERTS]
            ^a|b :: [ASSERTS]
            \\Ga :: [ANCHORED, ASSERTS, PREVIOUS_END]
            .*a :: []
            \\B. :: [ASSERTS, INSIDE_PAIRS]
            """)
    void findsTraits(String pattern, String expected) {
        assertEquals(
                expected,
                ((AutomatonPlan) Matchers.plan(pattern, 0, new Options(false, false)))
                        .traits()
                        .toString());
    }

    @Test
    void acceleratorsCanBeSwitchedOff() {
        AutomatonPlan plan = (AutomatonPlan) Matchers.plan("\"([^\"]*)\"", 0, new Options(false, false));
        assertEquals(Stepping.PLAIN, plan.stepping());
        assertTrue(plan.prefilter().isEmpty());
        assertTrue(plan.tables().values().stream()
                .allMatch(table -> table.shortcuts().isEmpty()));
        assertFalse(
                plan("\"([^\"]*)\"").table(Job.SEARCH).orElseThrow().shortcuts().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"\\d+, 1", "<[^>]+>, 1", "[a-z]+, 0"})
    void anIdleSearchScansOnlyForRareChars(String pattern, int scans) {
        assertEquals(
                scans,
                plan(pattern).table(Job.SEARCH).orElseThrow().idleShortcuts().size());
    }

    @Test
    void anExplodingPatternSaysThatItUsesTheLazyDfa() {
        AutomatonPlan plan = plan("[ab]*a[ab]{24}");
        assertTrue(plan.tables().isEmpty());
        assertTrue(plan.explanation().toString().contains("lazy DFA"));
    }

    @ParameterizedTest
    @CsvSource({"a^b, true", "^a\\bb, true", "(?=a)b, true", "a$\\nb, true", "a$\\n, false", "(?<=a)b, false"})
    void knowsWhatCanNeverMatch(String pattern, boolean never) {
        assertEquals(never, plan(pattern).neverMatches());
    }

    @ParameterizedTest
    @CsvSource({"(.)\\1, backreference \\1", "(a{1000}){1000}, '200,000 NFA states'", "(?<=\\Ga*)b, unbounded length"})
    void backtracksOnlyWhenAllowedAndNeeded(String pattern, String reason) throws PatternException {
        String message = assertThrows(
                        PatternException.class, () -> Planner.plan(Parser.parse(pattern, 0), false, Options.DEFAULT))
                .getMessage();
        assertTrue(message.contains(reason) && message.contains("allowBacktracking = true"), message);
        assertInstanceOf(BacktrackingPlan.class, Planner.plan(Parser.parse(pattern, 0), true, Options.DEFAULT));
        assertInstanceOf(AutomatonPlan.class, Planner.plan(Parser.parse("a+", 0), true, Options.DEFAULT));
    }

    @Test
    void aSwapGoesThroughTheScratchRegister() {
        assertEquals(
                List.of(new Move(9, 0), new Move(0, 1), new Move(1, 9)),
                Actions.sequence(List.of(new Move(0, 1), new Move(1, 0)), 9));
    }
}
