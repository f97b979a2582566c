package dev.regexc.compiler.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Plans;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static AutomatonPlan plan(String pattern) {
        return (AutomatonPlan) Plans.plan(pattern, 0, Options.DEFAULT);
    }

    private static EnginePlan engines(String pattern) {
        return EnginePlan.of(plan(pattern), Use.ALL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            needle :: "needle"
            \\w+@\\w* :: "@"
            \\w+@\\w+ :: of 2 chars
            (?s)<script.*?</script> :: "<script"
            (?i)needle :: of 6 chars
            red apple|green pear|blue plum :: of 9 chars
            think[\\s\\S]*garden|garden[\\s\\S]*think :: an uncommon sequence
            .{1,80}$ :: walks back
            \\w+ :: none
            ^needle :: none
            \\Gneedle|pin :: none
            """)
    void choosesAPrefilterFromWhatMatchesMustContain(String pattern, String expected) {
        String chosen =
                engines(pattern).prefilter().map(PrefilterPlan::explanation).orElse("none");
        assertTrue(chosen.contains(expected), chosen);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\w+@\\w+\\.com :: @
            (?:POST|PUT) :: P
            (?:a\\d+=|b.*=)x? :: =
            (?i)needle :: none
            (?=@)\\w+|@ :: none
            """)
    void findsTheRarestCharThatEveryMatchContains(String pattern, String expected) {
        assertEquals(
                expected, engines(pattern).requiredChar().map(String::valueOf).orElse("none"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            Foo/\\d+ Bar :: [[foo/], [ bar]]
            (?:cat|dog)s? :: [[cat, cats, dog, dogs]]
            \\d\\d(?:alpha.*|.*beta) :: [[alpha, beta]]
            \\w+ :: []
            """)
    void spellsWhatEveryMatchContainsAsClauses(String pattern, String expected) {
        assertEquals(expected, Clauses.of(plan(pattern).required()).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (a+)b :: MATCHES :: [WHOLE] :: false
            (a+)b :: PARSE :: [GROUPS] :: false
            a+b :: PARSE :: [WHOLE] :: false
            (?=(a))a :: PARSE :: [WHOLE, GROUPS] :: true
            (a+)b :: LOOKING_AT :: [PREFIX] :: false
            (a+)b :: EXTRACT :: [SEARCH] :: true
            ^(a+)b :: FIND :: [PREFIX] :: true
            (a{1,9})(a{1,9})(a{1,9})(c) :: FIND :: [SEARCH] :: true
            (a{1,9})(a{1,9})(a{1,9})(c) :: EXTRACT :: [PREFIX, SEARCH] :: true
            (a)|(b)|(c)|(d)|(e)|(f)|(g)|(h)|(i)|(j) :: EXTRACT :: [SEARCH] :: true
            """)
    void plansOnlyWhatAUseCanReach(String pattern, Use use, String jobs, boolean backtracks) {
        EnginePlan engines = EnginePlan.of(plan(pattern), Set.of(use));
        assertEquals(jobs, engines.tables().keySet().toString());
        assertEquals(backtracks, engines.backtracks());
    }

    @Test
    void theWindowOfALongLiteralIsItsEnd() {
        String end = "0123456789abcdef".repeat(4);
        String chosen = engines("start" + end).prefilter().orElseThrow().explanation();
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
        assertTrue(Stream.of(Job.values()).allMatch(job -> plan.table(job).isEmpty()));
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
                ((AutomatonPlan) Plans.plan(pattern, 0, new Options(false, false)))
                        .traits()
                        .toString());
    }

    @Test
    void acceleratorsCanBeSwitchedOff() {
        AutomatonPlan plan = (AutomatonPlan) Plans.plan("\"([^\"]*)\"", 0, new Options(false, false));
        EnginePlan engines = EnginePlan.of(plan, Use.ALL);
        assertTrue(engines.prefilter().isEmpty());
        assertTrue(engines.requiredChar().isEmpty());
        assertFalse(engines.batches());
    }

    @Test
    void anExplodingPatternSaysThatItHasNoTables() {
        AutomatonPlan plan = plan("[ab]*a[ab]{24}");
        assertTrue(Stream.of(Job.values()).allMatch(job -> plan.table(job).isEmpty()));
        assertTrue(plan.explanation(Use.ALL).toString().contains("in place of a table"));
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
