package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong inside the annotation. */
class PatternDiagnosticsTest {
    @Test
    void anInvalidPatternIsShownWithACaret() {
        UserCode.of("""
                @Regex(
                    flags = 0,
                    value = "\\\\d+)x") // here
                interface Bad {}
                """).failsWith("""
                unmatched ) at index 3
                  \\d+)x
                     ^
                Remove it, or write \\) to match a parenthesis.
                """);
    }

    @Test
    void oneMistakeHidesNoOther() {
        UserCode.of("""
                @Regex("a)") // here
                interface First {
                    int count(String text); // here
                }
                @Regex("fine") interface Fine {}
                interface Third {
                    @Regex("bb)") boolean isB(String text); // here
                    @Regex("ccc)") boolean isC(String text); // here
                }
                """)
                .failsWith(
                        "unmatched ) at index 1",
                        "int count(String) has no form",
                        "unmatched ) at index 2",
                        "unmatched ) at index 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "(.)\\\\1";                     backreference \\1
            "a\\\\X";                       \\X
            "a\\\\b{g}";                    \\b{g}
            "a", flags = Pattern.CANON_EQ; CANON_EQ
            """)
    void whatNoAutomatonCanExpressNeedsAllowBacktracking(String members, String construct) {
        Compilation refused =
                UserCode.of("@Regex(value = " + members + ") interface A {}").compile();
        assertThat(refused).hadErrorCount(1);
        assertThat(refused).hadErrorContaining(construct);
        assertThat(refused).hadErrorContaining("^");
        assertThat(refused).hadErrorContaining("allowBacktracking = true");

        Compilation allowed = UserCode.of("@Regex(allowBacktracking = true, value = " + members + ") interface A {}")
                .compile();
        assertThat(allowed).succeededWithoutWarnings();
        assertThat(allowed)
                .generatedSourceFile("p.AMatcher")
                .contentsAsUtf8String()
                .contains("not linear");
    }

    @Test
    void aPatternPastALimitIsAnErrorAndNotACrash() {
        Compilation compilation = UserCode.of("""
                @Regex("((a{1000}){1000}){1000}") interface Large {}
                @Regex("%s") interface Deep {}
                """.formatted("(".repeat(10_000) + ")".repeat(10_000)))
                .compile();
        assertThat(compilation).hadErrorCount(2);
        assertThat(compilation).hadErrorContaining("((a{1000}){1000}){1000}");
        assertThat(compilation).hadErrorContaining("250");
    }

    @Test
    void unknownFlagBits() {
        UserCode.of("""
                @Regex(value = "a",
                    flags = Pattern.DOTALL | 0x1200) // here
                interface A {}
                """).failsWith("""
                unknown flag bits 0x1200
                Use the constants of java.util.regex.Pattern, joined with |.
                """);
    }

    @Test
    void examplesMustMatchAndCounterexamplesMustNot() {
        UserCode.of("""
                @Regex(value = "\\\\d{4}-\\\\d\\\\d",
                    examples = {
                        "2026-12",
                        "2026/12", // here
                        "2026-1", // here
                        "2026-12\\n" // here
                    },
                    counterexamples = {
                        "x2026-12",
                        "0000-00" // here
                    })
                interface Month {}
                """).failsWith("""
                example "2026/12" does not match: matching stops at index 4
                  2026/12
                      ^
                An example must match as a whole. Correct the pattern or the example.
                """, """
                example "2026-1" does not match: it ends too soon
                  2026-1
                        ^
                """, """
                example "2026-12\\n" does not match: matching stops at index 7
                """, """
                counterexample "0000-00" matches
                Tighten the pattern, or remove the counterexample.
                """);
    }

    @Test
    void aPatternThatCanNeverMatchGetsAWarning() {
        UserCode.of("""
                @Regex("a^b") // here
                interface Never {}
                @SuppressWarnings("regexc")
                interface Meant { @Regex("a^b") boolean isAnything(String text); }
                """).warnsWith("this pattern can never match\nLook for an anchor");
    }

    @Test
    void aDifferenceFromTheJdkGetsAWarning() {
        UserCode.of("""
                @Regex("(?<!\\\\d+\\\\s*)x") // here
                interface Differs {}
                @Regex("(?<=\\\\d{1,3} )x") interface Agrees {}
                @SuppressWarnings("regexc") @Regex("(?<=a+b+)c") interface Meant {}
                """).warnsWith("""
                java.util.regex matches the lookbehind at index 0 differently: \
                in "0x" it finds a match at 1-2 where regexc finds nothing
                  (?<!\\d+\\s*)x
                  ^^^^^^^^^^^
                Its greatest length overflows an int""");
    }

    @Test
    void aConstantThatNeverArrivesIsAnError() {
        Compilation compilation =
                UserCode.of("@Regex(Missing.PATTERN) interface A {}").compile();
        assertThat(compilation)
                .hadErrorContaining("cannot generate a matcher for A: the value of @Regex cannot be resolved");
    }

    @Test
    void anOptionMustBeTrueOrFalse() {
        assertThat(UserCode.of("@Regex(\"a\") interface A {}")
                        .withOptions("-Aregexc.fallback=yes")
                        .compile())
                .hadErrorContaining("option -Aregexc.fallback must be true or false, but is \"yes\"");
    }
}
