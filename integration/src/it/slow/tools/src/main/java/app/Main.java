package app;

import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import java.util.List;

/** Uses every form of generated class. */
public final class Main {
    /** A pattern on a field. */
    @Regex("#[0-9a-f]{6}")
    private static final RegexMatcher HEX = MainRegexes.HEX;

    /** Another, in the same generated class. */
    @Regex("\\s*,\\s*")
    private static final RegexMatcher COMMA = MainRegexes.COMMA;

    /** Has no instances. */
    private Main() {}

    /** {@return an answer of each form} */
    public static String answers() {
        return List.of(
                        SettingMatcher.INSTANCE.extractAll("set width=1.5@en-US"),
                        ChecksMatcher.INSTANCE.isEmail("a@example.org"),
                        ChecksMatcher.INSTANCE.containsGap("abc"),
                        ChecksMatcher.INSTANCE.twice().matches("abab"),
                        HEX.find("in #00ff00"),
                        COMMA.replaceAll("a , b", "+"),
                        SizeMatcher.INSTANCE.parse("3x4"),
                        CommandMatcher.INSTANCE.parse("move -2"),
                        CommandMatcher.INSTANCE.parse("quit"),
                        KindMatcher.INSTANCE.allMatching("12"),
                        TokenLexer.INSTANCE.tokens("if iffy").count())
                .toString();
    }

    /** {@return every object that a generated class hands out} */
    public static List<Object> instances() {
        return List.of(
                SettingMatcher.INSTANCE,
                ChecksMatcher.INSTANCE,
                ChecksMatcher.INSTANCE.twice(),
                HEX,
                COMMA,
                SizeMatcher.INSTANCE,
                CommandMatcher.INSTANCE,
                KindMatcher.INSTANCE,
                KindMatcher.INSTANCE.matcher(Kind.NUMBER),
                TokenLexer.INSTANCE,
                TokenLexer.INSTANCE.matcher(Token.NAME));
    }
}
