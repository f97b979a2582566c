package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openrewrite.java.Assertions.java;
import static org.openrewrite.test.SourceSpecs.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openrewrite.SourceFile;
import org.openrewrite.test.RewriteTest;

/** The patterns that must stay, each with its reason. */
class LeftTest implements RewriteTest {
    /** {@code $P} stands for a private constant {@code P}. */
    private static final String CASES = """
            public static final Pattern P = Pattern.compile("a+");                       => the field P is public
            protected static final Pattern P = Pattern.compile("a+");                    => the field P is protected
            $P public Pattern get() { return P; }                                        => the method get is public
            $P public void use(Matcher m) {} void f() { use(P.matcher("")); }            => the method use is public
            $P boolean f() { Matcher m = P.matcher(""); return m.find() || m.hitEnd(); } => Matcher.hitEnd
            $P boolean f() { return P.matcher("").requireEnd(); }                        => Matcher.requireEnd
            $P void f(Matcher m) { m.usePattern(P); }                                    => is passed to usePattern
            $P void f(StringBuilder b) { Matcher m = P.matcher(b); m.find(); }           => its text is a buffer
            $P int f() { return P.flags(); }                                             => Pattern.flags
            $P Object f() { return P.splitAsStream(""); }                                => Pattern.splitAsStream
            $P Object f(Scanner in) { return in.next(P); }                               => is passed to Scanner.next
            $P Object f() { return P; }                                                  => cannot be followed
            $P String f() { return "" + P.matcher(""); }                                 => compared or printed
            $P void f() { synchronized (P) {} }                                          => is a lock
            $P Object f() { return List.of(P).toArray(); }                               => is passed to toArray
            $P void f(Object o) { Pattern p = P; p = (Pattern) o; }                      => cannot be followed
            $P void f(String s) { Pattern p = s.isEmpty() ? P : Pattern.compile(s); }    => not constant
            $P Object f() throws Exception { return A.class.getDeclaredField("P"); }     => looked up by reflection
            $P record R(Pattern p) {} R r = new R(P);                                    => is passed to new A.R
            $P static class B implements java.io.Serializable { private Pattern p = P; } => is serialized
            @interface In {} @In $P                                                      => @In may expose P
            void f() { Pattern.compile("a+"); }                                          => only to be checked
            boolean f(String s) { return s.matches("(.+)\\\\1"); }                       => regexc refuses it
            boolean f(String s) { return s.matches("a("); }                              => regexc refuses it
            boolean f(String s) { return s.matches("a^b"); }                             => regexc warns
            String f(String s) { return s.replaceAll("a+", null); }                      => two overloads
            Object f(String s) { return s.split("\\\\."); }                              => needs no regex
            Object f(String s) { return s.split("]"); }                                  => needs no regex
            boolean f(String s) { String r = "a"; r += s; return s.matches(r); }         => not constant
            void f(int flags) { Pattern p = Pattern.compile("a+", flags); }              => flags are not constant
            interface I { default boolean f(String s) { return s.matches("a+"); } }      => would be public
            private Map<Pattern, String> m; void f() { m.put(Pattern.compile("a+"), ""); } => a key of its own
            $P } class ARegexes {                                                        => ARegexes already
            $P void f(StringBuilder b) { Optional.of(b).map(P::matcher); }               => its text is a buffer
            $P Object f() { return A.class.getDeclaredFields(); }                        => looked up by reflection
            @interface MethodSource { String value(); } @MethodSource("p.A#p") void f() {} Pattern p() { return Pattern.compile("a+"); } => looked up by reflection
            private Pattern p = Pattern.compile("a+"); void f() { new java.beans.XMLEncoder(null).writeObject(this); } => XMLEncoder may reach the field p
            public void setFormat(Pattern q) { p = q; } Pattern p = Pattern.compile("a+"); => the method setFormat is public
            class B implements Iterable<Pattern> { public Iterator<Pattern> iterator() { return List.of(Pattern.compile("a+")).iterator(); } } => overrides Iterable.iterator
            Object f(Scanner in) { return in.useDelimiter("a+"); }                       => Scanner.useDelimiter compiles it
            void f() { List.of("a+").stream().map(Pattern::compile); }                   => in an array or a collection
            void f() { for (String r : new String[] {"a+"}) "".matches(r); }             => in an array or a collection
            void f() { g("a+"); } void g(String... all) { "".matches(all[0]); }          => in an array or a collection
            void f() { g("a+"); } void g(String r) { "".matches("^" + r); }              => joined with other text
            void f(String s) { g("a+"); g(s.trim()); } void g(String r) { "".matches(r); } => not constant
            void f() { g("a+"); g(null); } void g(String r) { "".matches(r); }           => not constant
            void f() { g("a+"); List.of("").forEach(this::g); } void g(String r) { "".matches(r); } => not constant
            void f() { g("a+"); } void g(String r) { "".matches(r); Pattern.compile(r, 2).matcher(""); } => different flags
            void f() { g("a+"); } void g(String r) { g(Pattern.compile(r)); } void g(Pattern p) {} => an overload for a Pattern
            String r; void f() { r = "a+"; "".matches(r); }                              => the variable r may be null
            void f() { String r, q = r = "a+"; "".matches(r); }                          => declared together
            static final String R = "a+"; void f(A a) { "".matches(a.R); }              => is a constant
            @interface N { String r(); } void f(N n) { "".matches(n == null ? "a+" : n.r()); } => not constant
            record R(String r) { R(String r) { this.r = r; "".matches(r); } } R r = new R("a+"); => the components of its record
            interface I { void g(String r); } void f(I i) { i.g("a+"); f(r -> {}); } class B implements I { public void g(String r) { "".matches(r); } } => a lambda
            """;

