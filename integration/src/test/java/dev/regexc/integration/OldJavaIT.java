package dev.regexc.integration;

import static dev.regexc.integration.Project.PROCESSOR;
import static dev.regexc.integration.Project.RUNTIME;
import static dev.regexc.integration.Project.path;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Programs that are built for Java 8 or 11. {@code -Dregexc.java8=HOME} also runs one on a real Java 8. */
class OldJavaIT {
    private static final String OLD_RUNTIME = Project.jar("regexc-runtime-java8");
    private static final String ANSWERS =
            "[1950, me2, true, [INT, FRACTION], Lexeme[kind=NAME, text=iffy, start=4, end=8, line=2, column=2], 1]\n";

    @TempDir
    static Path directory;

    private static Project project;

    @BeforeAll
    static void compilesForJava8WithoutAWarning() throws Exception {
        project = programIn(directory);
        project.javac("--release", "8", "-Xlint:all,-options", "-cp", OLD_RUNTIME, "-processorpath", PROCESSOR)
                .assertPrints("");
    }

    @Test
    void runsOnEitherRuntime() throws Exception {
        project.java("-cp", path(OLD_RUNTIME, "out"), "Main").assertPrints(ANSWERS);
        project.launch("Main").assertPrints(ANSWERS);
    }

    @Test
    @EnabledIfSystemProperty(named = "regexc.java8", matches = ".+")
    void runsOnJava8() throws Exception {
        String java = Path.of(System.getProperty("regexc.java8"), "bin", "java").toString();
        assertTrue(project.run(List.of(java, "-version")).output().contains("\"1.8."));
        project.run(List.of(java, "-cp", path(OLD_RUNTIME, "out"), "Main")).assertPrints(ANSWERS);
    }

    @Test
    void theOldRuntimeIsTheSameModule(@TempDir Path folder) throws Exception {
        Project modular = new Project(folder);
        modular.add("module-info.java", "module app { requires dev.regexc; }");
        modular.add("app/Main.java", """
                package app;
                public class Main {
                    @dev.regexc.Regex("a+") static final dev.regexc.RegexMatcher AS = MainRegexes.AS;
                    public static void main(String[] args) { System.out.println(AS.matches("aa")); }
                }""");
        modular.javac("--release", "11", "-Xlint:all", "-p", OLD_RUNTIME, "-processorpath", PROCESSOR)
                .assertPrints("");
        modular.java("-p", path(OLD_RUNTIME, "out"), "-m", "app/app.Main").assertPrints("true\n");
    }

    @Test
    void theWrongRuntimeStopsTheBuildWithTheCure(@TempDir Path folder) throws Exception {
        Project.Result result = programIn(folder).javac("--release", "11", "-cp", RUNTIME, "-processorpath", PROCESSOR);
        assertEquals(1, result.status());
        assertTrue(
                result.output().contains("regexc-runtime needs Java 17, but this code is compiled for Java 11"),
                result::output);
        assertTrue(result.output().contains("dev.regexc:regexc-runtime-java8"), result::output);
    }

    private static Project programIn(Path folder) throws IOException {
        Project program = new Project(folder);
        program.add("Main.java", Files.readString(Path.of("src/test/resources/java8/Main.java")));
        return program;
    }
}
