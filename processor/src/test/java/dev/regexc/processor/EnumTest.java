package dev.regexc.processor;

import dev.regexc.compiler.plan.Member;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets and lexers as users declare them. */
class EnumTest {
    private static final String COPY = """
            class Copy {
                static Object of(Object o) throws Exception {
                    var bytes = new java.io.ByteArrayOutputStream();
                    try (var out = new java.io.ObjectOutputStream(bytes)) { out.writeObject(o); }
                    return new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject();
                }
            }
            """;

    @Test
    void aSetAnswersForItsMembers() {
        UserCode.of(COPY + """
                enum Kind {
                    UNKNOWN,
                    @Regex("\\\\d+") INT,
                    @Regex("\\\\d+(\\\\.(?<fraction>\\\\d+))?") NUMBER { @Override public String toString() { return "number"; } },
                    @Regex(value = "nan", flags = Pattern.CASE_INSENSITIVE, examples = "NaN") NAN;
                    static final RegexSet<Kind> ALL = KindMatcher.INSTANCE;
                    static final Kind OF_ONE = ALL.firstMatching("1").get();
                    @Regex("field") static final RegexMatcher FIELD = KindRegexes.FIELD;
                }
                public class Main { public enum Members0 { @Regex("1") INSTANCE, @Regex("2") Members0, @Regex("3") String, @Regex("4") \u00e9 } }
                """).evaluates("""
                KindMatcher.INSTANCE.firstMatching("12")   => Optional[INT]
                Kind.OF_ONE + " " + Kind.FIELD             => INT field
                Kind.ALL.allMatching("12")                 => [INT, number]
                Kind.ALL.firstMatching("1.5 ")             => Optional.empty
                Kind.ALL.firstOccurring("NaN or 1.5")      => Optional[INT]
                Kind.ALL.allOccurring("NaN or 1.5")        => [INT, number, NAN]
                Kind.ALL.allOccurring("")                  => []
                Kind.ALL.matcher(Kind.NUMBER).match("1.5").get().group("fraction") => 5
                Kind.ALL.matcher(Kind.UNKNOWN)             => throws IllegalArgumentException: UNKNOWN has no @Regex
                Copy.of(Kind.ALL) == Kind.ALL              => true
                Copy.of(Kind.ALL.matcher(Kind.NAN)) == Kind.ALL.matcher(Kind.NAN) => true
                Main_Members0Matcher.INSTANCE.allOccurring("4321") => [INSTANCE, Members0, String, \u00e9]
                """);
    }

    @Test
    void aLexerCutsATextIntoTokens() {
        UserCode.inUnnamedPackage(COPY + """
                @Lexer(skip = "\\\\s+")
                enum Token { @Regex("if") IF, @Regex("[a-z]+") NAME, @Regex("/\\\\*((?s:.*?))\\\\*/") COMMENT, END }
                class Main {
                    static final RegexLexer<Token> L = TokenLexer.INSTANCE;
                    static String twice(String text) {
                        TokenCursor<Token> in = L.cursor(text);
                        try { return "" + in.next(); } catch (LexerException e) { return "" + in.next(); }
                    }
                }
                """).evaluates("""
                Main.L.tokens("if iffy /* a */ /**/").map(Lexeme::kind).toList() => [IF, NAME, COMMENT, COMMENT]
                Main.L.tokens("\\r\\n\\r\\n\\r if").toList() => [Lexeme[kind=IF, text=if, start=6, end=8, line=4, column=2]]
                Main.L.tokens("a ?").findFirst().get().text() => a
                Main.L.tokens("a b ".repeat(3000)).parallel().map(Lexeme::start).skip(5999).toList() => [11998]
                Main.L.tokens("a\\n b?").count() => throws LexerException: no rule fits at line 2, column 3 (index 4), where the text has '?'
                Main.twice(" \\0") => throws LexerException: no rule fits at line 1, column 2 (index 1), where the text has U+0000
                Main.L.cursor("if").kind() => throws IllegalStateException: there is no current token: call next(), and check that it returns true
                Main.L.matcher(Token.COMMENT).match("/*x*/").get().group(1) => x
                Main.L.matcher(Token.END) => throws IllegalArgumentException: END has no @Regex
                Copy.of(Main.L) == Main.L => true
                """);
    }

