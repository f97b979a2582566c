package dev.regexc.processor.many;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.TokenScanner;
import dev.regexc.compiler.plan.Options;
import dev.regexc.processor.many.Enums.Grammar;
import dev.regexc.processor.many.Tokens.Token;
import dev.regexc.processor.testing.RuntimeCopy;
import dev.regexc.processor.testing.Steps;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lexers that take over from each other, with tables and without. */
class SwitchingTest {
    private static final String ANY = "(?s).";

    private static final List<Grammar> GRAMMARS = List.of(
            Grammar.of(" +", "[abc]+", "\\r?\\n", ANY),
            Grammar.of("", "(?m)^a+", "\\bb\\b", "c$", "\\Aa", "\\x{1F680}+", ANY),
            Grammar.of("\\n", "(?<=a[bc ]{0,9})c", "a(?=[ab]*c)", "\\Gb(?<!ab)", ANY),
            Grammar.of("", "a", "a*b"),
            Grammar.of("", "a(?!a*b)", "\\Ba+b"),
            Grammar.of("", "(?<=ba*)a", ANY));

    private static final List<List<RegexLexer<?>>> VARIANTS = Stream.of(Options.DEFAULT, new Options(true, true))
            .map(options -> Enums.lexers(GRAMMARS, options, RuntimeCopy.counting()))
            .toList();

    private final Random random = new Random(1);

    @Test
    void randomSwitchesGiveTheTokensOfALoop() throws IOException {
        List<String> pieces = List.of("a", "a", "b", "c", " ", "\n", "\r\n", "\r", "\uD83D\uDE80");
        for (int round = 0; round < 60; round++) {
            String text = random.ints((long) round * round, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            int stretch = 1 << random.nextInt(10);
            int[] modes = random.ints(text.length() / stretch + 1, 0, 3).toArray();
            List<Token> expected = Tokens.expected(token -> GRAMMARS.get(modes[token / stretch]), text);
            for (List<RegexLexer<?>> variant : VARIANTS) {
                IntFunction<RegexLexer<?>> lexers = token -> variant.get(modes[token / stretch]);
                assertIterableEquals(expected, Tokens.switching(lexers, text));
                for (int most : new int[] {3, 2000}) {
                    assertIterableEquals(
                            expected, Tokens.switching(lexers, new CutReader(text, () -> 1 + random.nextInt(most))));
                }
            }
        }
    }

    /** Each of these lexers reads to the end of the text for its first token, and must not do so again after a switch. */
    @Test
    void aSwitchForgetsNothing() {
        for (List<RegexLexer<?>> variant : VARIANTS) {
            IntFunction<RegexLexer<?>> lexers = token -> variant.get(3 + token % 3);
            String text = "a".repeat(30_000);
            Steps.count(300L * text.length(), () -> {
                assertEquals(text.length(), Tokens.switching(lexers, text).size());
                assertEquals(
                        text.length(),
                        assertDoesNotThrow(() -> Tokens.switching(lexers, new StringReader(text)))
                                .size());
            });
        }
    }

    @Test
    void aCursorStaysWhereItIsAndAScannerHandsItsReaderOver() throws IOException {
        RegexLexer<?> words = VARIANTS.get(0).get(0);
        RegexLexer<?> chars = VARIANTS.get(0).get(1);
        TokenCursor<?> cursor = words.cursor("ab cc");
        assertTrue(cursor.next());
        assertEquals(
                List.of(" ", "c", "c"),
                Tokens.of(chars.after(cursor)).stream().map(Token::text).toList());
        assertEquals(
                List.of(" ", "cc"), Tokens.of(cursor).stream().map(Token::text).toList());

        TokenScanner<?> scanner = words.scan(new StringReader("ab cc"));
        assertTrue(scanner.next());
        assertEquals(3, Tokens.of(chars.after(scanner)).size());
        assertEquals("ab", scanner.text());
        assertThrows(IllegalStateException.class, scanner::next);
        assertThrows(IllegalStateException.class, () -> chars.after(scanner));
    }

    @Test
    void aLexerThatNeedsDroppedTextIsRefused() throws IOException {
        for (List<RegexLexer<?>> variant : VARIANTS) {
            TokenScanner<?> scanner = variant.get(1).scan(new StringReader("b" + "a".repeat(50_000)));
            while (scanner.next() && scanner.end() < 40_000) {
                assertEquals(1, scanner.line());
            }
            String message = assertThrows(
                            IllegalStateException.class, () -> variant.get(5).after(scanner))
                    .getMessage();
            assertTrue(message.contains("Bound its lookbehinds"), message);
        }
    }
}
