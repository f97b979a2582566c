package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import org.junit.jupiter.api.Test;

/** Interfaces written before {@code RegexMatcher} had scan, couldMatch and replaceAll on a reader. */
class LaterApiTest {
    @Test
    void aMethodThatCanStandBesideTheApiLeavesTheClassAMatcher() {
        Compilation compilation = UserCode.of("""
                import java.io.*;
                interface Parent { default void replaceAll(Reader in, String with, Appendable out) throws IOException { out.append("mine"); } }
                @Regex("a") interface Same extends Parent { default boolean couldMatch(CharSequence text) { return text.length() == 3; } }
                @Regex("a") interface Sub extends RegexMatcher { @Override default boolean couldMatch(CharSequence text) { return text.length() == 3; } }
                @Regex("a") interface Overloads {
                    default String scan(CharSequence text) { return "text"; }
                    default String scan(StringReader in) { return "narrower"; }
                    default String scan(Reader in, String name) { return "named"; }
                    static String scan(Reader in) { return "static"; }
                    default String couldMatch(String text) { return "string"; }
                }
                interface Many { @Regex("a") boolean isA(String text); default String scan(Reader in) { return "many"; } }
                class Use { static Object replace() throws IOException {
                    StringBuilder out = new StringBuilder();
                    SameMatcher.INSTANCE.replaceAll(new StringReader("a"), "b", out);
                    return out;
                } }
                """).evaluates("""
                SameMatcher.INSTANCE.couldMatch("xyz")                               => true
                SubMatcher.INSTANCE.couldMatch("xyz")                                => true
                Use.replace()                                                        => mine
                OverloadsMatcher.INSTANCE.scan("")                                   => text
                OverloadsMatcher.INSTANCE.scan(new java.io.StringReader(""))         => narrower
                OverloadsMatcher.INSTANCE.scan(java.io.Reader.nullReader(), "")      => named
                OverloadsMatcher.INSTANCE.couldMatch("")                             => string
                ManyMatcher.INSTANCE.scan(java.io.Reader.nullReader())               => many
                List.<RegexMatcher>of(SameMatcher.INSTANCE, OverloadsMatcher.INSTANCE) => [a, a]
                """);
        assertThat(compilation).hadNoteCount(0);
    }

    @Test
    void aMethodThatCannotKeepsItsMeaningAndTheClassKeepsTheOtherMethods() {
        Compilation compilation = UserCode.of("""
                import java.io.*;
                @Regex("(\\\\d)") interface Returns {
                    record Digit(int value) {}
                    List<Digit> extractAll(String text);
                    boolean matches(CharSequence text);
                    default List<Digit> scan(Reader in) throws IOException { return extractAll(new BufferedReader(in).readLine()); }
                }
                @Regex("a") interface Throws { default boolean couldMatch(CharSequence text) throws IOException { throw new IOException("mine"); } }
                @Regex("a") interface Wider { default String scan(Readable in) { return "wider"; } }
                @Regex("a") interface Boxed { default String scan(Reader in, Integer n) { return "boxed"; } }
                @Regex("a") interface Variable { default String scan(Reader in, String... names) { return "variable"; } }
                @Regex("a") interface Generic { default <T> T couldMatch(T value) { return value; } }
                @Regex("a") interface Lambda { default String replaceAll(Reader in, UnaryOperator<String> f, Appendable out) { return f.apply("f"); } }
                """).evaluates("""
                ReturnsMatcher.INSTANCE.scan(new java.io.StringReader("1 2"))        => [Digit[value=1], Digit[value=2]]
                ReturnsMatcher.INSTANCE.matches("1")                                 => true
                ReturnsMatcher.INSTANCE.replaceAll("a1", match -> "<$1>")            => a<1>
                ReturnsMatcher.INSTANCE.couldMatch("x")                              => false
                ReturnsMatcher.INSTANCE                                              => (\\d)
                ThrowsMatcher.INSTANCE.couldMatch("")                                => throws IOException: mine
                ThrowsMatcher.INSTANCE.scan(new java.io.StringReader("a")).find()    => true
                WiderMatcher.INSTANCE.scan(java.io.Reader.nullReader())              => wider
                BoxedMatcher.INSTANCE.scan(java.io.Reader.nullReader(), 1)           => boxed
                VariableMatcher.INSTANCE.scan(java.io.Reader.nullReader())           => variable
                GenericMatcher.INSTANCE.couldMatch("generic")                        => generic
                LambdaMatcher.INSTANCE.replaceAll(java.io.Reader.nullReader(), text -> text + text, System.out) => ff
                """);
        assertThat(compilation)
                .hadNoteContaining("List<Digit> scan(Reader) conflicts with RegexMatcher.scan, "
                        + "so the class generated for Returns is no RegexMatcher");
    }

    @Test
    void namesThatGeneratedClassesUseThemselvesStayFree() {
        UserCode.of("""
                @Regex("(a+)b") @SuppressWarnings("serial") interface Own extends java.io.Serializable {
                    default Object readResolve() { return OwnMatcher.INSTANCE; }
                    default Object writeReplace() { return "replace"; }
                    default String table(int number) { return "table"; }
                    default String load() { return "load"; }
                    default String strategy() { return "strategy"; }
                }
                """).evaluates("""
                Stream.<Own>of(OwnMatcher.INSTANCE).map(o -> o.readResolve() + " " + o.writeReplace() + " " + o.table(1) + " " + o.load() + " " + o.strategy()).toList() => [(a+)b replace table load strategy]
                """);
    }

    @Test
    void anInterfaceThatExtendsTheApiIsWarnedOfLostCalls() {
        UserCode.of("""
                @Regex("a") interface Wider extends RegexMatcher {
                    default boolean couldMatch(Object value) { return true; } // here
                }
                """).warnsWith("RegexMatcher.couldMatch takes some calls that fit boolean couldMatch(Object)");
    }
}
