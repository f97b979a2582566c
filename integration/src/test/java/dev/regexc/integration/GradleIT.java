package dev.regexc.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the builds in {@code src/it/gradle}, with the Gradle that {@code -Dregexc.gradle} names. A file that the recipe
 * has to change has its new text beside it, under a name that ends in {@code .after}.
 */
@EnabledIfSystemProperty(named = "regexc.gradle", matches = ".+")
class GradleIT {
    private static final Path BUILDS = Path.of("src/it/gradle");
    private static final String AFTER = ".after";

    @TempDir
    Path folder;

    @AfterAll
    static void stopsTheDaemon() throws Exception {
        gradle(Path.of("target"), "--stop");
    }

    @Test
    void rebuildsOnlyWhatAnEditConcerns() throws Exception {
        copy("processor");
        assertTrue(gradle(folder, "run", "--configuration-cache").contains("[true, true]"));
        Path untouched = folder.resolve("build/classes/java/main/app/WordMatcher.class");
        Object written = Files.getLastModifiedTime(untouched);

        Path source = folder.resolve("src/main/java/app/Digits.java");
        Files.writeString(source, Files.readString(source).replace("\\\\d+", "\\\\d{3}"));
        String output = gradle(folder, "run", "--configuration-cache", "--info");
        assertTrue(output.contains("[false, true]") && output.contains("Incremental compilation of"), output);
        assertEquals(written, Files.getLastModifiedTime(untouched));
    }

    @ParameterizedTest
    @CsvSource({"groovy, moveToRegexc, 2 of 3", "kotlin, moveApplicationToRegexc, 3 of 3"})
    void movesABuild(String name, String task, String share) throws Exception {
        List<String> files = copy(name).sources();
        String script =
                Path.of("../rewrite/regexc.init.gradle").toAbsolutePath().toString();
        String before = gradle(folder, "-q", "run");

        gradle(folder, "--init-script", script, task, "-Pregexc.dryRun");
        assertTrue(
                Files.readString(folder.resolve("build/rewrite/rewrite.patch")).contains("@Regex"));
        assertFalse(Files.readString(folder.resolve("core/src/main/java/core/Words.java"))
                .contains("@Regex"));

        String report = gradle(folder, "--init-script", script, task);
        assertTrue(report.contains("regexc moved " + share + " constant patterns"), report);
        assertEquals(
                before.lines().filter(line -> line.startsWith("answer")).toList(),
                gradle(folder, "-q", "run")
                        .lines()
                        .filter(line -> line.startsWith("answer"))
                        .toList());

        // A second run changes nothing.
        gradle(folder, "--init-script", script, task);
        for (String file : files) {
            if (file.endsWith(AFTER)) {
                Path edited = folder.resolve(file.replace(AFTER, ""));
                assertEquals(Files.readString(folder.resolve(file)), Files.readString(edited), file);
            }
        }
    }

    private Project copy(String name) throws IOException {
        return Project.copy(
                BUILDS.resolve(name), folder, text -> text.replace("@version@", System.getProperty("projectVersion")));
    }

    /** The Invoker plugin has installed regexc in a repository of this module's own. */
    private static String gradle(Path directory, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("regexc.gradle"),
                "--gradle-user-home=" + Path.of(System.getProperty("java.io.tmpdir"), "regexc-gradle-home"),
                "-Dorg.gradle.java.home=" + System.getProperty("java.home"),
                "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath()));
        command.addAll(List.of(arguments));
        return new Project(directory).outputOf(command.toArray(String[]::new));
    }
}
