package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openrewrite.java.Assertions.java;
import static org.openrewrite.java.Assertions.mavenProject;
import static org.openrewrite.java.Assertions.srcMainJava;
import static org.openrewrite.java.Assertions.srcTestJava;
import static org.openrewrite.java.Assertions.version;
import static org.openrewrite.maven.Assertions.pomXml;
import static org.openrewrite.test.SourceSpecs.text;

import dev.regexc.rewrite.source.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.maven.MavenExecutionContextView;
import org.openrewrite.maven.tree.MavenRepository;
import org.openrewrite.test.RecipeSpec;
import org.openrewrite.test.RewriteTest;
import org.openrewrite.test.SourceSpecs;

/** The edits of POMs, Gradle scripts and module descriptors. */
class BuildTest implements RewriteTest {
    static final String VERSION = System.getProperty("projectVersion");

    private static final String SOURCE = "class A { boolean f(String s) { return s.matches(\"a+\"); } }";
    private static final String JAVA_17 =
            "<properties><maven.compiler.release>17</maven.compiler.release></properties>";
    private static final String PROCESSOR = added("dev.regexc", "regexc-processor", VERSION);

    @TempDir
    Path repository;

    @Override
    public void defaults(RecipeSpec spec) {
        spec.recipe(new MoveToRegexc())
                .executionContext(MavenExecutionContextView.view(new InMemoryExecutionContext())
                        .setAddCentralRepository(false)
                        .setLocalRepository(MavenRepository.builder()
                                .id("local")
                                .uri(repository.toUri().toString())
                                .knownToExist(true)
                                .build()));
    }

    @Test
    void addsBothToABarePomInItsOwnIndentation() {
        rewriteRun(mavenProject("app", srcMainJava(moved()), pomXml("""
                <project>
                    <groupId>org.example</groupId>
                    <artifactId>app</artifactId>
                    <version>1</version>

                    <properties>
                        <maven.compiler.release>17</maven.compiler.release>
                    </properties>

                    <!-- None yet. -->
                    <profiles/>
                </project>
                """, """
                <project>
                    <groupId>org.example</groupId>
                    <artifactId>app</artifactId>
                    <version>1</version>

                    <properties>
                        <maven.compiler.release>17</maven.compiler.release>
                    </properties>

                    <dependencies>
                        <dependency>
                            <groupId>dev.regexc</groupId>
                            <artifactId>regexc-runtime</artifactId>
                            <version>%1$s</version>
                        </dependency>
                    </dependencies>

                    <build>
                        <plugins>
                            <plugin>
                                <artifactId>maven-compiler-plugin</artifactId>
                                <version>3.16.0</version>
                                <configuration>
                                    <annotationProcessorPaths>
                                        <annotationProcessorPath>
                                            <groupId>dev.regexc</groupId>
                                            <artifactId>regexc-processor</artifactId>
                                            <version>%1$s</version>
                                        </annotationProcessorPath>
                                    </annotationProcessorPaths>
                                </configuration>
                            </plugin>
                        </plugins>
                    </build>

                    <!-- None yet. -->
                    <profiles/>
                </project>
                """.formatted(VERSION))));
    }

