package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Flow;
import dev.regexc.compiler.plan.Guards;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Shortcut;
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

/** The loops in which most chars leave the backtracker no choice. */
class ShortcutTest {
    @Test
    void aShortcutChangesNoAnswer() {
        List<Plan> plans = Stream.of(
                        "a(?:(?!ab).)*c",
                        "a((?:(?!ab).){0,5})bc",
                        "a(?:(?!ab)(?!c+d)[^e]){2,}?b",
                        "\"(?:\\\\.|[^\"\\\\])*\"",
                        "(?:[^a]|ab|(a)c)+a$",
                        "(?=(?:(?!ab).)*c)(.)",
                        "(?<=a(?=(?:(?!ab).)*c)).",
                        "(?>(?:(?!\\bab).)*a)b")
                .map(pattern -> Plans.plan(pattern, 0, new Options(true, true)))
                .toList();
        List<RegexMatcher> matchers = Matchers.compile(plans);
        Oracle oracle = new Oracle();
        Random random = new Random(1);
        for (int i = 0; i < plans.size(); i++) {
            ParsedPattern pattern = plans.get(i).pattern();
            assertTrue(hasShortcut(((AutomatonPlan) plans.get(i)).counted()), pattern.text());
            oracle.compare(pattern, List.of(matchers.get(i)), Samples.of(pattern.root(), 100, random));
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    private static boolean hasShortcut(Nfa nfa) {
        Guards guards = new Guards(nfa, new Flow(nfa));
        return IntStream.range(0, nfa.size())
                .filter(id -> nfa.state(id).kind() == Nfa.Kind.SPLIT)
                .anyMatch(id -> Shortcut.from(id, nfa, guards).isPresent());
    }
}
