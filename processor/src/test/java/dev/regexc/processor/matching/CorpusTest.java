package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.BacktrackingPlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.RuntimeMatchers;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Compiled;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every pattern of a corpus, through the processor, with the fallback forced and at run time, against the JDK. */
@EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
class CorpusTest {
    private static final int BATCH = 200;
    private static final int TEXTS = 13;
    private static final Pattern FAIR_REFUSAL = Pattern.compile("backreference|grapheme|CANON_EQ|&&");

    @ParameterizedTest
    @CsvSource({"rust-regex, 0.9", "openjdk, 0.8", "user-agents, 1", "grok, 0.98", "real-world, 0.98"})
    void patternsGiveTheAnswersOfTheJdk(String file, double leastShareLinear) throws PatternException {
        List<Corpus.Entry> entries = Corpus.read(file);
        Random random = new Random(1);
        Oracle oracle = new Oracle(0.02, 0.005);
        List<String> refusals = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += BATCH) {
            List<Corpus.Entry> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
            List<Plan> plans = new ArrayList<>();
            for (Corpus.Entry entry : batch) {
                plans.add(Planner.plan(Parser.parse(entry.pattern(), entry.flags()), true, new Options(false, true)));
            }
            Compiled processed = Matchers.process(batch);
            List<RegexMatcher> fallbacks = Matchers.compile(plans);
            for (int i = 0; i < batch.size(); i++) {
                ParsedPattern pattern = plans.get(i).pattern();
                if (plans.get(i) instanceof BacktrackingPlan plan) {
                    refusals.add(plan.reason() + " in " + pattern.text());
                }
                List<String> texts = new ArrayList<>(batch.get(i).inputs());
                texts.addAll(Samples.of(pattern.root(), TEXTS, random));
                List<RegexMatcher> matchers = new ArrayList<>(List.of(processed.matcher(i), fallbacks.get(i)));
                // A pattern that has an automaton must be within the limits for run time too.
                matchers.addAll(RuntimeMatchers.coldAndHot(pattern, plans.get(i) instanceof BacktrackingPlan));
                oracle.compare(pattern, matchers, texts);
            }
        }
        System.out.printf(
                "%s: %d patterns, %d of them backtracking, on %s%n", file, entries.size(), refusals.size(), oracle);
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
        assertEquals(
                List.of(),
                refusals.stream().filter(FAIR_REFUSAL.asPredicate().negate()).toList());
        assertTrue(entries.size() - refusals.size() >= leastShareLinear * entries.size(), refusals::toString);
    }
}
