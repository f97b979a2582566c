package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.RuntimeCopy;
import dev.regexc.processor.testing.Steps;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An accelerator changes no answer, so these tests look at which loops take the steps. Each fails if one is off. */
class AcceleratorTest {
    private static final ClassLoader RUNTIME = RuntimeCopy.counting();
    private static final String TABLE_LOOP = "DenseDfa.loop";
    private static final String PROSE = "so they went on and on, and it was late when the rain came. ".repeat(200);

    private static RegexMatcher compile(String pattern, Options options) {
        return Matchers.generate(List.of(Plans.plan(pattern, 0, options))).matcher(0, RUNTIME);
    }

    /** The steps of each method while a cursor finds all matches and their groups, once the tables are unpacked. */
    private static Map<String, Long> profile(String pattern, Options options, String text) {
        MatchCursor cursor = compile(pattern, options).cursor(text);
        long expected = Pattern.compile(pattern).matcher(text).results().count();
        Runnable search = () -> {
            long count = 0;
            for (cursor.reset(); cursor.find(); count++) {
                var unused = cursor.start(cursor.groupCount());
            }
            assertEquals(expected, count);
        };
        search.run();
        return Steps.profile(search);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\w+@\\w+ :: me@home :: Bulk.indexOf
            (?i)the weather was fine :: The weather was fine :: Prefilter.skip
            \\d{2,} :: 1984 :: VectorScan.keepRange
            (?i)\\b(?:bridge|castle|forest|pigeon|turnip|violin)\\b :: Castle :: VectorScan.markKey
            [a-z]+$ :: tail :: Prefilter.walkBack
            \\w+ :: word :: Batch.mark
            \\b(?:as|at|be|by|do|go|he|if|in|is|it|me|my|no|of|on|or|so|to|up|we|and|was|when|they)\\b :: up :: Batch.mark
            (?U)\\b\\w{4}\\s\\w{2}\\s\\w{5}\\b :: went on again :: Batch.mark
            """)
    void anotherLoopSparesTheTableLoopMostOfALongText(String pattern, String match, String loop) {
        String text = PROSE + match;
        Map<String, Long> steps = profile(pattern, Options.DEFAULT, text);
        assertTrue(steps.containsKey(loop), steps::toString);
        assertTrue(steps.getOrDefault(TABLE_LOOP, 0L) < text.length() / 20, steps::toString);
        Map<String, Long> without = profile(pattern, new Options(false, false), text);
        assertTrue(without.get(TABLE_LOOP) >= text.length() / 2, without::toString);
    }

    @Test
    void aPrefilterThatStopsEverywhereGivesWayToABatch() {
        Map<String, Long> steps = profile("\\s*;\\s*", Options.DEFAULT, "a;b; c;".repeat(2000));
        assertTrue(steps.get("Batch.mark") > 4 * steps.get(TABLE_LOOP), steps::toString);
    }

    @Test
    void aHotValidatorReadsTwoCharsInAStep() {
        RegexMatcher matcher = compile("\\w+@\\w+", Options.DEFAULT);
        Runnable call = () -> assertTrue(matcher.matches("someone@example"));
        assertFalse(Steps.profile(call).containsKey("PairDfa.decide"));
        IntStream.range(0, 20_000).forEach(i -> call.run());
        assertEquals(Map.of("PairDfa.decide", 7L), Steps.profile(call));
    }

    @Test
    void aLazyDfaSparesTheBacktrackerAGapThatItKeepsFailingIn() {
        // The first pass has to waste enough steps to pay for the lazy DFA.
        String text = PROSE.repeat(10);
        Map<String, Long> steps = profile("the.{0,200}e.{0,200}rain [^c]", Options.DEFAULT, text);
        assertTrue(steps.containsKey("LazyDfa.scan"), steps::toString);
        assertTrue(steps.getOrDefault("Backtracker.run", 0L) < text.length() / 100, steps::toString);
    }

    @Test
    void aSearchSetsOneOfManyGroupsInTheSamePass() {
        String pattern = "(a+)|(b+)|(c+)|(d+)|(e+)|(f+)|(g+)|(h+)|(i+)|(j+)|(k+)|(l+)";
        assertTrue(profile(pattern, Options.DEFAULT, "k".repeat(50)).get(TABLE_LOOP) <= 50);
    }

    @Test
    void aBatchThatKeepsQuittingRests() {
        Map<String, Long> steps = profile("[a-z]+(?: [a-z]+,)?", Options.DEFAULT, PROSE);
        assertTrue(steps.get("Batch.mark") < PROSE.length() / 10, steps::toString);
    }

    @ParameterizedTest
    @CsvSource({"#\\w+ .*, no comment", "\\d{5}, 1234", "\\d{5}, 123456"})
    void aTextWithTheWrongFirstCharOrLengthNeedsNoTable(String pattern, String text) {
        MatchCursor cursor = compile(pattern, Options.DEFAULT).cursor(text);
        assertEquals(Map.of(), Steps.profile(() -> assertFalse(cursor.matches())));
    }

    @Test
    void theTableLoopDoesNotStopAtTheLettersOfAnAlphabet() {
        String text = "\u0434\u0430".repeat(1000);
        Map<String, Long> steps = profile("^[\u0430-\u044F]+", Options.DEFAULT, text);
        assertTrue(steps.get("DenseDfa.readOn") < 10, steps::toString);
    }

    @Test
    void aLargeCharIsFoundAmongManyIntervalsInAFewSteps() {
        String text = "\u4E2D\u6587".repeat(1000);
        Map<String, Long> steps = profile("^\\p{L}+", Options.DEFAULT, text);
        assertTrue(steps.getOrDefault("ClassMap.intervalOf", 0L) < text.length(), steps::toString);
    }

    @Test
    void aWindowThatIsTheWholePatternNeedsNoCheck() {
        Map<String, Long> steps = profile("the rain", Options.DEFAULT, PROSE + " ".repeat(100));
        assertFalse(steps.containsKey(TABLE_LOOP), steps::toString);
    }

    @Test
    void aPrefilterDoesNotReadBackOverACountedRunOfNearlyAnyChar() {
        Map<String, Long> steps = profile(".{1,1000}$", Options.DEFAULT, PROSE);
        assertFalse(steps.containsKey("Prefilter.walkBack"), steps::toString);
    }

    @Test
    void aShortTextThatLacksARequiredCharIsNotRead() {
        assertFalse(profile("\\w+@\\w+", Options.DEFAULT, "no address").containsKey(TABLE_LOOP));
        assertTrue(profile("\\w+@\\w+", new Options(false, false), "no address").containsKey(TABLE_LOOP));
    }

    @Test
    void aSmallSearchFindsItsGroupsInTheSamePass() {
        String text = "some_key=a_value_of_some_length";
        assertTrue(profile("(\\w+)=(\\w+)", Options.DEFAULT, text).get(TABLE_LOOP) <= text.length());
        assertTrue(profile("(\\w+)=(\\w+)", new Options(false, false), text).get(TABLE_LOOP) > text.length());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (?s).+
            (?s).{1,1000}
            [^#]+
            """)
    void theBacktrackerPassesARunOfNearlyAnyCharWithoutTestingEach(String pattern) {
        Map<String, Long> steps = profile(pattern, new Options(true, true), PROSE);
        assertTrue(steps.getOrDefault("Program.skipSmall", 0L) < PROSE.length() / 10, steps::toString);
    }