    @Test
    void eachMistakeStandsOnItsConstant() {
        UserCode.of("""
                enum Set1 {
                    @Regex("(") A, // here
                    @Regex("b") B,
                    @Regex(value = "c", examples = "d") C, // here
                    @Regex("(.+)\\\\1") D // here
                }
                @Lexer(skip = "\\\\s*") // here
                enum Rules {
                    @Regex("[") A, // here
                    @Regex("b*") B, // here
                    @Regex("(?=c)") C, // here
                    @Regex("(?=d)d*") NEVER_EMPTY
                }
                @Lexer(skip = "(") // here
                enum BadSkip { @Regex("a") A }
                @Lexer enum NoRules { A } // here
                @Lexer class NoEnum {} // here
                class Outer { private enum Hidden { @Regex("a") A } } // here
                """)
                .failsWith(
                        "unclosed group",
                        "example \"d\" does not match",
                        "backreference \\1",
                        "rule skip can match the empty text",
                        "unclosed character class",
                        "rule B can match the empty text\nA token needs at least one char.",
                        "rule C can match the empty text",
                        "unclosed group",
                        "@Lexer enum NoRules has no rules",
                        "@Lexer is for enums, and NoEnum is not one",
                        "enum Hidden is private");
    }

    @Test
    void aRuleThatCanNeverWinGetsAWarning() {
        UserCode.of("""
                @Lexer(skip = " ") // here
                enum Token {
                    @Regex("[a-z]+") NAME,
                    @Regex("if") IF, // here
                    @Regex("[a-z]+") TWIN, // here
                    @Regex("[0-4]") LOW,
                    @Regex("[5-9]") HIGH,
                    @Regex("\\\\d") DIGIT, // here
                    @Regex("<(?==)") LESS, // here
                    @Regex("<=") AT_MOST,
                    @Regex("do(?=...)") FAR, // here
                    @Regex("else|ELSE") SOMETIMES,
                    @SuppressWarnings("regexc") @Regex("for") MEANT,
                    @Regex(" +") SPACES
                }
                """)
                .warnsWith(
                        "rule skip can never win: SPACES always beats it",
                        """
                        rule IF can never win: NAME always beats it
                        Where it offers "if", NAME offers as much and comes first. Declare IF before NAME, or change one of the two patterns.
                        """,
                        "rule TWIN can never win: NAME has the same pattern",
                        "rule DIGIT can never win: LOW or HIGH always beats it",
                        "rule LESS can never win: AT_MOST always beats it\nWhere it offers \"<\", AT_MOST offers more.",
                        "rule FAR can never win: NAME always beats it");
    }

    @Test
    void tooManyMembersAreRefused() {
        String constants = IntStream.rangeClosed(0, 4_000)
                .mapToObj(i -> "@Regex(\"a\") C" + i)
                .collect(Collectors.joining(","));
        UserCode.of("enum Big { " + constants + " } // here")
                .failsWith(
                        "enum Big has 4,001 constants with @Regex, and the limit is 4,000\nSplit it into several enums.");
    }

    @Test
    void membersWithoutTablesAreCheckedAllTheSame() {
        String constants = IntStream.range(0, Member.MAX_WITH_TABLES)
                .mapToObj(i -> "@Regex(\"<" + i + ">\") C" + i)
                .collect(Collectors.joining(","));
        UserCode.of("enum Big { " + constants + ",\n@Regex(\"a^b\") NEVER // here\n}")
                .warnsWith("this pattern can never match");
    }

    @Test
    void membersMaySpanSeveralBlocks() {
        String constants = IntStream.range(0, 200)
                .mapToObj(i -> (i % 9 == 0 && i / 64 != 1 ? "@Regex(\"<" + i + ">\") C" : "C") + i)
                .collect(Collectors.joining(","));
        UserCode.of("enum S { " + constants + " } @Lexer(skip = \" \") enum L { " + constants + " }")
                .evaluates("""
                SMatcher.INSTANCE.allOccurring("<198> <63> <72> <0> <135>")             => [C0, C63, C135, C198]
                SMatcher.INSTANCE.matcher(S.C198)                                       => <198>
                SMatcher.INSTANCE.matcher(S.C72)                                        => throws IllegalArgumentException: C72 has no @Regex
                LLexer.INSTANCE.tokens("<198> <0><135>").map(Lexeme::kind).toList()     => [C198, C0, C135]
                """);
    }
}
