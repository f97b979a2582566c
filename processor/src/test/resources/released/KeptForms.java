package kept;

import dev.regexc.Lexer;
import dev.regexc.Regex;
import dev.regexc.RegexCases;
import dev.regexc.RegexMatcher;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The forms and the tables that format 2 added. The jars from v2.jar on have it. */
public final class KeptForms implements Supplier<String> {
    @Regex("(\\w+)=(\"[^\"]*\"|\\d+)")
    public static final RegexMatcher PATH = KeptFormsRegexes.PATH;

    @Regex("(?s)<(.{0,300}?)>[^x]*+x(?<!a[bc]{1,3}x)")
    public static final RegexMatcher RUNS = KeptFormsRegexes.RUNS;

    @Regex("(?<=(a{1,3}))[\\p{InGreek}\\p{InThai}\\p{InArrows}\\u2028\\u3000\\u4E2D\\uFF21]+\\s*$")
    public static final RegexMatcher FROM_THE_END = KeptFormsRegexes.FROM_THE_END;

    @Regex("[a-c]{0,200}(?i:needle)\\d")
    public static final RegexMatcher PROBES = KeptFormsRegexes.PROBES;

    public enum Small {
        @Regex("\\d+")
        INT,
        @Regex("\\d+(\\.\\d+)?")
        NUMBER
    }

    public enum Sieved {
        @Regex("left[ab]*a[ab]{24}")
        LARGE,
        @Regex("(?i)right.{0,500}!")
        COUNTED,
        @Regex("\\d")
        NO_LITERAL
    }

    @Lexer(skip = "\\s+")
    public enum Token {
        @Regex("if\\b")
        IF,
        @Regex("[a-z]+")
        NAME,
        @Regex("#[ab]*a[ab]{24}")
        LONER
    }

    @Regex("(\\d+)x(\\d+)")
    public record Size(int width, int height) {}

    @RegexCases
    public sealed interface Command {
        @Regex("move (?<x>-?\\d+)")
        record Move(int x) implements Command {}

        @Regex("quit")
        record Quit() implements Command {}
    }

    public interface Sizes {
        @Regex("(?<width>\\d+)x(?<height>\\d+)")
        Stream<Size> extractAll(Reader in);
    }

    @Override
    public String get() {
        return List.of(
                        KeptForms_SmallMatcher.INSTANCE.allMatching("12"),
                        KeptForms_SmallMatcher.INSTANCE.firstOccurring("x1.5"),
                        KeptForms_SievedMatcher.INSTANCE.allOccurring("Right 1! left" + "a".repeat(25)),
                        KeptForms_TokenLexer.INSTANCE
                                .tokens("if iffy\n#" + "a".repeat(25))
                                .map(token -> token.kind() + "@" + token.line())
                                .toList(),
                        KeptForms_SizeMatcher.INSTANCE.parse("3x4"),
                        KeptForms_CommandMatcher.INSTANCE.parse("move -2"),
                        KeptForms_SizesMatcher.INSTANCE
                                .extractAll(new StringReader("1x2"))
                                .toList())
                .toString();
    }
}
