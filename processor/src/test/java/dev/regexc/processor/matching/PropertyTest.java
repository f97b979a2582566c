package dev.regexc.processor.matching;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Planner;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.Oracle;
import dev.regexc.processor.testing.RandomPatterns;
import dev.regexc.processor.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random patterns, compiled in every variant, against the JDK. -Dregexc.patterns and -Dregexc.seed make a longer run. */
class PropertyTest {
    private static final int PATTERNS = Integer.getInteger("regexc.patterns", Boolean.getBoolean("slow") ? 800 : 200);
    private static final long SEED = Long.getLong("regexc.seed", 1);
    private static final int BATCH = 50;
    private static final int TEXTS = 12;

    private final Random random = new Random(SEED);

    @Test
    void randomPatternsGiveTheAnswersOfTheJdk() {
        RandomPatterns patterns = new RandomPatterns(random);
        compare(PATTERNS, 0.025, () -> nextRegular(patterns, pattern -> true));
    }

    @Test
    void soDoThoseWithFiniteBackreferences() {
        RandomPatterns patterns = new RandomPatterns(random, true);
        // These have more groups, and so more that can leak.
        compare(PATTERNS / 4, 0.05, () -> nextRegular(patterns, this::usesAGroupAgain));
    }

    /** Most random references come before their group, and never match. A few of those are enough. */
    private boolean usesAGroupAgain(ParsedPattern pattern) {
        boolean fails = Trees.find(
                        pattern.root(),
                        node -> node instanceof Node.Chars chars && chars.set().isEmpty())
                .isPresent();
        return !pattern.root().equals(pattern.written()) && (!fails || random.nextInt(16) == 0);
    }

    private void compare(int count, double maxAccidents, Supplier<ParsedPattern> patterns) {
        Oracle oracle = new Oracle(maxAccidents, 0.004);
        for (int done = 0; done < count; done += BATCH) {
            List<ParsedPattern> batch = Stream.generate(patterns).limit(BATCH).toList();
            List<List<RegexMatcher>> matchers = Matchers.variants(batch);
            for (int i = 0; i < BATCH; i++) {
                oracle.compare(
                        batch.get(i), matchers.get(i), Samples.of(batch.get(i).root(), TEXTS, random));
            }
        }
        System.out.println(count + " random patterns on " + oracle);
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** The parser's own tests check that it refuses just what the JDK refuses. */
    private static ParsedPattern nextRegular(RandomPatterns patterns, Predicate<ParsedPattern> wanted) {
        while (true) {
            try {
                ParsedPattern pattern = Parser.parse(patterns.pattern(), patterns.flags());
                if (wanted.test(pattern)
                        && Planner.plan(pattern, true, new Options(false, true)) instanceof AutomatonPlan) {
                    return pattern;
                }
            } catch (PatternException invalid) {
                // Try another.
            }
        }
    }
}
