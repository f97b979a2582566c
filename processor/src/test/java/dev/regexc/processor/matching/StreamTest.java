package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.Match;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.ScanLimitException;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.compiler.testing.Slow;
import dev.regexc.compiler.testing.Streams;
import dev.regexc.processor.testing.Matchers;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is special about readers. {@link PropertyTest} compares their answers with those of strings. */
class StreamTest {
    private static final List<ParsedPattern> PATTERNS = Stream.of(
                    "abc",
                    "\\d+",
                    "(?s)<.*>",
                    "(?m)^\\w+$",
                    "(?<=[ab]*c)x\\b",
                    "a(?=(.*))",
                    "\\G(?<pair>..)",
                    "^a+",
                    "\\d{3}-\\d{1,200}",
                    "\\x{1F680}!")
            .map(pattern -> Plans.parse(pattern, 0))
            .toList();

    private static final Map<String, List<RegexMatcher>> VARIANTS = Matchers.variants(PATTERNS).stream()
            .collect(Collectors.toMap(variants -> variants.get(0).pattern(), variants -> variants));

    /** Gives its pieces one to a call, and fails at an empty one and after the last. */
    private static final class Pieces extends Reader {
        private final Deque<String> pieces;

        Pieces(String... pieces) {
            this.pieces = new ArrayDeque<>(Arrays.asList(pieces));
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            String piece = pieces.poll();
            if (piece == null || piece.isEmpty()) {
                throw new IOException("nothing yet");
            }
            piece.getChars(0, piece.length(), buffer, offset);
            return piece.length();
        }

        @Override
        public void close() {
            throw new AssertionError("the caller closes the reader");
        }
    }

    /** So many times one char, and then a text. */
    private static Reader filler(char c, long count, String ending) {
        return new StringReader(ending) {
            private long left = count;

            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int filled = (int) Math.min(left, length);
                Arrays.fill(buffer, offset, offset + filled, c);
                left -= filled;
                return filled > 0 ? filled : super.read(buffer, offset, length);
            }
        };
    }

    @Test
    void longTextsGiveTheAnswersOfTheirStrings() {
        Random random = new Random(1);
        for (ParsedPattern pattern : PATTERNS) {
            String text = String.join("\r\n", Samples.of(pattern.root(), 600, random));
            for (RegexMatcher matcher : VARIANTS.get(pattern.text())) {
                assertEquals(
                        Streams.ofString(matcher, text),
                        Streams.ofReader(matcher, text, random.nextLong()),
                        pattern.text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "abc, xxabc, abc",
        "\\d+, x12y, 12",
        "\\G(?<pair>..), ab, ab",
        "\\x{1F680}!, \uD83D\uDE80!, \uD83D\uDE80!"
    })
    void aMatchIsReportedOnceItIsCertain(String pattern, String text, String match) throws IOException {
        for (RegexMatcher matcher : VARIANTS.get(pattern)) {
            MatchScanner scanner = matcher.scan(
                    new Pieces(text.chars().mapToObj(Character::toString).toArray(String[]::new)));
            assertTrue(scanner.find());
            assertEquals(match, scanner.group());
        }
    }

    @Test
    void aFailedReadLosesNothing() throws IOException {
        for (RegexMatcher matcher : VARIANTS.get("\\d+")) {
            MatchScanner scanner = matcher.scan(new Pieces("x1", "", "2y"));
            assertEquals(
                    "nothing yet",
                    assertThrows(IOException.class, scanner::find).getMessage());
            assertThrows(IllegalStateException.class, scanner::group);
            assertTrue(scanner.find());
            assertEquals("12", scanner.group());
        }
    }

    @Test
    void whatIsSettledHasBeenWrittenWhenAReadFails() {
        for (RegexMatcher matcher : VARIANTS.get("abc")) {
            StringBuilder out = new StringBuilder();
            assertThrows(IOException.class, () -> matcher.replaceAll(new Pieces("1abc2", "3ab"), "[$0]", out));
            assertEquals("1[abc]23", out.toString());
        }
    }

    @Test
    void aReplacerSeesPositionsInTheWholeText() throws IOException {
        StringBuilder out = new StringBuilder();
        VARIANTS.get("abc").get(0).replaceAll(filler(' ', 50_000, "abc"), match -> "$0@" + match.start(), out);
        assertEquals(" ".repeat(50_000) + "abc@50000", out.toString());
    }

    @Test
    @Slow
    void positionsGoPastTheLargestInt() throws IOException {
        long count = (1L << 31) + 5;
        MatchScanner scanner = VARIANTS.get("abc").get(0).scan(filler(' ', count, "\nabc"));
        assertTrue(scanner.find());
        assertEquals(List.of(count + 1, count + 4, 2L), List.of(scanner.start(), scanner.end(), scanner.line()));
        Match match = scanner.toMatchResult();
        assertEquals("abc", match.group());
        assertThrows(ArithmeticException.class, match::start);
        assertFalse(scanner.find());
    }

    @Test
    void theLimitIsExactHoweverTheReaderCuts() throws IOException {
        for (RegexMatcher matcher : VARIANTS.get("\\d+")) {
            for (int seed = 0; seed < 8; seed++) {
                String text = "x".repeat(3000) + "1".repeat(100) + "x" + "2".repeat(101) + "x";
                MatchScanner scanner = matcher.scan(Streams.cutAtRandom(text, seed), 100);
                assertTrue(scanner.find());
                ScanLimitException e = assertThrows(ScanLimitException.class, scanner::find);
                assertEquals(List.of(100L, 3101L), List.of((long) e.limit(), e.position()));
                assertTrue(e.getMessage().contains("100") && e.getMessage().contains("3101"), e.getMessage());
            }
            assertThrows(IllegalArgumentException.class, () -> matcher.scan(new StringReader(""), 0));
        }
    }

    @Test
    void couldMatchTellsWhetherATextCanStillBeCompleted() {
        for (RegexMatcher matcher : VARIANTS.get("\\d{3}-\\d{1,200}")) {
            assertEquals(
                    List.of("", "12", "123-", "123-4"),
                    Stream.of("", "12", "1234", "123-", "123-4", "123-4x", "123-" + "4".repeat(201))
                            .filter(matcher::couldMatch)
                            .toList());
        }
        for (RegexMatcher matcher : VARIANTS.get("\\x{1F680}!")) {
            assertTrue(
                    IntStream.rangeClosed(0, 3).allMatch(end -> matcher.couldMatch("\uD83D\uDE80!".substring(0, end))));
            assertFalse(matcher.couldMatch("\uD83D\uDE81"));
        }
        assertFalse(VARIANTS.get("\\x{1F680}!").get(0).couldMatch("\uD83C"));
    }

    @Test
    void aPatternOnTheJdkRefusesAReaderButKnowsPrefixes() {
        RegexMatcher matcher = Matchers.process(List.of(new Corpus.Entry("(\\w+) \\1", 0, List.of())))
                .matcher(0);
        String message = assertThrows(UnsupportedOperationException.class, () -> matcher.scan(new StringReader("")))
                .getMessage();
        assertTrue(message.contains("allowBacktracking"), message);
        assertTrue(matcher.couldMatch("ab a"));
        assertFalse(matcher.couldMatch("ab xy"));
    }
}