    private static final String SOURCE = """
            package case%d;

            import java.util.*;
            import java.util.regex.*;

            class A {
                %s
            }
            """;

    /** The cases are parsed at once, which is much faster, and then migrated one by one. */
    static Stream<Arguments> cases() {
        List<String[]> rows = CASES.replace("$P", "private static final Pattern P = Pattern.compile(\"a+\");")
                .lines()
                .map(line -> line.split(" +=> ", 2))
                .toList();
        List<SourceFile> files = DryRun.parse(IntStream.range(0, rows.size())
                .mapToObj(i -> SOURCE.formatted(i, rows.get(i)[0]))
                .toArray(String[]::new));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> Arguments.of(Named.of(rows.get(i)[0], files.get(i)), rows.get(i)[1]));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void leaves(SourceFile file, String reason) {
        DryRun run = DryRun.of(List.of(file));
        assertEquals(run.before(), run.after());
        assertTrue(run.findings().get(0).contains(reason), run.findings()::toString);
    }

    @Test
    void leavesInAnApplicationWhatOnlyAFrameworkCanCall() {
        DryRun run = DryRun.of(DryRun.parse("""
                public class A {
                    private String format = "a+";

                    public void setFormat(String format) {
                        this.format = format;
                    }

                    boolean accepts(String text) {
                        return text.matches(format);
                    }
                }
                """), /* isApplication= */ true);
        assertEquals(List.of("2 LEFT nothing in the build calls the method setFormat (A.java:4)"), run.findings());
    }

    @Test
    void leavesATextThatAMockExpects() {
        DryRun run = DryRun.on(
                """
                class A {
                    boolean has(String regex) { return "".matches(regex); }
                    void test(A mock) { org.mockito.Mockito.verify(mock).has("a+"); }
                }
                """,
                "package org.mockito; public class Mockito { public static <T> T verify(T mock) { return mock; } }");
        assertEquals(List.of("3 LEFT its text goes through a method that is mocked"), run.findings());
    }

    @Test
    void namesAnObstacleInThePatternsOwnFile() {
        String source = """
                import java.util.regex.Pattern;

                class %s {
                    private Pattern format = Pattern.compile("a+");

                    public void setFormat(Pattern format) {
                        this.format = format;
                    }
                }
                """;
        assertEquals(
                List.of(
                        "4 LEFT the method setFormat is public (A.java:6)",
                        "4 LEFT the method setFormat is public (B.java:6)"),
                DryRun.on(source.formatted("A"), source.formatted("B")).findings());
    }

    @Test
    void leavesWhatAnotherLanguageMayUse() {
        rewriteRun(
                spec -> spec.recipe(new MoveToRegexc()),
                java("""
                import java.util.regex.Pattern;

                class A {
                    static final Pattern WORD = Pattern.compile("\\\\w+");
                }
                """),
                text("val m: Matcher = A.WORD.matcher(s)", file -> file.path("B.scala")));
    }
}
