package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.BacktrackingPlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackreferenceTest {
    private static final String FINITE = """
            (['"])(.*?)\\1
            (?<q>["']?)(\\w+)\\k<q>
            (["'])?\\w+\\1
            (['"])(?:\\\\.|(?!\\1).)*\\1
            (<a\\s[^>]*href=(['"]))(.*?)\\2
            (?:(\\*\\*|__|\\*)a+?\\1 ?)+
            \\d{2}([-/.])\\d\\1\\d
            (\\w)\\1+
            #(\\p{XDigit})\\1(\\p{XDigit})\\2(\\p{XDigit})\\3
            (?i)<(script|style|object)>.*?</\\1>
            (?iu)([k\\xDF])\\1
            ([aA])(?i)\\1(?-i)\\1
            ([ab])([bc])\\2\\1
            (([ab])\\2)-\\1
            (a{1,3}?)b*\\1$
            \\b(?!(\\d)\\1{3})\\d{4}
            (?=(a|b)c*\\1)\\w
            (?:a()|b)c(?:\\1d|e)
            (\\x{1F680}|b)\\1
            ((a){1,3})(?!\\1)
            """;

    @Test
    void aGroupWithFewTextsGivesTheAnswersOfTheJdk() {
        List<ParsedPattern> patterns =
                FINITE.lines().map(line -> Plans.parse(line, 0)).toList();
        List<List<RegexMatcher>> matchers = Matchers.variants(patterns);
        Oracle oracle = new Oracle();
        Random random = new Random(1);
        for (int i = 0; i < patterns.size(); i++) {
            ParsedPattern pattern = patterns.get(i);
            oracle.compare(pattern, matchers.get(i), Samples.of(pattern.root(), 30, random));
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (.)\\1 :: the limit is 128 texts
            (a+)\\1 :: the limit is 128 texts
            (\\w)(\\w)\\2\\1 :: the limit is 128 texts
            (a{2000000000})\\1 :: the limit is 128 texts
            ((?:a?){100}(?:b?){100})\\1 :: the limit
            (a)\\1(\\w+)\\2 :: because one to group 2 cannot
            (a|b)+\\1 :: in a loop
            (?=(a))\\1 :: in a lookahead
            (?<=(a))\\1 :: in a lookaround
            (?>(a))\\1 :: in an atomic group
            (?:(a)x)*b|\\1 :: in a loop
            (?:\\1b|(a))+ :: in a loop
            (a)\\2 :: No group of that number
            (\\uD83D)\\1 :: no plain equivalent
            (a?+)\\1 :: no plain equivalent
            (a?)(\\1)* :: no plain equivalent
            """)
    void anyOtherSaysWhyItNeedsBacktracking(String pattern, String reason) {
        String error = PatternCheck.of(pattern, 0).errors().get(0);
        assertTrue(error.startsWith("backreference") && error.contains(reason), error);
        assertInstanceOf(
                BacktrackingPlan.class, allowingBacktracking(pattern).plan().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (`{3,})\\w*\\n.*?\\1 :: such as {3,10}, :: (`{3,10})\\w*\\n.*?\\1
            ([ab]+)-\\1 :: such as {1,4}, :: ([ab]{1,4})-\\1
            (.)\\1 :: such as [ -~] :: ([ -~])\\1
            (?=(a|ab))\\1c :: (?>(X)) :: (?>(a|ab))c
            (?>(a|b))\\1 :: (?:...) :: (?:(a|b))\\1
            (\\w+) \\1 :: chars. Instead, capture both :: (\\w+) (\\w+)
            """)
    void theCureThatItNamesWorks(String pattern, String cure, String cured) {
        String error = PatternCheck.of(pattern, 0).errors().get(0);
        assertTrue(error.contains(cure), error);
        assertEquals(List.of(), PatternCheck.of(cured, 0).errors());
    }

    @Test
    void allowBacktrackingDoesNoHarmWhereItIsNotNeeded() {
        PatternCheck check = allowingBacktracking("(['\"]).*?\\1");
        assertInstanceOf(AutomatonPlan.class, check.plan().orElseThrow());
        assertEquals(List.of(), check.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?<=a+b+)([cd])\\1", "\\1(a)"})
    void andBringsNoWarning(String pattern) {
        assertEquals(1, PatternCheck.of(pattern, 0).warnings().size());
        PatternCheck check = allowingBacktracking(pattern);
        assertInstanceOf(BacktrackingPlan.class, check.plan().orElseThrow());
        assertEquals(List.of(), check.warnings());
    }

    private static PatternCheck allowingBacktracking(String pattern) {
        return PatternCheck.of(pattern, 0, true, Options.DEFAULT);
    }
}
