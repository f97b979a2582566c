package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.codegen.MatcherFile;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns whose DFA explodes, long texts, and many threads. */
class LargePatternTest {
    private static String letters(Random random, String alphabet, int length) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String words(int count, String format) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(letters(random, "abcdefghijklmnopqrstuvwxyz", 4 + i % 9)))
                .collect(Collectors.joining("|"));
    }

    static Stream<Named<String>> largePatterns() {
        return Stream.concat(
                Stream.of(
                                "[ab]*a[ab]{24}",
                                "x.{0,200}y.{0,200}z",
                                "[\\s\\S]{1,5000}",
                                "(?s).{1,131072}",
                                "^(?s:.){0,10000}$",
                                "(a?){12}a{12}",
                                "(?=[ab]*a[ab]{20}$)(a|b)+",
                                "(?<=a[ab]{20})(b+)")
                        .map(pattern -> Named.of(pattern, pattern)),
                Stream.of(
                        Named.of("100 branches with dots", words(100, ".*%s.*")),
                        Named.of("4,000 words", "\\b(" + words(4000, "%s") + ")\\b"),
                        Named.of("300 groups", words(300, "(%s)")),
                        Named.of("a long literal", "ab".repeat(3000)),
                        Named.of("240 nested loops", "(".repeat(240) + "a" + ")b?".repeat(240))));
    }

    @ParameterizedTest
    @MethodSource("largePatterns")
    void compilesAndGivesTheAnswersOfTheJdk(String pattern) {
        Plan plan = Plans.plan(pattern, 0, Options.DEFAULT);
        // The JDK takes exponential time over some of these.
        Oracle oracle = new Oracle(0, 0.125);
        oracle.compare(
                plan.pattern(),
                Matchers.compile(List.of(plan)),
                Samples.of(plan.pattern().root(), 16, new Random(1)));
        oracle.assertNoDifferences();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?s).{1,131072}", "^(?s:.){0,10000}$"})
    void aLongCountMakesASmallClass(String pattern) {
        String source = MatcherFile.source("p", "P", Plans.plan(pattern, 0, Options.DEFAULT));
        assertTrue(source.length() < 5000, source);
    }

    /** These have no tables, and random text keeps many paths alive. */
    @ParameterizedTest
    @ValueSource(strings = {"[ab]*a[ab]{24}c", "a[ab]{24}\\b"})
    void anExplodingPatternGivesRightAnswersOnNoise(String pattern) {
        RegexMatcher matcher = Matchers.compile(List.of(Plans.plan(pattern, 0, Options.DEFAULT)))
                .get(0);
        String noise = letters(new Random(1), "ab", 200_000);
        String end = "b".repeat(24) + (pattern.endsWith("c") ? "c" : "");
        assertFalse(matcher.find(noise + "b" + end));
        assertEquals(pattern.endsWith("c"), matcher.matches(noise + "a" + end));
        assertEquals(
                200_001 + end.length(),
                matcher.findFirst(noise + "a" + end).orElseThrow().end());
    }

    /** Texts that are long enough for prefilters to give up and come back, and for the memo's window to slide. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a+)b c",
                "\\b[abc]{4,}\\b",
                "(?<=(c[ab]{1,3}))(a|b)c(?=([ab ]+)c)",
                "abca|bcab|cabc",
                "(?m)^(.*)cc$",
                "(a|b|c| )*?aaaa",
                "\\G([abc]+)[ \\n]*",
                "(?=([abc ]*)(\\n)).",
                "[^c]{3,9}c",
                "\\b\\w+\\b",
                " *c *",
                "[ab]+(?:c[ab])?",
                "(?<! )a|(b)+",
                "a*"
            })
    void longTextsGiveTheAnswersOfTheJdk(String pattern) {
        Random random = new Random(1);
        List<String> texts = List.of(
                letters(random, "aaabbbccc  ".repeat(8) + "\n", 4000), letters(random, "aaaaaabbc \n\u4E2D", 4000));
        Oracle oracle = new Oracle();
        oracle.compare(Plans.plan(pattern, 0, Options.DEFAULT).pattern(), Matchers.variants(pattern), texts);
        oracle.assertNoDifferences();
    }

    @Test
    void manyThreadsShareOneMatcher() throws Exception {
        String pattern = "(?<![\u4E00-\u4E80])(a[ab\u4E2D]{16})(?=(b+))";
        ExecutorService pool = Executors.newFixedThreadPool(12);
        try {
            for (RegexMatcher matcher : Matchers.variants(pattern)) {
                List<Callable<Integer>> tasks = new ArrayList<>();
                for (int seed = 0; seed < 12; seed++) {
                    Random random = new Random(seed);
                    tasks.add(() -> compareOnRandomTexts(Pattern.compile(pattern), matcher, random));
                }
                for (Future<Integer> matches : pool.invokeAll(tasks)) {
                    assertTrue(matches.get() > 0);
                }
            }
        } finally {
            pool.shutdown();
        }
    }

    private static int compareOnRandomTexts(Pattern jdk, RegexMatcher matcher, Random random) {
        int matches = 0;
        for (int i = 0; i < 200; i++) {
            String text = letters(random, "aaaaabbbbb\u4E2D\u4E2Dc", 100);
            List<String> expected =
                    jdk.matcher(text).results().map(LargePatternTest::describe).toList();
            assertEquals(
                    expected,
                    matcher.findAll(text).map(LargePatternTest::describe).toList());
            assertEquals(!expected.isEmpty(), matcher.find(text));
            matches += expected.size();
        }
        return matches;
    }

    private static String describe(MatchResult match) {
        return match.start() + " " + match.group(1) + " " + match.group(2);
    }
}