    @Test
    void addsAProcessorPathIfNoDependencyIsAProcessor() throws IOException {
        String dependency = install("plain", "META-INF/services/java.sql.Driver");
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(
                        pom("app", JAVA_17 + "<dependencies>" + dependency + "</dependencies>"),
                        "<annotationProcessorPaths>" + PROCESSOR + "</annotationProcessorPaths>")));
    }

    @Test
    void turnsOnItsOwnProcessorAlone() throws IOException {
        String dependency = install("gen", "META-INF/services/javax.annotation.processing.Processor");
        String off = "<configuration><proc>none</proc>"
                + "<compilerArgs><arg>-proc:none</arg><arg>-parameters</arg></compilerArgs></configuration>";
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(
                        pom("app", JAVA_17 + "<dependencies>" + dependency + "</dependencies>" + compiler(off)),
                        "<configuration><proc combine.self=\"override\"/>"
                                + "<compilerArgs combine.self=\"override\"><arg>-parameters</arg></compilerArgs>"
                                + "<annotationProcessorPaths>" + PROCESSOR + "</annotationProcessorPaths>")));
    }

    @Test
    void extendsTheListsThatAPomHas() {
        String other = path("org.example", "gen", "1");
        String settings = "<configuration><annotationProcessorPaths>%s</annotationProcessorPaths>"
                + "<annotationProcessors>%s<annotationProcessor>gen.P</annotationProcessor></annotationProcessors>"
                + "<compilerArgs>%s<arg>-Xlint:all</arg></compilerArgs></configuration>";
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(
                        pom("app", JAVA_17 + compiler(settings.formatted(other, "", ""))),
                        compiler(settings.formatted(
                                PROCESSOR + other,
                                "<processor>dev.regexc.processor.RegexProcessor</processor>",
                                "<compilerArg>-Xlint:-processing</compilerArg>")))));
    }

    @Test
    void addsOneItemForTheListsOfAParentAndLeavesItsOtherModules() {
        String paths = "<configuration><annotationProcessorPaths%s>%s</annotationProcessorPaths></configuration>";
        String settings =
                paths + "<executions><execution><id>default-compile</id>" + paths + "</execution></executions>";
        String other = path("org.example", "gen", "1");
        String parent =
                "<parent><groupId>org.example</groupId><artifactId>root</artifactId><version>1</version></parent>";
        rewriteRun(mavenProject(
                "root",
                pomXml(pom(
                        "root",
                        "<packaging>pom</packaging><modules><module>app</module><module>idle</module></modules>"
                                + JAVA_17
                                + compiler(settings.formatted("", other, "", other)))),
                mavenProject(
                        "app",
                        srcMainJava(moved()),
                        changedPom(
                                pom("app", parent),
                                "<artifactId>maven-compiler-plugin</artifactId>" + paths.formatted("", PROCESSOR)
                                        + "</plugin>")),
                mavenProject("idle", srcMainJava(java("class B {}")), pomXml(pom("idle", parent)))));
    }

    @Test
    void addsTheRuntimeForTestsAloneIfOnlyTheyChanged() {
        rewriteRun(mavenProject(
                "app",
                srcTestJava(moved()),
                changedPom(pom("app", JAVA_17), "<version>" + VERSION + "</version><scope>test</scope>")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            7  => <debug>true</debug>                                  => built for Java 7
            17 => <source>17</source><release>7</release>              => built for Java 7
            17 => <source>17</source><compilerArgument>-proc:none</compilerArgument> => turns annotation processing off
            17 => <release>17</release><compilerId>groovy</compilerId> => compiled by groovy
            17 => <release>17</release><compilerArgs><a>-processorpath</a><a>x</a></compilerArgs> => compiler arguments
            """)
    void leavesAModuleThatCannotRunTheProcessor(int java, String configuration, String reason) {
        Consumer<RecipeSpec> reportsReason = spec -> spec.dataTable(
                Finding.class, rows -> assertTrue(rows.get(0).detail().contains(reason), rows::toString));
        rewriteRun(
                reportsReason,
                mavenProject(
                        "app",
                        srcMainJava(version(java(SOURCE), java)),
                        pomXml(pom("app", compiler("<configuration>" + configuration + "</configuration>")))));
    }

    @ParameterizedTest
    @CsvSource({"1.8, regexc-runtime-java8", "11, regexc-runtime-java8", "17, regexc-runtime"})
    void picksTheRuntimeByAPropertyThatTheJvmHasToo(String java, String runtime) {
        String properties =
                "<properties><java.version>%s</java.version><maven.compiler.target>${java.version}</maven.compiler.target></properties>"
                        .formatted(java);
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(pom("app", properties), "<artifactId>" + runtime + "</artifactId>")));
    }

    @Test
    void addsTheRuntimeWhereTheChangedTestsOfAnotherModuleRun() {
        String testJar = "<dependencies><dependency><groupId>org.example</groupId><artifactId>core</artifactId>"
                + "<version>1</version><type>test-jar</type><scope>test</scope></dependency></dependencies>";
        String runtime = "<artifactId>regexc-runtime</artifactId><version>" + VERSION + "</version><scope>test</scope>";
        rewriteRun(
                mavenProject("core", srcTestJava(moved()), changedPom(pom("core", JAVA_17), runtime)),
                mavenProject("app", changedPom(pom("app", JAVA_17 + testJar), runtime)));
    }

    @Test
    void extendsAListThatIsPlainText() {
        String settings = "<configuration><compilerArgs>-Xlint:all%s</compilerArgs>";
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(
                        pom("app", JAVA_17 + compiler(settings.formatted("") + "</configuration>")),
                        settings.formatted(",-Xlint:-processing"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "<profiles><profile><id>off</id>%s</profile></profiles>"})
    void joinsTheProcessorsOnTheClassPath(String place) throws IOException {
        String dependency = install("gen", "META-INF/services/javax.annotation.processing.Processor");
        String before =
                pom("app", JAVA_17 + compiler("") + place.formatted("<dependencies>" + dependency + "</dependencies>"));
        String first =
                "<dependencies><dependency><groupId>dev.regexc</groupId><artifactId>regexc-processor</artifactId>";
        rewriteRun(mavenProject(
                "app",
                srcMainJava(moved()),
                changedPom(
                        before,
                        first,
                        "<scope>provided</scope>",
                        compiler("<configuration><proc>full</proc></configuration>"))));
    }

    @Test
    void editsGradleScripts() {
        rewriteRun(
                mavenProject(
                        "app",
                        srcMainJava(moved()),
                        text("""
                        dependencies {
                          implementation 'org.example:lib:1'
                        }
                        """, """
                        dependencies {
                          implementation 'dev.regexc:regexc-runtime-java8:%1$s'
                          annotationProcessor 'dev.regexc:regexc-processor:%1$s'
                          implementation 'org.example:lib:1'
                        }
                        """.formatted(VERSION), file -> file.path("build.gradle"))),
                mavenProject(
                        "tests",
                        srcTestJava(java(SOURCE.replace("class A", "class B"), file -> file.after(text -> text))),
                        text(
                                "plugins { java }",
                                """
                                plugins { java }

                                dependencies {
                                    testImplementation("dev.regexc:regexc-runtime-java8:%1$s")
                                    testAnnotationProcessor("dev.regexc:regexc-processor:%1$s")
                                }
                                """.formatted(VERSION),
                                file -> file.path("build.gradle.kts").noTrim())));
    }

    @Test
    void addsRequiresToAModule() {
        rewriteRun(mavenProject("app", srcMainJava(moved(), text("""
                /** This module {@code requires dev.regexc;} */
                module app {
                  requires com.example; // for now
                  requires java.sql;
                }
                """, """
                /** This module {@code requires dev.regexc;} */
                module app {
                  requires com.example; // for now
                  requires dev.regexc;
                  requires java.sql;
                }
                """, file -> file.path("module-info.java")))));
    }

    @Test
    void addsTheCompilerOnlyWhereItLetsAConstantMove() {
        String shared =
                "class B { boolean f(String s) { return (s.isEmpty() ? Pattern.compile(\"a+\") : Pattern.compile(s)).matcher(s).find(); } }";
        String header = "import java.util.regex.Pattern; ";
        UnaryOperator<String> compiles = text -> {
            assertTrue(text.contains("RegexCompiler.compileAllowingBacktracking(s, 0)"), text);
            return text;
        };
        rewriteRun(mavenProject(
                "app",
                srcMainJava(
                        java(header + shared, file -> file.after(compiles)),
                        text(
                                "module app {}",
                                "module app { requires dev.regexc; requires dev.regexc.compiler;}",
                                file -> file.path("module-info.java"))),
                changedPom(pom("app", JAVA_17), "<artifactId>regexc-compiler</artifactId>")));
        rewriteRun(mavenProject(
                "old", srcMainJava(java(header + shared)), pomXml(pom("old", JAVA_17.replace("17", "11")))));
        rewriteRun(mavenProject(
                "apart",
                srcMainJava(
                        moved(),
                        java(header
                                + "class C { boolean f(String s) { return Pattern.compile(s).matcher(s).find(); } }")),
                pomXml(
                        pom("apart", JAVA_17),
                        file -> file.after(text -> {
                            assertFalse(text.contains("regexc-compiler"), text);
                            return text;
                        }))));
    }

    private static SourceSpecs moved() {
        return java(
                SOURCE,
                file -> file.after(text -> {
                    assertFalse(text.contains("s.matches"), text);
                    return text;
                }));
    }

    /** A POM that gets the runtime once, and the given elements. */
    private static SourceSpecs changedPom(String before, String... elements) {
        return pomXml(
                before,
                file -> file.after(text -> {
                    assertTrue(Stream.of(elements).allMatch(text.replaceAll(">\\s+<", "><")::contains), text);
                    assertEquals(
                            1,
                            text.lines()
                                    .filter(line -> line.contains("regexc-runtime"))
                                    .count(),
                            text);
                    return text;
                }));
    }

    private static String pom(String name, String rest) {
        return "<project><groupId>org.example</groupId><artifactId>%s</artifactId><version>1</version>%s</project>"
                .formatted(name, rest);
    }

    private static String compiler(String rest) {
        return "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version>" + rest
                + "</plugin></plugins></build>";
    }

    private static String path(String group, String name, String version) {
        return "<path><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></path>"
                .formatted(group, name, version);
    }

    private static String added(String group, String name, String version) {
        return path(group, name, version).replace("path>", "annotationProcessorPath>");
    }

    /** Puts a jar of empty files in the repository, and returns the dependency on it. */
    private String install(String name, String... entries) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("org/example/" + name + "/1"));
        Files.writeString(folder.resolve(name + "-1.pom"), pom(name, ""));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name + "-1.jar")))) {
            for (String entry : List.of(entries)) {
                jar.putNextEntry(new ZipEntry(entry));
            }
        }
        return path("org.example", name, "1").replace("path>", "dependency>");
    }
}
