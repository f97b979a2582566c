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
            $P void f(StringBuilder b) { Matcher m = P.matcher(b); m.find(); }           => may change between matches
            $P int f() { return P.flags(); }                                             => Pattern.flags
            $P Object f() { return P.splitAsStream(""); }                                => Pattern.splitAsStream
            $P Object f(Scanner in) { return in.next(P); }                               => is passed to Scanner.next
            $P Object f() { return P; }                                                  => cannot be followed
            $P String f() { return "" + P.matcher(""); }                                 => compared or printed
            $P void f() { synchronized (P) {} }                                          => is a lock
            $P Object f() { return List.of(P).toArray(); }                               => is passed to toArray
            $P void f(Object o) { Pattern p = P; p = (Pattern) o; }                      => cannot be followed
            $P void f(String s) { Pattern p = s.isEmpty() ? P : Pattern.compile(s); }    => not constant
            $P Object f() throws Exception { return A.class.getDeclaredField("P"); }     => looked up by its name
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
            static String r = "a+"; boolean f(String s) { return s.matches(r); }         => not constant
            boolean f(String s) { String r = "a"; r += s; return s.matches(r); }         => not constant
            void f(int flags) { Pattern p = Pattern.compile("a+", flags); }              => not constant
            interface I { default boolean f(String s) { return s.matches("a+"); } }      => would be public
            private Map<Pattern, String> m; void f() { m.put(Pattern.compile("a+"), ""); } => a key of its own
            $P } class ARegexes {                                                        => ARegexes already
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
