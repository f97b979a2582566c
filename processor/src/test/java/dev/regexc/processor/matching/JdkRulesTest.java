package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The places where {@code java.util.regex} departs from a textbook automaton, and we follow it. */
class JdkRulesTest {
    private record Rule(String name, List<String> patterns, List<String> texts) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "priority goes to the first path, not the longest",
                    List.of("x|xy", "x.*?", "(?:x|xy)z?", "(?>x|xy)z?"),
                    List.of("xyz")),
            new Rule(
                    "an empty iteration keeps its captures and ends the loop",
                    List.of("(x*)*", "(|x)*", "(?:x?|y)*"),
                    List.of("xxy")),
            new Rule(
                    "an empty iteration ends the loop below its minimum",
                    List.of("(?:^|x){2}y", "(?:^|x)(?:^|x)y", "(|x){2}y", "(|x)(|x)y"),
                    List.of("xy")),
            new Rule(
                    "a rigid group drops an optional empty capture",
                    List.of("()*", "(\\b)*", "(|)*", "()+", "(){0,1}"),
                    List.of("x")),
            new Rule(
                    "a possessive loop makes each iteration atomic",
                    List.of("(?:x|xy){2}+", "(?>(?:x|xy){2})"),
                    List.of("xyx")),
            new Rule("a later iteration does not clear a group", List.of("(?:(x)|(y))+", "((x)?y?)+"), List.of("xy")),
            new Rule(
                    "a given-back iteration restores its group",
                    List.of("(?:(\\w)-|#)*\\w-!", "(\\d)*!", "(x)z|.*", "(?:(\\d)+?,)*"),
                    List.of("a-b-!", "1x !", "xy", "12,34,")),
            new Rule(
                    "lookarounds capture, and lookbehind takes the shortest span",
                    List.of("(?=(\\w+))\\w", "(?<=(\\w{1,3}))!", "(?<=(abc|c))!"),
                    List.of("abc!")),
            new Rule(
                    "$ holds before one final terminator",
                    List.of("$", "\\Z", "\\z", "(?d)$", "(?m)$", "x$", "x$\\n"),
                    List.of("x\r\n", "x\n\n", "x\n")),
            new Rule(
                    "multiline ^ never holds at the end",
                    List.of("(?m)^", "(?m)^$", "^", "(?m)$", "(?md)^"),
                    List.of("", "x\ry\u0085z\u2028w\r\n")),
            new Rule("the dot stops at every terminator", List.of(".", "(?d)."), List.of("\r\u0085\u2029\n")),
            new Rule(
                    "a line break backs off unless it is repeated",
                    List.of(
                            "\\R\\n",
                            "\\R\\R",
                            "(?:\\R)?\\n",
                            "(?:\\R|#){2}",
                            "\\R{2}",
                            "\\R?\\n",
                            "\\R+\\n",
                            "(?:\\R){2}"),
                    List.of("\r\n")),
            new Rule(
                    "word boundaries follow the running JDK",
                    List.of("\\b", "(?U)\\b", "\\w+"),
                    List.of("n\u00E9", "o\u0308\u0308! _\u0308", "\u00E9\u0308!", "x\uD834\uDD67")),
            new Rule(
                    "case rules for single characters and ranges",
                    List.of(
                            "(?i)k",
                            "(?iu)k",
                            "(?iu)[K]",
                            "(?iU)k",
                            "(?iu)\\w",
                            "(?iu)[a-z]",
                            "(?iu)[A-Z]",
                            "(?iu)[^A-Z]",
                            "(?i)i",
                            "(?iu)i"),
                    List.of("\u212A", "\u0131", "\u0130")),
            new Rule(
                    "sharp s reaches its capital only in a run or a range",
                    List.of("(?iu)x\\xDF", "(?iu)x[\\xDF]", "(?iu)x+\\xDF", "(?iu)x[\\xDF-\\xDF]", "(?iu)xss"),
                    List.of("x\u1E9E")),
            new Rule(
                    "case flags and properties",
                    List.of(
                            "(?i)\\p{Lu}",
                            "(?i)\\P{Lu}",
                            "(?i)\\xC9",
                            "(?iu)\\p{Upper}",
                            "(?iU)\\p{Upper}",
                            "(?iu)\\u03BC",
                            "(?iu)\\p{IsGreek}",
                            "(?iu)\\p{InGreek}"),
                    List.of("\u00E9", "\u00B5")),
            new Rule(
                    "negation applies to the whole class",
                    List.of("[^a[b]]", "[^a[^b]]", "[^a-c&&b-d]"),
                    List.of("abcd&")),
            new Rule(
                    "odd intersections",
                    List.of("[a-c&&^b]", "[a-c&&]", "[&&a]", "[a[b]&&]", "[a&&&b]", "[a-c&&[b]&d]"),
                    List.of("abcd&")),
            new Rule(
                    "a leading ] is literal, and there are no POSIX brackets",
                    List.of("[]a]", "[[:alpha:]]", "[\\d-a]"),
                    List.of("]a-:b")),
            new Rule("vertical space", List.of("\\s", "\\v"), List.of("\n\u000B\u0085")),
            new Rule("Unicode data is that of the running JDK", List.of("\\p{L}"), List.of("\uD807\uDF04")),
            new Rule(
                    "a pair is one character, and a lone surrogate is too",
                    List.of(".", "..", "\\uD83D\\uDE80", "\\x{D83D}\\x{DE80}", "[\\uD83D][\\uDE80]", "\\p{Cs}", "\\W"),
                    List.of("\uD83D\uDE80", "\uD83D")),
            new Rule(
                    "a search may resume or start inside a pair",
                    List.of("x*", "\\p{Lu}*", "^|.", "\\B", "\\B.", "\\B|\\p{Lu}", "[\\uDE80]x", "\\uDE80x|\\p{Lu}"),
                    List.of("\uD83D\uDE80", "x\uD83D\uDE80y", "\uD83D\uDE80x")),
            new Rule("empty matches in a series", List.of("x*", "|x"), List.of("yxxy")),
            new Rule(
                    "\\G is the end of the previous match",
                    List.of("\\Gx", "\\Gx*", "\\G", "^x", "(?<=y)x", "\\bx", "(?<=\\G..)"),
                    List.of("xxyx", "yx", "abc")),
            new Rule(
                    "after an empty match at \\G, a search may resume inside a pair",
                    List.of("\\G|\\uDE80", "\\G|[\\uDE80]x", "\\G|."),
                    List.of("\uD83D\uDE80x", "x\uD83D\uDE80")),
            new Rule(
                    "regions and their bounds",
                    List.of("^x$", "\\Ax\\z", "\\bx\\b", "(?<=a)x(?=b)", "\\Ax", "x\\z", "x(?=$)", "$"),
                    List.of("axb", "\r\n")),
            new Rule(
                    "split keeps inner empty pieces and drops trailing ones",
                    List.of(",", "x", "x*", "(?=a)", "(b)"),
                    List.of(",a,,b,,", ",,", "", "abc")),
            new Rule(
                    "comments apply inside classes and counts",
                    List.of("(?x)[a b]", "(?x)[a\\ b]", "(?x)[ ^a]", "(?x)x{1 0}", "(?x)( ?:x) +"),
                    List.of("ab ^#", "xxxxxxxxxx")),
            new Rule(
                    "quoting comes before parsing",
                    List.of("\\Qxy\\E+", "xy\\Q\\E+", "\\Qxyy", "(?x)x#\\Q\ny+", "(?x)x#\ny+"),
                    List.of("xyy", "xy")),
            new Rule(
                    "an inline flag runs to the end of its group",
                    List.of("x(?i)y|z", "(?:x(?i)y)|z", "(?iu)\\xE9", "(?iu)(?-U)\\xE9"),
                    List.of("Z", "\u00C9")),
            new Rule(
                    "odd counts",
                    List.of("x{2}{3}", "x+{2}", "{2}x", "^*x", "(?=x)*x", "x{0,2147483647}", "(?U)x+"),
                    List.of("xxxxxx")),
            new Rule(
                    "octal escapes, scripts and keywords as names",
                    List.of("\\0101", "\\p{IsLatin}", "(?<class>x)"),
                    List.of("A", "x")),
            new Rule(
                    "lookbehinds of variable length",
                    List.of(
                            "(?<=w|xx)y",
                            "(?<=x{1,3})y",
                            "(?<=(?:xx){1,2})y",
                            "(?<=x+)y",
                            "(?<=wx*)y",
                            "(?<=\uD83D\uDE80)y"),
                    List.of("wxxy", "\uD83D\uDE80y")));

    @TestFactory
    Stream<DynamicTest> eachRuleHoldsInEveryVariant() {
        List<ParsedPattern> patterns = RULES.stream()
                .flatMap(rule -> rule.patterns.stream())
                .map(pattern -> Plans.parse(pattern, 0))
                .toList();
        List<List<RegexMatcher>> matchers = Matchers.variants(patterns);
        List<DynamicTest> tests = new ArrayList<>();
        for (Rule rule : RULES) {
            for (String pattern : rule.patterns) {
                int index = tests.size();
                tests.add(DynamicTest.dynamicTest(
                        rule.name + ": " + pattern, () -> check(patterns.get(index), matchers.get(index), rule.texts)));
            }
        }
        return tests.stream();
    }

    private static void check(ParsedPattern pattern, List<RegexMatcher> matchers, List<String> texts) {
        Oracle oracle = new Oracle();
        oracle.compare(pattern, matchers, texts);
        oracle.assertNoDifferences();
        for (String text : texts) {
            for (RegexMatcher matcher : matchers) {
                checkEveryRegion(Pattern.compile(matcher.pattern()).matcher(text), matcher.cursor(text), text);
            }
        }
    }

    private static void checkEveryRegion(Matcher jdk, MatchCursor cursor, String text) {
        for (int start = 0; start <= text.length(); start++) {
            assertEquals(jdk.find(start) ? span(jdk) : "", cursor.find(start) ? span(cursor) : "", "from " + start);
            for (int end = start; end <= text.length() && text.codePoints().count() == text.length(); end++) {
                for (int bounds = 0; bounds < 4; bounds++) {
                    jdk.region(start, end).useTransparentBounds(bounds % 2 == 1).useAnchoringBounds(bounds < 2);
                    cursor.region(start, end)
                            .useTransparentBounds(bounds % 2 == 1)
                            .useAnchoringBounds(bounds < 2);
                    assertEquals(spans(jdk.results()), spans(cursor.results()), jdk + " with bounds " + bounds);
                }
            }
        }
    }

    private static List<String> spans(Stream<MatchResult> results) {
        return results.map(JdkRulesTest::span).toList();
    }

    private static String span(MatchResult match) {
        return match.start() + "-" + match.end();
    }
}
