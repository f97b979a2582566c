package dev.regexc.processor;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code @Regex} on a record, and {@code @RegexCases} on a sealed interface. */
class AnnotatedRecordTest {
    @Test
    void aRecordGetsAMatcherThatParsesIt() {
        UserCode.of("""
                @Regex(value = "(\\\\d+)x(\\\\d+)", flags = Pattern.CASE_INSENSITIVE, examples = "1X2")
                record Size(int width, int height) {
                    @Regex("x") static final RegexMatcher TIMES = SizeRegexes.TIMES;
                    static Size square(int side) { return new Size(side, side); }
                }
                class Outer {
                    @Regex("(?<b>.)(.)(?<a>.)") record Stream(char a, char b) {}
                    @Regex("-") record Optional() {}
                }
                interface Declared { @Regex("(\\\\d+)/(\\\\d+)") Size parse(String text); }
                """).evaluates("""
                SizeMatcher.INSTANCE.parse("3x4")                          => Optional[Size[width=3, height=4]]
                SizeMatcher.INSTANCE.parse("3x4 ")                         => Optional.empty
                SizeMatcher.INSTANCE.extract(new StringBuilder("a 3X4"))   => Optional[Size[width=3, height=4]]
                SizeMatcher.INSTANCE.extractAll("1x2 3x4").toList()        => [Size[width=1, height=2], Size[width=3, height=4]]
                ((RegexMatcher) SizeMatcher.INSTANCE).replaceAll("1x2", "$2x$1") => 2x1
                SizeMatcher.INSTANCE.parse("1x9999999999") => throws ConversionException: cannot convert "9999999999" in group height to int
                Outer_StreamMatcher.INSTANCE.extractAll("123").toList()    => [Stream[a=3, b=1]]
                Outer_OptionalMatcher.INSTANCE.parse("-")                  => Optional[Optional[]]
                DeclaredMatcher.INSTANCE.parse("1/2")                      => Size[width=1, height=2]
                """);
    }

    @Test
    void theFirstCaseThatMatchesTheWholeTextWins() {
        UserCode.of("""
                @RegexCases
                sealed interface Command {
                    @Regex("move (?<x>-?\\\\d+) (?<y>-?\\\\d+)") record Move(int x, int y) implements Command {}
                    record Unknown(String text) implements Command {}
                    @RegexCases sealed interface Meta extends Command {
                        @Regex(value = "quit", flags = Pattern.CASE_INSENSITIVE) record Quit() implements Meta {}
                        @Regex(value = "(\\\\w+) \\\\1", allowBacktracking = true) record Twice(String word) implements Meta, Command {}
                    }
                    @Regex("(\\\\w+)(?: .*)?") record Other(String verb) implements Command {}
                }
                @RegexCases sealed interface Token permits Token.Digits, Token.Word {
                    @Regex("(\\\\w+)") record Word(String text) implements Token {}
                    @Regex("(\\\\d+)") record Digits(int value) implements Token {}
                }
                """).evaluates("""
                CommandMatcher.INSTANCE.parse("move 1 -2")               => Optional[Move[x=1, y=-2]]
                CommandMatcher.INSTANCE.parse(new StringBuilder("QUIT")) => Optional[Quit[]]
                CommandMatcher.INSTANCE.parse("go go")                   => Optional[Twice[word=go]]
                CommandMatcher.INSTANCE.parse("move 1 2 3")              => Optional[Other[verb=move]]
                CommandMatcher.INSTANCE.parse("?")                       => Optional.empty
                CommandMatcher.INSTANCE.parse("move 1 9999999999") => throws ConversionException: cannot convert "9999999999" in group y to int
                Command_MetaMatcher.INSTANCE.parse("move 1 2")           => Optional.empty
                Command_MoveMatcher.INSTANCE.extract("so move 1 2")      => Optional[Move[x=1, y=2]]
                TokenMatcher.INSTANCE.parse("12")                        => Optional[Digits[value=12]]
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Aregexc.fallback=false", "-Aregexc.fallback=true"})
    void randomCasesAnswerAsALoopOverPatterns(String option) {
        Random random = new Random(1);
        List<String> parts =
                List.of("a", "bc", "cab", "[ab]", "a*", "b+?", "(?:a|bc)", "(?i:C)", "(?=a)", "(?<!b)", ".{2}", "$");
        List<String> patterns = Stream.generate(() ->
                        random.ints(3, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining()))
                .limit(20)
                .toList();
        String records = IntStream.range(0, patterns.size())
                .mapToObj(i -> "@Regex(\"%s\") record C%d() implements Line {}".formatted(patterns.get(i), i))
                .collect(Collectors.joining("\n"));
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < 200; row++) {
            String text = random.ints(random.nextInt(6), 'a', 'd')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            Optional<String> expected = IntStream.range(0, patterns.size())
                    .filter(i -> Pattern.matches(patterns.get(i), text))
                    .mapToObj(i -> "C" + i + "[]")
                    .findFirst();
            rows.append("LineMatcher.INSTANCE.parse(\"%s\") => %s\n".formatted(text, expected));
        }
        UserCode.of("@RegexCases @SuppressWarnings(\"regexc\") sealed interface Line {" + records + "}")
                .withOptions(option)
                .evaluates(rows.toString());
    }

    @Test
    void mistakes() {
        UserCode.of("""
                @Regex("(.)") record Generic<T>(String a) {} // here
                @Regex("(.)(.)?") record Unset(String a,
                    String b) {} // here
                @Regex("(.)") record Method(String a) {
                    @Regex("a") boolean isA(String text) { return true; } // here
                }
                @RegexCases interface Open {} // here
                @RegexCases sealed interface Empty { record Only() implements Empty {} } // here
                @RegexCases sealed interface Typed<T> { @Regex("a") record A() implements Typed<String> {} } // here
                class Outer {
                    @RegexCases sealed interface Cases {}
                    @Regex("a") private record Hidden() implements Cases {} // here
                    @Regex("a)") record Broken() implements Cases {} // here
                    @Regex("(?<m>.)") record Misspelt(int n) implements Cases {} // here
                }
                """)
                .failsWith(
                        "@Regex record Generic has type parameters",
                        "component b of Unset must be Optional: group 2 may be unset",
                        "@Regex cannot stand on a method of record Method",
                        "@RegexCases belongs on a sealed interface, and Open is not one",
                        "@RegexCases interface Empty has no cases",
                        "@RegexCases interface Typed has type parameters",
                        "@Regex record Hidden is private",
                        "unmatched )",
                        "component n of Misspelt has no group of that name");
    }
}
