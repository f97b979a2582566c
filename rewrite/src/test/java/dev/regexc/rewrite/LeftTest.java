package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openrewrite.java.Assertions.java;
import static org.openrewrite.test.SourceSpecs.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openrewrite.test.RewriteTest;

/** The patterns that must stay, each with its reason. */
class LeftTest implements RewriteTest {
    /** {@code $P} stands for a private constant {@code P}. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            public static final Pattern P = Pattern.compile("a+");                       => the field P is public
            protected static final Pattern P = Pattern.compile("a+");                    => the field P is protected
            $P public Pattern get() { return P; }                                        => the method get is public
            $P public void use(Matcher m) {} void f() { use(P.matcher("")); }            => the method use is public
            $P boolean f() { Matcher m = P.matcher(""); return m.find() || m.hitEnd(); } => Matcher.hitEnd
            $P boolean f() { return P.matcher("").requireEnd(); }                        => Matcher.requireEnd
            $P void f(Matcher m) { m.usePattern(P); }                                    => is passed to usePattern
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
            $P } class ARegexes {                                                        => a class ARegexes already
            """)
    void leaves(String members, String reason) {
        DryRun run = DryRun.on(
                """
                import java.util.*;
                import java.util.regex.*;

                class A {
                    %s
                }
                """.formatted(members.replace("$P", "private static final Pattern P = Pattern.compile(\"a+\");")));
        assertEquals(run.before(), run.after());
        assertTrue(run.findings().get(0).contains(reason), run.findings()::toString);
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
