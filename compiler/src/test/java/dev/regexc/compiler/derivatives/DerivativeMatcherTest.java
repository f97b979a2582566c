package dev.regexc.compiler.derivatives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativeMatcherTest {
    private static final List<String> ATOMS = List.of(
            "",
            "a",
            "[^a]",
            "(?s:.)",
            "(?s:.)",
            "\\n",
            "\\r",
            "^",
            "$",
            "\\z",
            "\\G",
            "(?d:$)",
            "(?m:^)",
            "(?m:$)",
            "(?md:^)",
            "(?md:$)",
            "\\b",
            "\\B",
            "(?U:\\b)");
    private static final List<String> QUANTIFIERS = List.of("*", "+?", "?", "{2}", "{0,2}", "{2,}", "{0}");
    private static final List<String> LETTERS =
            List.of("a", "_", "\n", "\r", "\u0085", "\u00E9", "\u0308", "\uD834\uDD67", "\uD801\uDC00");

    @Test
    void agreesWithTheJdkOnEveryShortText() throws PatternException {
        List<String> texts = new ArrayList<>(List.of(""));
        for (int i = 0; texts.size() < 820; i++) {
            for (String letter : LETTERS) {
                texts.add(texts.get(i) + letter);
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            String pattern = randomPattern(random, 4);
            Pattern jdk = Pattern.compile(pattern);
            DerivativeMatcher matcher = matcher(pattern);
            for (String text : texts) {
                assertEquals(jdk.matcher(text).matches(), matcher.matches(text), () -> pattern + " on " + text);
            }
        }
    }

    private static String randomPattern(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
            case 1 -> "(" + randomPattern(random, depth - 1) + "|" + randomPattern(random, depth - 1) + ")";
            case 2 ->
                "(?:" + randomPattern(random, depth - 1) + ")" + QUANTIFIERS.get(random.nextInt(QUANTIFIERS.size()));
            default -> randomPattern(random, depth - 1) + randomPattern(random, depth - 1);
        };
    }

    @Test
    void anEmptyIterationEndsTheLoop() throws PatternException {
        assertFalse(matcher("(?:^|x){2}y").matches("xy"));
        assertTrue(matcher("(?:^|x)(?:^|x)y").matches("xy"));
    }

    @Test
    void doesNotBacktrack() throws PatternException {
        DerivativeMatcher matcher = matcher("(a?){80}a{80}");
        for (int length : new int[] {79, 80, 160, 161}) {
            assertEquals(length >= 80 && length <= 160, matcher.matches("a".repeat(length)));
        }
    }

    @Test
    void needsNoDeepStack() throws PatternException {
        assertTrue(matcher("(?:x|y)*").matches("xy".repeat(50_000)));
        assertTrue(matcher("a?".repeat(20_000)).matches("a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a(?=b);  lookahead at index 1
            (?<!b)a; lookbehind at index 0
            ab*+;    atomic group, possessive quantifier or repeated \\R at index 1
            (.)\\1;  backreference \\1 at index 3
            """)
    void saysWhatItDoesNotCover(String pattern, String construct) {
        String message =
                assertThrows(PatternException.class, () -> matcher(pattern)).getMessage();
        assertEquals(
                "the derivatives engine does not cover the " + construct,
                message.lines().findFirst().orElseThrow());
    }

    private static DerivativeMatcher matcher(String pattern) throws PatternException {
        return DerivativeMatcher.of(Parser.parse(pattern, 0));
    }
}
