package dev.regexc.processor.matching;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Planner;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.Oracle;
import dev.regexc.processor.testing.RandomPatterns;
import dev.regexc.processor.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random patterns, compiled in every variant, against the JDK. -Dregexc.patterns and -Dregexc.seed make a longer run. */
class PropertyTest {
    private static final int PATTERNS = Integer.getInteger("regexc.patterns", 400);
    private static final long SEED = Long.getLong("regexc.seed", 1);
    private static final int BATCH = 200;
    private static final int TEXTS = 12;

    private final Random random = new Random(SEED);
    private final RandomPatterns patterns = new RandomPatterns(random);

    @Test
    void randomPatternsGiveTheAnswersOfTheJdk() {
        Oracle oracle = new Oracle(0.025, 0.004);
        for (int done = 0; done < PATTERNS; done += BATCH) {
            List<ParsedPattern> batch =
                    Stream.generate(this::nextRegularPattern).limit(BATCH).toList();
            List<List<RegexMatcher>> matchers = Matchers.variants(batch);
            for (int i = 0; i < BATCH; i++) {
                oracle.compare(
                        batch.get(i), matchers.get(i), Samples.of(batch.get(i).root(), TEXTS, random));
            }
        }
        System.out.println(PATTERNS + " random patterns on " + oracle);
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** The parser's own tests check that it refuses just what the JDK refuses. */
    private ParsedPattern nextRegularPattern() {
        while (true) {
            try {
                ParsedPattern pattern = Parser.parse(patterns.pattern(), patterns.flags());
                if (Planner.plan(pattern, true, new Options(false, true)) instanceof AutomatonPlan) {
                    return pattern;
                }
            } catch (PatternException invalid) {
                // Try another.
            }
        }
    }
}
