package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.plan.Use;
import dev.regexc.compiler.plan.VectorScanPlan;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.RandomPatterns;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Prefilters and batches read a text in chunks, which the short texts of the other tests never cross. */
class LongTextTest {
    private static final int LENGTH = 3000;

    /** Each has chars that share their low bits, which is all that a key or the skip loop reads of them. */
    private static final List<String> ALPHABETS = List.of(
            "aA!bBcdeE xyz",
            "etaoin \u0165\u0161",
            "\u0430\u0410\u0431\u0432\u0433 0p",
            "\u0915\u0918\u093E\u0E15\u1115 \u0115",
            "\u4E2D\u4F2D\u6587\u6687-\u5B57");

    private final Random random = new Random(1);
    private final List<Plan> plans = new ArrayList<>();
    private final List<List<String>> texts = new ArrayList<>();

    @Test
    void wordsAreFoundAmongTheirNearMisses() {
        for (String alphabet : ALPHABETS) {
            for (int count : new int[] {1, 2, 5, 12}) {
                for (int length : new int[] {3, 7, 80 / count}) {
                    List<String> words = Stream.generate(() -> word(alphabet, length + random.nextInt(3)))
                            .limit(count)
                            .toList();
                    int flags = random.nextInt(3) == 0 ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
                    plans.add(Plans.plan(String.join("|", words), flags, Options.DEFAULT));
                    texts.add(List.of(nearMisses(words, alphabet, 2), nearMisses(words, alphabet, 200)));
                }
            }
        }
        Set<VectorScanPlan.Kind> kinds = plans.stream()
                .flatMap(plan -> EnginePlan.of((AutomatonPlan) plan, Use.ALL).prefilter().stream())
                .flatMap(prefilter -> prefilter.window().scan().stream())
                .map(VectorScanPlan::kind)
                .collect(Collectors.toSet());
        assertEquals(Set.of(VectorScanPlan.Kind.values()), kinds);
        compare();
    }

    @Test
    void denseMatchesAreCollectedAcrossStretches() {
        for (String pattern : List.of(
                "\\w+",
                "\\b\\w{2,4}\\b",
                "[a-z]{3,9}",
                "\\s*,\\s*",
                "\\d*",
                "a*?",
                "\\b",
                "(?<=a)b+",
                "ab|abc*d",
                "a.{2}b.d|\\bc",
                "\\b\\w{2}\\s\\w{3}\\b",
                "\\b(?:ab|ba|cd|dab|a1|1d|aa|e|f|g|h|i|j|k|l|m|n|op|qr|st|uvw)\\b",
                "\\p{L}+",
                "(?m)^.?",
                ".")) {
            Plan plan = Plans.plan(pattern, 0, Options.DEFAULT);
            String samples = String.join(" ", Samples.of(plan.pattern().root(), 200, random));
            plans.add(plan);
            texts.add(List.of(samples, word("aabbcd1 ,\n", LENGTH), word("ab1 \u0430\u4E2D\uD83D\uDE80", LENGTH)));
        }
        compare();
    }

    @Test
    void randomPatternsAreFoundInTextsThatFillABatch() {
        RandomPatterns patterns = new RandomPatterns(random);
        while (plans.size() < Integer.getInteger("regexc.patterns", 40)) {
            try {
                ParsedPattern pattern = Parser.parse(patterns.pattern(), patterns.flags());
                if (Planner.plan(pattern, true, Options.DEFAULT) instanceof AutomatonPlan plan
                        && pattern.groupCount() == 0
                        && EnginePlan.of(plan, Use.ALL).batches()) {
                    List<String> samples = Samples.of(pattern.root(), 100, random);
                    plans.add(plan);
                    texts.add(List.of(String.join("", samples), String.join(" ", samples)));
                }
            } catch (PatternException invalid) {
                // Try another.
            }
        }
        compare();
    }

    @Test
    void aLazyDfaMissesNoMatchWhenItsCacheOrItsColumnsRunOut() {
        String han =
                IntStream.range(0x4E00, 0x4E50).mapToObj(Character::toString).collect(Collectors.joining());
        Map<String, String> alphabets = Map.of(
                "a[ab]{18}c",
                "ab".repeat(40) + "c",
                "a.{0,30}?\\bb.{3,9}(c)",
                "aab c\n\u0430\uD83D\uDE80 xyz",
                "a(?:\\s*[^c]{1,3}){0,5}(?=d)dd",
                "abcd \n",
                String.join("x|", han.split("")),
                han + "x");
        new TreeMap<>(alphabets).forEach((pattern, alphabet) -> {
            plans.add(Plans.plan(pattern, 0, new Options(false, true)));
            texts.add(List.of(word(alphabet, 7 * LENGTH)));
        });
        compare();
    }

    private void compare() {
        List<RegexMatcher> matchers =
                Matchers.compile(plans).stream().map(Matchers::heat).toList();
        Oracle oracle = new Oracle();
        for (int i = 0; i < plans.size(); i++) {
            ParsedPattern pattern = plans.get(i).pattern();
            oracle.compare(pattern, List.of(matchers.get(i)), texts.get(i));
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** The words, most of them with one char changed, and up to so many other chars between two. */
    private String nearMisses(List<String> words, String alphabet, int gap) {
        StringBuilder text = new StringBuilder();
        while (text.length() < LENGTH) {
            StringBuilder word = new StringBuilder(words.get(random.nextInt(words.size())));
            if (random.nextInt(4) > 0) {
                word.setCharAt(random.nextInt(word.length()), word(alphabet, 1).charAt(0));
            }
            text.append(word).append(word(random.nextBoolean() ? alphabet : "_", random.nextInt(gap)));
        }
        return text.toString();
    }

    private String word(String alphabet, int length) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
