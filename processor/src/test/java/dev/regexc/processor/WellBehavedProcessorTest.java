package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import dev.regexc.compiler.format.JavaText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The surroundings in which annotation processors tend to break. */
class WellBehavedProcessorTest {
    @Test
    void theClassIsNamedAfterTheInterfaceAndIsAsVisible() {
        UserCode.of("""
                public class Main {
                    @Regex("a") public interface Open {}
                    @Regex("b") interface Closed { @Regex("c") interface Deep {} }
                    static String modifiers(Class<?> type) { return java.lang.reflect.Modifier.toString(type.getModifiers()); }
                }
                @Regex("d") interface Top {}
                """).evaluates("""
                Main.modifiers(Main_OpenMatcher.class)          => public final
                Main.modifiers(Main_ClosedMatcher.class)        => final
                Main.modifiers(Main_Closed_DeepMatcher.class)   => final
                Main.modifiers(TopMatcher.class)                => final
                Main_Closed_DeepMatcher.INSTANCE.pattern()      => c
                TopMatcher.class.getField("INSTANCE")           => public static final p.TopMatcher p.TopMatcher.INSTANCE
                TopMatcher.class.getConstructors().length       => 0
                """);
    }

    @Test
    void theUnnamedPackage() {
        UserCode.inUnnamedPackage("""
                record Optional(int n) {}
                @Regex("(?<n>\\\\d)") interface Digit { java.util.Optional<Optional> parse(String text); }
                """).evaluates("DigitMatcher.INSTANCE.parse(\"1\") => Optional[Optional[n=1]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Aregexc.fallback=false", "-Aregexc.fallback=true"})
    void userTypesWithTheNamesOfOursAndTheJdks(String option) {
        String rivals = """
                record String(java.lang.String s) {} class Optional {} class List {} class Object {} class Override {}
                class CharSequence {} class Exception {} class Math {} class Character {} class SuppressWarnings {}
                class Integer {} class MatchCursor {} class Conversions {} class Tables {} class RegexMatcher {}
                class PatternHolder {} class CompiledPattern {} class AssertionError {} class SearchDfa {}
                record Match(String word, java.util.Optional<java.lang.Integer> n) {}
                """;
        String pattern = "@Regex(\"key (?<word>\\\\p{L}+)(?<n>\\\\d)?\\\\b\")";
        String method = " java.util.List<Match> extractAll(java.lang.String text); ";
        UserCode.of(rivals
                        + pattern + " interface Beside {" + method + "}\n"
                        + pattern + " interface Inside {" + method + rivals + "}\n"
                        + "interface OnMethod {" + pattern + method + rivals + " class ExtractAllPattern {} }\n")
                .withOptions(option)
                .evaluates("""
                BesideMatcher.INSTANCE.extractAll("key a1")     => [Match[word=String[s=a], n=Optional[1]]]
                InsideMatcher.INSTANCE.extractAll("key a1")     => [Match[word=String[s=a], n=Optional[1]]]
                OnMethodMatcher.INSTANCE.extractAll("key a1")   => [Match[word=String[s=a], n=Optional[1]]]
                """);
    }

    @Test
    void userMembersWithTheNamesOfGeneratedOnes() {
        UserCode.of("""
                @Regex(SearchDfa.PATTERN)
                interface SearchDfa {
                    String PATTERN = "(?<text>a)(?<match>b)(?<e>c)";
                    int INSTANCE = 0, NEXT = 0, CLASSES = 0, PAIRS = 0, SHIFTS = 0, Tables = 0, alphabet = 0, text = 0;
                    record GroupsDfa(char text, char match, char e) {}
                    GroupsDfa parse(String text);
                    default int toGroupsDfa(java.util.regex.MatchResult match, CharSequence text) { return 1; }
                }
                """).evaluates("SearchDfaMatcher.INSTANCE.parse(\"abc\") => GroupsDfa[text=a, match=b, e=c]");
    }

    @Test
    void aGroupNamedLikeAKeyword() {
        UserCode.of("""
                @Regex("(?<class>\\\\w+) (?<int>\\\\d+) (?<null>x)")
                interface Keywords {
                    record R(String class_, int int_) {}
                    R parse(String text);
                }
                """).evaluates("""
                KeywordsMatcher.INSTANCE.parse("a 1 x")                        => R[class_=a, int_=1]
                KeywordsMatcher.INSTANCE.match("a 1 x").get().group("null")    => x
                """);
    }

