package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a(b(c)           => (           => unclosed group at index 1
            a)               => )           => unmatched ) at index 1
            a[b[c]           => [           => unclosed character class at index 1
            []               => [           => unclosed character class at index 0
            (?x)[a#b]        => [           => unclosed character class at index 4
            x**              => *           => quantifier * at index 2 has nothing to repeat
            x{,2}            => {           => malformed repetition at index 1
            x{2a             => {2a         => malformed repetition at index 1
            x{3,2}           => {3,2}       => repetition at index 1 has a minimum above its maximum
            x{2147483648}    => {2147483648 => repetition at index 1 has a count above 2147483647
            [z-a]            => z-a         => range at index 1 runs backwards
            [a-\\d]          => a-\\d       => range at index 1 ends in a class
            [\\b]            => \\b         => \\b at index 1 cannot stand in a character class
            a[&&]            => [&&]        => intersection at index 1 lacks an operand
            a\\              => \\          => trailing backslash at index 1
            \\Q.\\E\\y       => \\y         => unknown escape \\y at index 5
            a\\E             => \\E         => \\E at index 1 ends no quote
            \\08             => \\0         => malformed octal escape at index 0
            \\xG             => \\xG        => malformed hexadecimal escape at index 0
            \\x{110000}      => \\x{110000  => code point at index 0 is too large
            \\c              => \\c         => incomplete control escape at index 0
            \\N{NO SUCH}     => \\N{NO SUCH} => unknown character name at index 0
            \\p{Latin}       => \\p{Latin}  => unknown character property at index 0
            \\p{L            => \\p{L       => unclosed property name at index 0
            \\b{gx           => \\b{gx      => malformed grapheme boundary at index 0
            \\k<n>           => \\k<n>      => backreference at index 0 names no earlier group
            (?<a_b>x)        => (?<a_       => malformed group name at index 0
            (?<a>x)|(?<a>y)  => (?<a>       => group name a at index 8 is already taken
            (?P<a>x)         => (?P         => unknown group type or flag at index 0
            (?<=a)(?<=(ab)+) => (?<=(ab)+)  => lookbehind at index 6 has no obvious maximum length
            """)
    void saysWhatAndWhere(String pattern, String marked, String reason) {
        List<String> lines = message(pattern).lines().toList();
        assertEquals(reason, lines.get(0));
        assertEquals("  " + pattern, lines.get(1));
        assertEquals(
                marked,
                lines.get(1).substring(lines.get(2).indexOf('^'), lines.get(2).length()));
    }

    @Test
    void endsWithTheCure() {
        assertEquals("""
                unknown group type or flag at index 1
                  a(?P<n>b)
                   ^^^
                Java writes a named group as (?<name>...).""", message("a(?P<n>b)"));
    }

    @ParameterizedTest
    @CsvSource({"(, )", "(?:, )*", "(?=, )", "(?<!, )", "(?>, )", "(?i:, )", "[, ]", "[^, ]", "[a&&, ]"})
    void namesTheNestingLimit(String open, String close) {
        String pattern = open.repeat(10_000) + "a" + close.repeat(10_000);
        assertEquals(
                "nesting at index " + 250 * open.length() + " is deeper than the limit of 250 groups and classes",
                message(pattern).lines().findFirst().orElseThrow());
    }

    @Test
    void excerptEscapesWhatWouldMoveTheCarets() {
        assertEquals(
                "  \\n\\uD83D\\x{1F680}\u00E9\\u0000\n          ^^^^^^^^^^",
                Excerpt.of("\n\uD83D\uD83D\uDE80\u00E9\0", new Span(2, 5)));
    }

    @Test
    void excerptPointsPastTheEnd() {
        assertEquals("  ab\n    ^", Excerpt.of("ab", new Span(2, 2)));
        assertEquals("  \n  ^", Excerpt.of("", new Span(0, 1)));
    }

    @Test
    void excerptCutsALongText() {
        assertEquals(
                "  ..." + "a".repeat(40) + "X" + "b".repeat(59) + "...\n" + " ".repeat(45) + "^",
                Excerpt.of("a".repeat(500) + "X" + "b".repeat(500), new Span(500, 501)));
    }

    @Test
    void excerptNeverSplitsAPair() {
        String text = "a" + "\uD83D\uDE80".repeat(200) + "a";
        for (int start = 0; start <= text.length(); start++) {
            List<String> lines =
                    Excerpt.of(text, new Span(start, start + 1)).lines().toList();
            assertEquals("", lines.get(0).replace("\\x{1F680}", "").replaceAll("[ a.]", ""));
            assertTrue(lines.get(1).matches(" +\\^+")
                    && lines.get(1).length() <= lines.get(0).length() + 1);
        }
    }

    @Test
    void excerptStaysTwoLinesWhateverEndsALine() {
        assertEquals(
                "  \\r\\n\\u0085\\u2028\\u202E\\u001Bx\n" + " ".repeat(30) + "^",
                Excerpt.of("\r\n\u0085\u2028\u202E\u001Bx", new Span(6, 7)));
    }

    private static String message(String pattern) {
        return assertThrows(PatternException.class, () -> Parser.parse(pattern, 0))
                .getMessage();
    }
}
