package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    @Test
    void putsTheTreeInWords() {
        assertEquals("""
                the start of the text
                group 1 (id):
                  either:
                    the text "id-"
                    2 to 3 times, as few times as possible:
                      a character in [0-9]
                  or:
                    the empty text
                if not followed by:
                  a word boundary
                without giving anything back:
                  once or more:
                    any character
                """, section("Meaning", "^(?<id>id-\\d{2,3}?|)(?!\\b)(?s).++"));
    }

    @Test
    void listsTheGroups() {
        assertEquals("1 (n): (?<n>a(\\n))\n2: (\\n)\n3: never set\n", section("Groups", "(?<n>a(\n))()*"));
        assertEquals("none\n", section("Groups", "a"));
    }

    @Test
    void saysWhetherTheJdkCanHang() {
        String section = section("On java.util.regex", "\\d+x");
        assertTrue(section.startsWith("No text was found on which matches hangs"), section);
        assertTrue(section.contains("\nIt can fail by quadratic time in find"), section);
    }

    @Test
    void namesTheFlags() {
        assertTrue(Run.of("explain", "--flags=mi", "a").output().startsWith("Flags\n  CASE_INSENSITIVE | MULTILINE\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            abc               => The NFA has
            abc               => a DFA of 4 states
            abc               => a search in a long text skips to that
            [ab]*a[ab]{24}    => Search: the backtracker, in place of a table
            [ab]*a[ab]{24}    => exceeds the build's budget
            (?=(a))a          => a group inside a lookaround
            (.)\\1            => java.util.regex because of its backreference
            """)
    void saysWhichEngineAndWhy(String pattern, String words) {
        String engine = section("Engine", pattern);
        assertTrue(engine.contains(words), engine);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            long|\\w-\\d+               => "a-0"
            x*                          => ""
            \\t\\x{1F680}               => "\\t\uD83D\uDE80"
            (?=.*\\d)(?=.*[A-Z]).{3,}   => "aA0"
            a++a                        => none: no text matches as a whole
            a(?=b)                      => none: no text matches as a whole
            [ab]*b[ab]{24}              => "baaaaaaaaaaaaaaaaaaaaaaaa"
            x.{0,200}\\by.{0,200}z(?!a) => "x yz"
            (a*)b\\1                    => "b"
            ([ab])-\\1                  => "a-a"
            (.)\\1                      => unknown: the pattern has no DFA to search
            """)
    void findsAShortestText(String pattern, String text) {
        assertEquals(text + "\n", section("Shortest matching text", pattern));
    }

    private static String section(String heading, String pattern) {
        return Run.of("explain", "--allow-backtracking", pattern)
                .output()
                .lines()
                .dropWhile(line -> !line.equals(heading))
                .skip(1)
                .takeWhile(line -> line.startsWith("  "))
                .map(line -> line.substring(2) + "\n")
                .collect(Collectors.joining());
    }
}