    @Test
    void aPatternMadeOfConstants() {
        UserCode.of("""
                class Parts { static final String OCTET = "\\\\d{1," + 3 + '}'; }
                @Regex(Parts.OCTET + "\\\\." + Parts.OCTET) interface Two {}
                @Regex("<error>") interface Literally {}
                """).evaluates("""
                TwoMatcher.INSTANCE.pattern()                  => \\d{1,3}\\.\\d{1,3}
                LiterallyMatcher.INSTANCE.matches("<error>")   => true
                """);
    }

    @Test
    void constantsAndTypesThatAnotherProcessorGeneratesLater() {
        UserCode.of("""
                @Regex(Late.PATTERN) interface Whole {}
                @Regex("x" + Late.PATTERN) interface Part {}
                @Regex(value = "a", flags = Late.FLAGS) interface Flags {}
                @Regex(value = "b", examples = {"b", Late.EXAMPLE}) interface Examples {}
                interface OnMethod { @Regex(Late.PATTERN) RegexMatcher late(); }
                @Regex("(?<n>.)") interface Returns { Optional<Late> parse(String text); }
                @Regex("(?<n>.)") interface Holds { record R(Late n) {} R parse(String text); }
                @Regex("c") interface Extends extends Late.Check {}
                """).with(new LateGenerator()).evaluates("""
                WholeMatcher.INSTANCE.pattern()              => l+
                PartMatcher.INSTANCE.pattern()               => xl+
                FlagsMatcher.INSTANCE.matches("A")           => true
                ExamplesMatcher.INSTANCE.matches("b")        => true
                OnMethodMatcher.INSTANCE.late().pattern()    => l+
                ReturnsMatcher.INSTANCE.parse("1")           => Optional[Late[n=1]]
                HoldsMatcher.INSTANCE.parse("1")             => R[n=Late[n=1]]
                ExtendsMatcher.INSTANCE.isGood("c")          => true
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*/b/*",
                "\\u000a",
                "\\\\u000a",
                "\\Q$L $T $> $[\\E",
                "\ud800|x\udc00",
                "\"\n\r\0\u2028\u00e9",
                "\\{@code <b>&"
            })
    void aPatternStaysText(String pattern) throws IOException {
        String literal = JavaText.literal(pattern);
        Compilation compilation = UserCode.of("""
                @Regex(%1$s) public interface Main {}
                interface OnMethod { @Regex(%1$s) RegexMatcher get(); }
                """.formatted(literal))
                .withOptions("-Xdoclint:all,-missing")
                .evaluates("""
                MainMatcher.INSTANCE.pattern().equals(%1$s)             => true
                OnMethodMatcher.INSTANCE.get().pattern().equals(%1$s)   => true
                """.formatted(literal));
        for (var file : compilation.generatedSourceFiles()) {
            assertTrue(file.getCharContent(false).chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')));
        }
    }

    @Test
    void identifiersWithDollarSignsAndAccents() {
        UserCode.of("""
                enum $E { A }
                interface D$L {
                    record Gr\u00f6\u00dfe$T($E e) {}
                    @Regex("(?<e>A)") Gr\u00f6\u00dfe$T parse$N(String text);
                }
                @Regex("(?<e>A)") interface $One { D$L.Gr\u00f6\u00dfe$T parse(String text); }
                """).evaluates("""
                D$LMatcher.INSTANCE.parse$N("A").e()   => A
                $OneMatcher.INSTANCE.parse("A").e()    => A
                """);
    }

    @Test
    void theSourceIsTheSameOnEveryBuildAndUsesNoPattern() throws IOException {
        String source = """
                @Regex("(?<user>[\\\\w.]+)@(?<host>\\\\p{L}+)") interface Mail {
                    record R(String user, String host) {}
                    R parse(String text);
                }""";
        Compilation first = UserCode.of(source).compile();
        Compilation second = UserCode.of(source).compile();
        assertEquals(
                first.generatedSourceFiles().get(0).getCharContent(false).toString(),
                second.generatedSourceFiles().get(0).getCharContent(false).toString());
        assertThat(first)
                .generatedSourceFile("p.MailMatcher")
                .contentsAsUtf8String()
                .doesNotContain("import java.util.regex.Pattern");
    }

    /** Generates p.Late in its second round, after a class whose only use is to cause that round. */
    @SupportedAnnotationTypes("*")
    private static final class LateGenerator extends AbstractProcessor {
        private int round;

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
            round++;
            if (round == 1) {
                write("p.Early", "package p; class Early {}");
            } else if (round == 2) {
                write("p.Late", """
                        package p;
                        record Late(String n) {
                            static final String PATTERN = "l+", EXAMPLE = "b";
                            static final int FLAGS = 2;
                            interface Check { boolean isGood(String text); }
                        }""");
            }
            return false;
        }

        private void write(String name, String source) {
            try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
                out.write(source);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