    @Test
    void theBacktrackerDoesNotStartAgainInsideALeadingRunThatFailed() {
        String text = "incomprehensibilities ".repeat(2);
        Map<String, Long> steps = profile("[a-z]+[0-9A-Z]", new Options(true, true), text);
        assertTrue(steps.get("Program.skipSmall") < 2L * text.length(), steps::toString);
    }

    @Test
    void theBacktrackerTakesOneStepForACharThatLeavesNoChoice() {
        String pattern = "^(?:(?!##).)*#";
        long with = profile(pattern, new Options(true, true), PROSE + "#").get("Backtracker.run");
        long without = profile(pattern, new Options(false, true), PROSE + "#").get("Backtracker.run");
        assertTrue(with < 0.75 * without, with + " steps against " + without);
    }

    @Test
    void theTableLoopLeavesEarlyForTheSameStateAndForTheNextRow() {
        long same = comparisons("a*", Options.DEFAULT, "a".repeat(60), TABLE_LOOP);
        long nextRow = comparisons("ab".repeat(30), Options.DEFAULT, "ab".repeat(30), TABLE_LOOP);
        long halfBack = comparisons("(?:ab)*", Options.DEFAULT, "ab".repeat(30), TABLE_LOOP);
        assertTrue(same + 20 < nextRow && nextRow + 20 < halfBack, same + ", " + nextRow + ", " + halfBack);
    }

    @Test
    void aRunOverTheDotNeedsNoLookUpForAPrintableChar() {
        Options withoutTables = new Options(true, true);
        long printable = comparisons(".*", withoutTables, "e".repeat(60), "Program.skipSmall");
        assertTrue(printable + 60 < comparisons(".*", withoutTables, "\u00e9".repeat(60), "Program.skipSmall"));
    }

    private static long comparisons(String pattern, Options options, String text, String method) {
        RegexMatcher matcher =
                Matchers.generate(List.of(Plans.plan(pattern, 0, options))).matcher(0, RuntimeCopy.countingBranches());
        return Steps.profile(() -> assertTrue(matcher.matches(text))).get(method);
    }

    @Test
    void theBacktrackerLeavesALookaheadWithManyAlternativesToADfa() {
        String pattern = "(?!.*(\\w)\\1\\1)\\w{8,64}";
        String text = "correct_horse battery\n".repeat(10);
        long with = profile(pattern, Options.DEFAULT, text).get("Backtracker.run");
        long without = profile(pattern, new Options(false, false), text).get("Backtracker.run");
        assertTrue(with < without / 10, with + " steps against " + without);
    }

    @Test
    void aPasswordRuleThatIsTooLargeForOneTableRunsOnSeveral() {
        String pattern = "^(?=.*\\d)(?=.*[a-z])(?=.*[A-Z])(?!.*([\\w!-/])\\1\\1).{8,64}$";
        for (Options options : List.of(Options.DEFAULT, new Options(false, false))) {
            RegexMatcher matcher = compile(pattern, options);
            Map<String, Long> steps = Steps.profile(
                    () -> assertTrue(matcher.matches("Corr3ct horse") && !matcher.find("Corr3ct hooorse")));
            assertEquals(options.accelerators(), !steps.containsKey("Backtracker.run"), steps::toString);
        }
    }
}
