package dev.regexc.processor.many;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.regexc.RegexLexer;
import dev.regexc.ScanLimitException;
import dev.regexc.TokenCursor;
import dev.regexc.TokenScanner;
import dev.regexc.compiler.plan.Options;
import dev.regexc.processor.many.Enums.Grammar;
import dev.regexc.processor.testing.RuntimeCopy;
import dev.regexc.processor.testing.Steps;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a lexer reads, holds and allocates, with tables and without. Nothing here needs a clock. */
class LexerResourcesTest {
    private static final List<Grammar> GRAMMARS = List.of(
            Grammar.of("\\s+", "[a-z]+", ";", "\"[^\"]*\"", "\\d(?=\\d\\d)", "\\d"),
            Grammar.of("", "a", "a*b"),
            Grammar.of("", "a", "(?:aaa)*b", "(?:aaaaa)*c"),
            Grammar.of("", "a", "\\Ba+b"),
            Grammar.of("", "a(?!a*b)"),
            Grammar.of("", "a", "(?<=ba*)a"));

    private static final List<List<RegexLexer<?>>> VARIANTS = Stream.of(Options.DEFAULT, new Options(true, true))
            .map(options -> Enums.lexers(GRAMMARS, options, RuntimeCopy.counting()))
            .toList();

    private static final List<RegexLexer<?>> WORDS =
            VARIANTS.stream().<RegexLexer<?>>map(lexers -> lexers.get(0)).toList();

    @Test
    void workGrowsLinearlyWhereEachTokenLooksToTheEnd() {
        List<ToIntBiFunction<RegexLexer<?>, String>> ways = List.of(
                (lexer, text) -> count(lexer.cursor(text)),
                (lexer, text) -> count(lexer.scan(new StringReader(text))),
                (lexer, text) -> count(lexer.scan(new CutReader(text, () -> 1))));
        for (List<RegexLexer<?>> lexers : VARIANTS) {
            for (int i = 1; i < lexers.size(); i++) {
                for (var way : ways) {
                    // On a text of both these lengths a memo is dropped and rebuilt, which a shorter one is spared.
                    long few = steps(way, lexers.get(i), 12_500);
                    long many = steps(way, lexers.get(i), 100_000);
                    // Buffers double, so linear work may grow by a little more than 8. Quadratic work grows by 64.
                    assertTrue(many <= 12 * few, few + " steps grew to " + many + " for " + GRAMMARS.get(i));
                }
            }
        }
    }

    private static long steps(ToIntBiFunction<RegexLexer<?>, String> way, RegexLexer<?> lexer, int length) {
        return Steps.count(300L * length, () -> assertEquals(length, way.applyAsInt(lexer, "a".repeat(length))));
    }

    private static int count(TokenCursor<?> in) {
        int count = 0;
        while (in.next()) {
            count++;
        }
        return count;
    }

    private static int count(TokenScanner<?> in) {
        try {
            return Tokens.of(in).size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theChainPassesTokensWithoutStoppingAtEach() {
        String text = "one \"two\";\nthree ".repeat(500);
        Map<String, Long> steps =
                Steps.profile(() -> assertEquals(2000, count(WORDS.get(0).cursor(text))));
        assertTrue(steps.getOrDefault("MaximalMunch.runTable", 0L) < text.length() / 20, steps::toString);
    }

    @Test
    void aCursorAllocatesNothingPerToken() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        String text = "one \"two\";\n345 ".repeat(20_000);
        for (RegexLexer<?> lexer : WORDS) {
            TokenCursor<?> in = lexer.cursor(text);
            count(in);
            long before = threads.getCurrentThreadAllocatedBytes();
            assertEquals(120_000, count(in.reset(text)));
            long bytes = threads.getCurrentThreadAllocatedBytes() - before;
            assertTrue(bytes < 10_000, bytes + " bytes");
        }
    }

    @Test
    void aScannerReportsEachTokenAsSoonAsItIsCertain() throws IOException {
        for (RegexLexer<?> lexer : WORDS) {
            CutReader reader = new CutReader("ab;\"c\" 123 ", () -> 1);
            TokenScanner<?> in = lexer.scan(reader);
            List<String> seen = new ArrayList<>();
            while (in.next()) {
                seen.add(in.text() + "@" + reader.consumed());
            }
            assertEquals(List.of("ab@3", ";@3", "\"c\"@6", "1@10", "2@11", "3@11"), seen);
        }
    }

    @Test
    void aScannerGoesOnAfterItsReaderHasFailed() throws IOException {
        String text = "one \"two\"; 345";
        for (RegexLexer<?> lexer : WORDS) {
            AtomicInteger reads = new AtomicInteger();
            TokenScanner<?> in = lexer.scan(new CutReader(text, () -> reads.incrementAndGet() % 2 == 0 ? -1 : 1));
            List<String> seen = new ArrayList<>();
            for (boolean more = true; more; ) {
                try {
                    more = in.next() && seen.add(in.text());
                } catch (IOException e) {
                    assertEquals("timed out", e.getMessage());
                    assertThrows(IllegalStateException.class, in::kind);
                }
            }
            assertEquals(List.of("one", "\"two\"", ";", "3", "4", "5"), seen);
        }
    }

    @Test
    void theLimitIsOnOneTokenAndNotOnTheText() throws IOException {
        for (RegexLexer<?> lexer : WORDS) {
            TokenScanner<?> in = lexer.scan(new StringReader("word\r\n".repeat(5_000) + "\"" + "x".repeat(60)), 50);
            for (int line = 1; line <= 5_000; line++) {
                assertTrue(in.next());
                assertEquals(List.of(6L * line - 6, (long) line, 1L), List.of(in.start(), in.line(), in.column()));
            }
            assertEquals(
                    30_000, assertThrows(ScanLimitException.class, in::next).position());
            assertEquals(2, count(lexer.scan(new StringReader("five;"), 4)));
            assertThrows(ScanLimitException.class, lexer.scan(new StringReader("five;"), 3)::next);
            assertFalse(lexer.scan(new StringReader(""), 1).next());
            assertThrows(IllegalArgumentException.class, () -> lexer.scan(new StringReader(""), 0));
        }
    }
}
