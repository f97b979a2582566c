package dev.regexc.processor.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.processor.automata.TaggedDfa.Move;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static AutomatonPlan plan(String pattern) {
        return (AutomatonPlan) Matchers.plan(pattern, 0, Options.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            needle :: "needle"
            \\w+@\\w* :: "@"
            \\w+@\\w+ :: 2 chars in a row
            (?s)<script.*?</script> :: "<script"
            (?i)needle :: 6 chars in a row
            red apple|green pear|blue plum :: 9 chars in a row
            .{1,80}$ :: walks back
            \\w+ :: none
            ^needle :: none
            \\Gneedle|pin :: none
            """)
    void choosesAPrefilterFromWhatMatchesMustContain(String pattern, String expected) {
        String chosen = plan(pattern).prefilter().map(Prefilter::explanation).orElse("none");
        assertTrue(chosen.contains(expected), chosen);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (\\w+)=("[^"]*"|\\d+) :: true
            (.*?); :: true
            \\w+=\\d+ :: false
            (.*); :: false
            (.*?)(?:,|$) :: true
            (.{1,80})(?:\\s+|$) :: false
            (a1|\\w2) :: false
            (?=a)(\\w) :: false
            """)
    void writesCodeForGroupsWhereTheNextCharIsAGoodGuide(String pattern, boolean expected) {
        assertEquals(expected, plan(pattern).path().isPresent());
    }

    @Test
    void theWindowOfALongLiteralIsItsEnd() {
        String end = "0123456789abcdef".repeat(4);
        String chosen = plan("start" + end).prefilter().orElseThrow().explanation();
        assertTrue(chosen.contains('"' + end + '"'), chosen);
    }

    @Test
    void aLoopOverACapturedClassIsARun() {
        assertEquals(1, plan("((a|b)){2,500}").counted().runs().size());
    }

    @Test
    void aLongCountOverOneClassIsOneState() {
        AutomatonPlan plan = plan("(?s).{1,131072}");
        assertEquals(2, plan.counted().size());
        assertTrue(plan.tables().isEmpty());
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
        assertTrue(plan.prefilter().isEmpty());
        assertTrue(plan.path().isEmpty());
        assertFalse(plan.traits().contains(Trait.ACCELERATED));
    }

    @Test
    void anExplodingPatternSaysThatItHasNoTables() {
        AutomatonPlan plan = plan("[ab]*a[ab]{24}");
        assertTrue(plan.tables().isEmpty());
        assertTrue(plan.explanation().toString().contains("in place of a table"));
    }

    @ParameterizedTest
    @CsvSource({"a^b, true", "^a\\bb, true", "(?=a)b, true", "a$\\nb, true", "a$\\n, false", "(?<=a)b, false"})
    void knowsWhatCanNeverMatch(String pattern, boolean never) {
        assertEquals(never, plan(pattern).neverMatches());
    }

    @ParameterizedTest
    @CsvSource({
        "(.)\\1, backreference \\1",
        "((?:ab){1000}){1000}, '200,000 NFA states'",
        "(?<=\\Ga*)b, unbounded length"
    })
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
