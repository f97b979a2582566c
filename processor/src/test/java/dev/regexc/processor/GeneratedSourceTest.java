package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.common.truth.StringSubject;
import com.google.testing.compile.Compilation;
import org.junit.jupiter.api.Test;

/** What stands in a generated file: its tables and its comments. */
class GeneratedSourceTest {
    private static StringSubject sourceOf(Compilation compilation) {
        return assertThat(compilation).generatedSourceFile("p.MailMatcher").contentsAsUtf8String();
    }

    @Test
    void aMethodsOwnPatternHasOnlyTheTablesThatTheMethodCanReach() {
        StringSubject source = sourceOf(UserCode.of("""
                interface Mail {
                    @Regex("(\\\\w+)@(\\\\w+)") boolean matchesAddress(String text);
                }
                """).evaluates("""
                MailMatcher.INSTANCE.matchesAddress("me@home")   => true
                MailMatcher.INSTANCE.matchesAddress("me@")       => false
                """));
        source.contains("Whole text: a DFA of 4 states.");
        source.doesNotContainMatch("(?i)search|groups:|program|prefilter");
    }

    @Test
    void theCommentSaysWhichEngineRuns() {
        String mail = """
                @Regex("\\\\w{1,%d}@home") interface Mail {}
                """;
        StringSubject small = sourceOf(UserCode.of(mail.formatted(3)).compile());
        small.containsMatch("Search: a DFA of \\d+ states");
        small.doesNotContain("in place of a table");
        sourceOf(UserCode.of(mail.formatted(3000)).compile()).contains("Search: the backtracker, in place of a table.");
    }
}
