package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ''                      => ()
            ab|c|                   => alternation((a b) c ())
            (a)(?:b)(?<n>c)         => (group1(a) b group2(c))
            ab*c+?d{2,3}e{4,}       => (a greedy{0,}(b) lazy{1,}(c) greedy{2,3}(d) greedy{4,}(e))
            (?=a)(?!b)(?<=c)(?<!d)  => (ahead(a) not-ahead(b) behind(c) not-behind(d))
            ^$\\A\\z\\Z\\G          => (TEXT_START LAST_LINE_END TEXT_START TEXT_END LAST_LINE_END PREVIOUS_MATCH_END)
            (?m)^$(?d)^$\\Z         => (LINE_START LINE_END UNIX_LINE_START UNIX_LINE_END UNIX_LAST_LINE_END)
            \\b{2}\\B               => (greedy{2,2}(\\b) \\B)
            (?d).(?s).              => ([^\\n] [\\s\\S])
            \\0101\\0400\\x41\\cA   => (A   0 A \\x01)
            \\N{DIGIT ONE}\\e\\a    => (1 \\x1B \\x07)
            \\uD83D\\uDE80          => \\x{1F680}
            \\x{D83D}\\x{DE80}      => (\\x{D83D} \\x{DE80})
            ]}                      => (\\] \\})
            """)
    void buildsTheTree(String pattern, String tree) throws PatternException {
        assertTree(tree, pattern, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            \\Qx*\\E+               => (x greedy{1,}(\\*))
            xy\\Q\\E+               => (x greedy{1,}(y))
            \\01\\Q1                => (\\x01 1)
            (?x)x{1 0}              => greedy{10,10}(x)
            (?x)( ?:x) + # comment  => greedy{1,}(x)
            x(?i)y|z                => alternation((x [Yy]) [Zz])
            (?:x(?i)y)|z            => alternation((x [Yy]) z)
            (?i:a(?-i)b)c           => (([Aa] b) c)
            (?iu)(?-U)\\xE9         => \\xE9
            (?iu)x\\xDF             => ([Xx] [\\xDF\\x{1E9E}])
            (?iu)x+\\xDF            => (greedy{1,}([Xx]) \\xDF)
            (?iu)\\xDFx+            => (\\xDF greedy{1,}([Xx]))
            x{2}{3}                 => (greedy{2,2}(x) greedy{3,3}(()))
            """)
    void followsQuotesAndFlags(String pattern, String tree) throws PatternException {
        assertTree(tree, pattern, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a*+            => atomic(greedy{0,}(a))
            (?:a|b){2}+    => atomic(greedy{2,2}(atomic(alternation(a b))))
            (?:ab)?+       => atomic(greedy{0,1}((a b)))
            \\R            => R
            \\R?           => greedy{0,1}(atomic(R))
            (?:\\R)?       => greedy{0,1}(R)
            (a\\R){2}      => greedy{2,2}(atomic(group1((a R))))
            (?:a?\\R){2}   => greedy{2,2}((greedy{0,1}(a) R))
            ()*            => greedy{0,}(())
            ((\\b))*       => greedy{0,}(group2(\\b))
            (?:())*        => greedy{0,}(group1(()))
            ((?=a|b))*     => greedy{0,}(ahead(alternation(a b)))
            (|)*           => greedy{0,}(group1(alternation(() ())))
            ()+            => greedy{1,}(group1(()))
            (){0,1}        => greedy{0,1}(group1(()))
            (a){0}         => greedy{0,0}(group1(a))
            """)
    void spellsOutTheQuirksOfLoops(String pattern, String tree) throws PatternException {
        assertTree(tree.replace("R", "alternation((\\r \\n) [\\n-\\r\\x85\\x{2028}\\x{2029}])"), pattern, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            (a)\\11          => (group1(a) (a) 1)
            (?<n>a)\\k<n>    => (group1(a) (a))
            (?<n>a+)\\k<n>   => (group1(greedy{1,}(a)) <backreference \\k<n>>)
            ([ab])x\\1y      => (open1 alternation((a close1 x (a)) (b close1 x (b))) y)
            \\X\\b{g}        => (<grapheme cluster \\X> <grapheme boundary \\b{g}>)
            (?c)a            => (<canonical equivalence (CANON_EQ)> a)
            """)
    void writesOutOrMarksWhatIsNotRegular(String pattern, String tree) throws PatternException {
        assertTree(tree, pattern, 0);
    }

    @Test
    void takesFlagsAsBits() throws PatternException {
        assertTree("([Aa] \\* \\\\ [Qq])", "a*\\Q", Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
        assertTree("[\\xC9\\xE9]", "\\xE9", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
        assertTree("(a b)", "a #\rx\nb", Pattern.COMMENTS | Pattern.UNIX_LINES);
        assertTree("(<canonical equivalence (CANON_EQ)> a)", "a", Pattern.CANON_EQ);
    }

    @Test
    void numbersNamedGroupsInOrder() throws PatternException {
        ParsedPattern parsed = Parser.parse("(?<z>(a)(?<class>b))", 0);
        assertEquals(3, parsed.groupCount());
        assertEquals(
                List.of(Map.entry("z", 1), Map.entry("class", 3)),
                List.copyOf(parsed.namedGroups().entrySet()));
    }

    @Test
    void spansPointIntoThePatternAsWritten() throws PatternException {
        List<Node> parts = Parser.parse("\\Q.\\E\uD83D\uDE80(a)+", 0).root().children();
        assertEquals(
                List.of(new Span(2, 3), new Span(5, 7), new Span(7, 11)),
                parts.stream().map(Node::span).toList());
    }

    @ParameterizedTest
    @CsvSource({"a., true", "\\Qa, true", "(?x)a#, true", "\\p{Lu}, false", "[^a], false", "\uD83D\uDE80, false"})
    void knowsWhetherSearchStartsInsidePairs(String pattern, boolean expected) throws PatternException {
        assertEquals(expected, Parser.parse(pattern, 0).startsInsidePairs());
    }

    /** The JDK compiles a literal alone as a class, but one in a run as text. */
    @ParameterizedTest
    @CsvSource({"\\uDE80", "\\uDE80z", "\\x{1F600}", "z\\x{1F600}", "(?iu)k", "(?iu)kk", "(?iux)k #", "(?iu)\\Qk"})
    void aFinalLiteralDecidesAsInTheJdk(String last) throws PatternException {
        String pattern = "\\B|" + last;
        assertEquals(
                Pattern.compile(pattern).matcher("x\uD83D\uDE80y").find(),
                Parser.parse(pattern, 0).startsInsidePairs());
    }

    @Test
    void wordBoundariesShareTheirSets() throws PatternException {
        Node.WordBoundary first = (Node.WordBoundary) Parser.parse("\\b", 0).root();
        Node.WordBoundary second = (Node.WordBoundary) Parser.parse("\\B", 0).root();
        assertSame(first.word(), second.word());
        assertSame(first.marks(), second.marks());
    }

    @Test
    void longPatternsNeedNoDeepStack() throws PatternException {
        String words = IntStream.range(0, 4000).mapToObj(i -> "w" + i).collect(Collectors.joining("|"));
        assertEquals(4000, Parser.parse(words, 0).root().children().size());
        for (String part : List.of("a", "[a]", "(a)", "a?", "(?:a|b)")) {
            assertEquals(
                    100_000,
                    Parser.parse(part.repeat(100_000), 0).root().children().size());
        }
        assertTree("\\x{100}", "[" + "\\u0100".repeat(100_000) + "]", 0);
        assertTree("a", "[a" + "&&a".repeat(10_000) + "]", 0);
    }

    @Test
    void nestsUpToTheLimit() throws PatternException {
        int depth = Parser.MAX_NESTING;
        assertEquals(
                depth,
                Parser.parse("(a|".repeat(depth) + ")*+".repeat(depth), 0).groupCount());
        assertTree("a", "[".repeat(depth) + "a" + "]".repeat(depth), 0);
    }

    private static void assertTree(String expected, String pattern, int flags) throws PatternException {
        assertEquals(expected, TreeDump.of(Parser.parse(pattern, flags).root()));
    }
}
