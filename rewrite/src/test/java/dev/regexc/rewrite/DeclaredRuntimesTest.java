package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.java.marker.JavaProject;
import org.openrewrite.maven.MavenExecutionContextView;
import org.openrewrite.maven.MavenParser;
import org.openrewrite.maven.tree.MavenRepository;
import org.openrewrite.text.PlainText;

/** A project that was moved before, by an earlier release or while it was built for an earlier Java. */
class DeclaredRuntimesTest {
    private static final String CONSTANT = "class A { boolean f(String s) { return s.matches(\"a+\"); } }";
    private static final String NEEDS_COMPILER = """
            import java.util.regex.Pattern;
            class A { boolean f(String s) { return (s.isEmpty() ? Pattern.compile("a+") : Pattern.compile(s)).matcher(s).find(); } }
            """;

    @TempDir
    Path repository;

    @ParameterizedTest
    @CsvSource({
        "regexc-runtime, 0.2.0, false, pom.xml declares dev.regexc:regexc-runtime:0.2.0.",
        "regexc-runtime, 0.10.0, true, ''",
        "regexc-runtime-java8, 0.10.0, false, ''",
        "regexc-runtime-java8, 0.10.0, true, pom.xml declares regexc-runtime-java8."
    })
    void theReportNamesARuntimeThatDoesNotSuitTheMovedCode(
            String name, String version, boolean compiles, String start) {
        String pom = """
                <project><groupId>org.example</groupId><artifactId>app</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release><regexc>%s</regexc></properties>
                  <dependencies><dependency>
                    <groupId>dev.regexc</groupId><artifactId>%s</artifactId><version>${regexc}</version>
                  </dependency></dependencies>
                </project>
                """.formatted(version, name);
        var context = MavenExecutionContextView.view(new InMemoryExecutionContext())
                .setAddCentralRepository(false)
                .setLocalRepository(MavenRepository.builder()
                        .id("local")
                        .uri(repository.toUri().toString())
                        .knownToExist(true)
                        .build());
        SourceFile build = MavenParser.builder()
                .skipDependencyResolution(true)
                .build()
                .parse(context, pom)
                .findFirst()
                .orElseThrow()
                .withSourcePath(Path.of("pom.xml"));
        assertEquals(
                start.isEmpty() ? List.of() : List.of(start),
                firstSentences(build, compiles ? NEEDS_COMPILER : CONSTANT));
    }

    @Test
    void itDoesSoForGradleToo() {
        SourceFile script = PlainText.builder()
                .sourcePath(Path.of("build.gradle"))
                .text("dependencies {\n  implementation 'dev.regexc:regexc-runtime-java8:0.3.0'\n}\n")
                .build();
        assertEquals(List.of("build.gradle declares regexc-runtime-java8."), firstSentences(script, NEEDS_COMPILER));
        assertEquals(List.of(), firstSentences(script, CONSTANT));
    }

    private static List<String> firstSentences(SourceFile build, String source) {
        JavaProject project = new JavaProject(Tree.randomId(), "app", null);
        List<SourceFile> files = new ArrayList<>(DryRun.parseModern(source));
        files.add(build);
        files.replaceAll(file -> file.withMarkers(file.getMarkers().add(project)));
        return DryRun.of(files).report().lines().stream()
                .filter(line -> line.contains(" declares "))
                .map(line -> line.substring(0, line.indexOf(". ") + 1))
                .toList();
    }
}
