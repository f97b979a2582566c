package dev.regexc.processor.matching;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.RandomPatterns;
import dev.regexc.compiler.testing.RuntimeMatchers;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random patterns, compiled in every variant and at run time, against the JDK. -Dregexc.patterns and -Dregexc.seed make a longer run. */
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
                List<RegexMatcher> all = new ArrayList<>(matchers.get(i));
                all.addAll(RuntimeMatchers.coldAndHot(batch.get(i), false));
                oracle.compare(batch.get(i), all, Samples.of(batch.get(i).root(), TEXTS, random));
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
