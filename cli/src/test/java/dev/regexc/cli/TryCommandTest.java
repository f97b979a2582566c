package dev.regexc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TryCommandTest {
    private static final String DERIVATIVES = "--engine=derivatives";

    @ParameterizedTest
    @ValueSource(strings = {"dfa", "nfa"})
    void answersEachLineWithItsGroups(String engine) {
        assertEquals(
                """
                yes key="a" 2="\\"b\\"\\t"
                no
                yes key="c" 2=unset
                no
                """,
                Run.piped("a=\"b\"\t\n\nc\nc ", "try", "--engine", engine, "(?<key>\\w+)(?:=(.*))?")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dfa", "nfa"})
    void listsOccurrences(String engine) {
        assertEquals(
                """
                yes 0-3 "12%" 1="12", 8-10 "5%" 1="5"
                no
                """,
                Run.piped("12% and 5%\nnone\n", "try", "--find", "--engine", engine, "(\\d+)%")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dfa", "nfa", "derivatives"})
    void noEngineBacktracks(String engine) {
        String input = "a".repeat(79) + "\n" + "a".repeat(80) + "\n" + "a".repeat(161) + "\n";
        String output =
                Run.piped(input, "try", "--engine", engine, "(a?){80}a{80}").output();
        assertEquals(
                List.of("no", "yes", "no"),
                output.lines().map(line -> line.split(" ", 2)[0]).toList());
    }

    @Test
    void derivativesSayWhatTheyDoNotCover() {
        assertTrue(Run.of("try", DERIVATIVES, "a(?=b)")
                .refusal()
                .startsWith("error: the derivatives engine does not cover the lookahead at index 1\n"));
        assertTrue(Run.of("try", DERIVATIVES, "--find", "a").refusal().contains("only decides whole matches"));
    }

    @Test
    void backtracksOnlyWhenAllowed() {
        assertTrue(Run.of("try", "(.)\\1").refusal().contains("allowBacktracking = true"));
        assertEquals(
                "yes 1=\"a\"\nno\n",
                Run.piped("aa\nab\n", "try", "--allow-backtracking", "(.)\\1").output());
    }

    @Test
    void aStackOverflowInTheJdkIsAMessage() {
        Run run = Run.piped("ab".repeat(500_000), "try", "--allow-backtracking", "(a|b)*\\1");
        assertEquals(1, run.status());
        assertEquals(2, run.err().lines().count());
    }

    @Test
    void promptsAtATerminal() {
        assertEquals(
                "text> yes\ntext> \n",
                Run.typed("aa\n", "try", DERIVATIVES, "a+").output());
        assertEquals(
                "pattern> text> yes\ntext> no\ntext> \n",
                Run.typed("a+\naa\nb\n", "try", DERIVATIVES).output());
    }

    @Test
    void takesAMissingPatternFromAPipeAndSaysSo() {
        assertEquals(
                new Run(0, "yes\n", "The pattern is the first line of input: \"a+\"\n"),
                Run.piped("\uFEFFa+\r\naa\r\n", "try", DERIVATIVES));
        assertTrue(Run.of("try").refusal().startsWith("error: no pattern\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void lineEndsAndByteOrderMarksChangeNothing(String charset) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String input = "\uFEFF" + String.join(lineEnd, "\u00E9", "", "\uD83D\uDE80", "");
            assertEquals(
                    "yes\nno\nyes\n",
                    Run.piped(input.getBytes(Charset.forName(charset)), "try", DERIVATIVES, ".")
                            .output());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\u043F\u0440\u0438\u0432\u0435\u0442",
                "\u0434\u0430 \u2014 \u043D\u0435\u0442",
                "\u0645\u0631\u062D\u0628\u0627",
                "\u0915\u092E\u0932",
                "\u0E44\u0E17\u0E22",
                "\u4E2D\n"
            })
    void noticesUtf16InAnyScript(String text) {
        for (String charset : List.of("UTF-16LE", "UTF-16BE")) {
            byte[] input = text.getBytes(Charset.forName(charset));
            Run run = Run.piped(input, "try", DERIVATIVES, "[\\p{L}\\p{Pd} ]+");
            assertEquals(2, run.status());
            assertTrue(run.err().contains("--encoding UTF-16LE"), run.err());
            assertEquals(
                    "yes\n",
                    Run.piped(input, "try", DERIVATIVES, "--encoding", charset, "[\\p{L}\\p{Pd} ]+")
                            .output());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1\t2\t3\t", "\033[1mbold\033[0m", "8=FIX\0019=65\001", "ab\0cd"})
    void takesControlCharactersInText(String line) {
        assertEquals("yes\n", Run.piped(line, "try", DERIVATIVES, ".+").output());
    }

    @Test
    void doesNotGuessAnEncoding() {
        byte[] latin1 = "e\n\u00E9\n".getBytes(ISO_8859_1);
        Run run = Run.piped(latin1, "try", DERIVATIVES, "\\xE9");
        assertEquals(new Run(2, "no\n", run.err()), run);
        assertTrue(run.err().startsWith("error: line 2 of the input does not look like UTF-8 text\n"));
        assertEquals(
                "no\nyes\n",
                Run.piped(latin1, "try", DERIVATIVES, "--encoding=windows-1252", "\\xE9")
                        .output());

        byte[] utf16 = "ab\n".getBytes(UTF_16LE);
        assertTrue(Run.piped(utf16, "try", DERIVATIVES, "ab").refusal().contains("--encoding UTF-16LE"));
        assertEquals(
                "yes\n",
                Run.piped(utf16, "try", DERIVATIVES, "--encoding=UTF-16LE", "ab")
                        .output());
        assertEquals(
                "yes\n",
                Run.piped("a\0\n", "try", DERIVATIVES, "--encoding=UTF-8", "a\\00")
                        .output());
    }
}
