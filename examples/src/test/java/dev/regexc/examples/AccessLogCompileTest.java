package dev.regexc.examples;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.Match;
import dev.regexc.processor.RegexProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * How to verify a matcher of your own: compile its real source with compile-testing, look at what is generated, see that
 * a careless edit would stop the build, and compare its answers with the JDK's.
 */
class AccessLogCompileTest {
    private static Compilation compile(UnaryOperator<String> edit) throws IOException {
        String source = Files.readString(Path.of("src/main/java/dev/regexc/examples/AccessLog.java"));
        return javac().withProcessors(new RegexProcessor())
                .compile(JavaFileObjects.forSourceString("dev.regexc.examples.AccessLog", edit.apply(source)));
    }

    @Test
    void generatesAMatcherWithoutWarnings() throws IOException {
        Compilation compilation = compile(source -> source);
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation)
                .generatedSourceFile("dev.regexc.examples.AccessLogMatcher")
                .contentsAsUtf8String()
                .contains("Optional<AccessLog.Request> parse(CharSequence text)");
    }

    @Test
    void renamingAGroupStopsTheBuild() throws IOException {
        assertThat(compile(source -> source.replace("(?<status>", "(?<statusCode>")))
                .hadErrorContaining("component status of Request has no group of that name");
    }

    @Test
    void forgettingThatAGroupIsOptionalStopsTheBuild() throws IOException {
        assertThat(compile(source -> source.replace("Optional<Long> bytes", "long bytes")))
                .hadErrorContaining("component bytes of Request must be Optional");
    }

    @Test
    void breakingAnExampleStopsTheBuild() throws IOException {
        assertThat(compile(source -> source.replace("[A-Z]+", "[a-z]+"))).hadErrorContaining("does not match");
    }

    @Test
    void givesTheGroupsOfTheJdkOnTheSample() throws IOException {
        AccessLogMatcher log = AccessLogMatcher.INSTANCE;
        Pattern jdk = Pattern.compile(log.pattern(), log.flags());
        for (String line : Files.readAllLines(Path.of("sample-access.log"))) {
            Matcher expected = jdk.matcher(line);
            Optional<Match> actual = log.match(line);
            assertEquals(expected.matches(), actual.isPresent(), line);
            for (int group = 0; actual.isPresent() && group <= log.groupCount(); group++) {
                assertEquals(expected.group(group), actual.get().group(group), line);
            }
        }
    }
}
