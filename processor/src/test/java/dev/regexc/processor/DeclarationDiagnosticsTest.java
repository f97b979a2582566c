package dev.regexc.processor;

import org.junit.jupiter.api.Test;

/** What is wrong with the annotated type, its methods or its records. */
class DeclarationDiagnosticsTest {
    @Test
    void aComponentWithoutAGroup() {
        UserCode.of("""
                record R(
                    int year,
                    int mnoth) {} // here
                record S(int n) {} // here
                @Regex("(?<year>\\\\d+)-(?<month>\\\\d+)")
                interface A { R parse(String text); List<R> extractAll(String text); }
                @Regex("(\\\\d+)(.)") interface B { S parse(String text); }
                """).failsWith("""
                component mnoth of R has no group of that name
                Did you mean month? The pattern's named groups are: year, month.
                """, """
                component n of S has no group of that name
                The pattern has no named groups. Write one as (?<n>...), or have as many groups as components: there are 2 and 1.
                """);
    }

    @Test
    void aComponentThatCannotBeConverted() {
        UserCode.of("""
                class Hidden { private Hidden(String text) {} }
                abstract class Abstract { Abstract(String text) {} }
                class Outer { class Inner { Inner(String text) {} } }
                record R(
                    List<String> a, // here
                    Optional<int[]> b, // here
                    Hidden c, // here
                    Abstract d, // here
                    Outer.Inner e) {} // here
                @Regex("(?<a>.)(?<b>.)(?<c>.)(?<d>.)(?<e>.)") interface A { R parse(String text); }
                """)
                .failsWith(
                        "component a of R has type List<String>, which cannot be converted from text\nUse String, a primitive",
                        "component b of R has type int[],",
                        "component c of R has type Hidden,",
                        "component d of R has type Abstract,",
                        "component e of R has type Inner,");
    }

    @Test
    void aGroupThatMayBeUnsetNeedsAnOptional() {
        UserCode.of("""
                record R(
                    int a, // here
                    String b, // here
                    String c, // here
                    String d, // here
                    String e, String f, String g) {}
                @Regex("(?<a>1)?(?:(?<b>b)|x)(?:(?<c>c)y)*(?!(?<d>d))(?<e>e?)(?<f>f)+(?=(?<g>g))g")
                interface A { R parse(String text); }
                """)
                .failsWith(
                        """
                component a of R must be Optional: group a may be unset in a successful match
                Declare it as Optional<Integer> or @Nullable Integer, or make the group take part in every match.
                """,
                        "component b of R must be Optional",
                        "component c of R must be Optional",
                        "component d of R must be Optional");
    }

    @Test
    void aPrivateRecord() {
        UserCode.of("""
                class Outer {
                    private record R(String a) {}
                    @Regex("(?<a>.)") interface A {
                        R parse(String text); // here
                    }
                }
                """).failsWith("record R is not accessible to the generated class\nMake it public");
    }

    @Test
    void aMethodOfNoKnownForm() {
        UserCode.of("""
                record R(String a) {}
                @Regex("(?<a>.)")
                interface A {
                    boolean validate(String text); // here
                    boolean issue(String text); // here
                    boolean isBoth(String a, String b); // here
                    boolean isNumber(int n); // here
                    Optional<String> parse(String text); // here
                    List<R> parseAll(String text); // here
                    R extract(String text); // here
                    <T extends CharSequence> boolean matchesAny(T text); // here
                    RegexMatcher matcher(); // here
                }
                """)
                .failsWith(
                        """
                boolean validate(String) has no form that regexc can implement
                Make it a default method, or give it one of these forms. Each takes one CharSequence or String, and R \
                is a record whose components are groups.
                  boolean matches..., is..., test            the whole text matches
                  boolean contains...                        the pattern occurs somewhere
                  Optional<R> parse..., R parse...           the whole text as a record
                  Optional<R> extract...                     the first occurrence
                  List<R> extract..., Stream<R> extract...   every occurrence; for a Stream, the text may be a Reader
                """,
                        "boolean issue(String) has no form",
                        "boolean isBoth(String, String) has no form",
                        "boolean isNumber(int) has no form",
                        "Optional<String> parse(String) has no form",
                        "List<R> parseAll(String) has no form",
                        "R extract(String) has no form",
                        "boolean matchesAny(T) has no form",
                        "RegexMatcher matcher() has no form");
    }

    @Test
    void aFaultInheritedFromAClassFileIsReportedOnTheInterface() {
        UserCode.of("""
                @Regex("a")
                interface A extends Runnable {} // here
                """).failsWith("void run() has no form");
    }

    @Test
    void aMethodThatClashesWithTheMatchersOwn() {
        UserCode.of("""
                @Regex("a")
                interface A {
                    int find(CharSequence text); // here
                    default String pattern() { return ""; } // here
                    default void groupCount() {} // here
                }
                """)
                .failsWith(
                        "int find(CharSequence) clashes with a method that every generated matcher has\nRename it",
                        "String pattern() clashes",
                        "void groupCount() clashes");
    }

    @Test
    void aTypeThatCannotBeImplemented() {
        UserCode.of("""
                @Regex("a") class A {} // here
                @Regex("a") enum B {} // here
                @Regex("a") @interface C {} // here
                abstract class D {
                    @Regex("a") abstract boolean isA(String text); // here
                    @Regex("a") private interface E {} // here
                    private static class F {
                        @Regex("a") public interface G {} // here
                    }
                }
                @Regex("a") sealed interface H { record Only() implements H {} } // here
                @Regex("a") interface I<T> {} // here
                record J(@Regex("a") String text) {} // here
                """)
                .failsWith(
                        "@Regex cannot stand on class A\nPut it on an interface",
                        "@Regex cannot stand on enum B",
                        "@Regex cannot stand on annotation type C",
                        "@Regex cannot stand on a method of class D",
                        "@Regex interface E is private, or nested in a private type\nRemove private",
                        "@Regex interface G is private, or nested in a private type",
                        "@Regex interface H is sealed\nRemove sealed",
                        "@Regex interface I has type parameters",
                        "@Regex field text must be a static final RegexMatcher");
    }

    @Test
    void patternsOnMethodsInTheWrongCompany() {
        UserCode.of("""
                @Regex("a") interface Both {
                    @Regex("b") boolean isB(String text); // here
                }
                interface Some {
                    @Regex("a") boolean isA(String text);
                    boolean isB(String text); // here
                    @Regex("c") default boolean isC(String text) { return true; } // here
                }
                interface One extends RegexMatcher { // here
                    @Regex("a") boolean isA(String text);
                }
                """)
                .failsWith(
                        "@Regex is on both Both and its method isB",
                        "boolean isB(String) has no pattern",
                        "@Regex method isC has a body",
                        "One extends RegexMatcher, which stands for one pattern");
    }

    @Test
    void aGeneratedNameThatIsTaken() {
        UserCode.of("""
                @Regex("a") interface A {} // here
                class AMatcher {}
                @Regex("b") interface B {} // here
                class BMatcher implements B {}
                @Regex("c") interface C_D {}
                class C {
                    @Regex("d") interface D {} // here
                }
                """)
                .failsWith(
                        "cannot generate p.AMatcher: a type of that name exists\nRename that type or A.",
                        "cannot generate p.BMatcher: a source file for it is part of this compilation",
                        "cannot generate p.C_DMatcher: that is also the matcher of p.C_D");
    }
}
