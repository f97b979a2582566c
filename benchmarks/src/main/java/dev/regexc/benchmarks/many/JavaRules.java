package dev.regexc.benchmarks.many;

import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tokens of Java, as rules for each lexer. A token's kind is the index of its rule. */
public final class JavaRules {
    static final String ENUM = "Token";
    static final String FLEX_CLASS = "Flex";

    /** What lies between tokens. It is the same in both syntaxes. */
    static final String SKIP = "[ \\t\\f\\r\\n]+";

    private static final String KEYWORDS = """
            abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package private protected public return short static strictfp super switch synchronized this throw
            throws transient true try void volatile while""";
    private static final String OPERATORS = """
            = > < ! ~ ? : -> == >= <= != && || ++ -- + - * / & | ^ % << >> >>> += -= *= /= &= |= ^= %= <<= >>= >>>=""";

    private record Rule(String regex, String flex) {
        /** A rule that differs only in how it writes a group that captures nothing. */
        Rule(String flex) {
            this(flex.replaceAll("(?<!\\\\)\\(", "(?:"), flex);
        }
    }

    private static final List<Rule> RULES = List.of(
            oneOf(KEYWORDS),
            new Rule("[A-Za-z_$][A-Za-z0-9_$]*"),
            new Rule("0[xX][0-9a-fA-F_]+[lL]?"),
            new Rule("[0-9][0-9_]*[lL]?"),
            new Rule("[0-9][0-9_]*\\.[0-9_]*([eE][-+]?[0-9]+)?[fFdD]?"),
            new Rule("\\\"\\\"\\\"(?s:.*?)\\\"\\\"\\\"", "\\\"\\\"\\\" ~(\\\"\\\"\\\")"),
            new Rule("\\\"([^\\\"\\\\\\n]|\\\\[^\\n])*\\\""),
            new Rule("'([^'\\\\\\n]|\\\\[^\\n])+'"),
            new Rule("\\/\\/[^\\r\\n]*"),
            new Rule("/\\*(?s:.*?)\\*/", "\"/*\" ~\"*/\""),
            oneOf("( ) { } [ ] ; , . ... @ ::"),
            oneOf(OPERATORS),
            new Rule("[^ \\t\\f\\r\\n]"));

    private JavaRules() {}

    /** The longest come first, since a regex takes the first alternative that fits. */
    private static Rule oneOf(String words) {
        List<String> sorted = Stream.of(words.split("\\s"))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        return new Rule(
                sorted.stream().map(word -> word.replaceAll("\\W", "\\\\$0")).collect(Collectors.joining("|")));
    }

    static List<Expression> expressions() {
        return RULES.stream().map(rule -> new Expression(rule.regex(), 0)).toList();
    }

    public static Source lexerEnum() {
        return Source.regexEnum("@dev.regexc.Lexer(skip = " + JavaText.literal(SKIP) + ")", ENUM, expressions());
    }

    /** The specification for JFlex. It counts no lines, since the other sides are asked for none. */
    public static String flexSpecification() {
        StringBuilder specification = new StringBuilder("""
                package PACKAGE;
                %%
                %public
                %final
                %class CLASS
                %implements SCANNER
                %unicode
                %char
                %int
                %{
                public static final CLASS INSTANCE = new CLASS(null);
                public int start() { return (int) yychar; }
                %}
                %%
                """.replace("PACKAGE", Source.PACKAGE)
                .replace("CLASS", FLEX_CLASS)
                .replace("SCANNER", FlexScanner.class.getName()));
        for (int kind = 0; kind < RULES.size(); kind++) {
            specification.append(RULES.get(kind).flex() + " { return " + kind + "; }\n");
        }
        return specification + SKIP + " { }\n";
    }

    /** The source that JFlex has written under a folder. */
    public static Source flexSource(Path folder) throws IOException {
        return Source.generatedIn(folder, FLEX_CLASS);
    }
}
