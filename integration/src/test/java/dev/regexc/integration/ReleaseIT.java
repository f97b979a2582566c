package dev.regexc.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Uses the folder that {@code mvn deploy} has written and {@code -Dregexc.release} names, as a stranger would. */
@EnabledIfSystemProperty(named = "regexc.release", matches = ".+")
class ReleaseIT {
    private static final String VERSION = System.getProperty("projectVersion");
    private static final Path RELEASE = Path.of(System.getProperty("regexc.release", ""));
    private static final List<String> ARTIFACTS =
            List.of("cli", "compiler", "maven-plugin", "processor", "rewrite", "runtime", "runtime-java8");

    /** The release stands in for the central repository, so no dependency can come from anywhere else. */
    private static final String REPOSITORIES = """
            <repositories><repository><id>central</id><url>%s</url></repository></repositories>
            <pluginRepositories><pluginRepository><id>cache</id><url>%s</url>
              <releases><checksumPolicy>ignore</checksumPolicy></releases></pluginRepository></pluginRepositories>
            <build>""";

    @TempDir
    Path folder;

    private static Path file(String artifact, String suffix) {
        String name = "regexc-" + artifact;
        return RELEASE.resolve(Path.of("dev/regexc", name, VERSION, name + "-" + VERSION + suffix));
    }

    @Test
    void hasWhatAPublicRepositoryAsksFor() throws IOException {
        assertEquals(
                ARTIFACTS.size() + 1, RELEASE.resolve("dev/regexc").toFile().list().length);
        for (String artifact : ARTIFACTS) {
            for (String suffix : List.of(".jar", ".jar.sha1", "-sources.jar", "-javadoc.jar")) {
                assertTrue(Files.size(file(artifact, suffix)) > 0);
            }
            String pom = Files.readString(file(artifact, ".pom")) + Files.readString(file("parent", ".pom"));
            for (String element : List.of("name", "description", "url", "license", "developer", "connection")) {
                assertTrue(pom.contains("<" + element + ">"), element);
            }
        }
    }

    @Test
    void aMavenProjectBuildsAgainstIt() throws Exception {
        String repositories = REPOSITORIES.formatted(
                RELEASE.toUri(),
                Path.of(System.getProperty("localRepositoryPath")).toUri());
        Project project = Project.copy(
                Path.of("src/it/maven"),
                folder,
                text -> text.replace("@project.version@", VERSION).replaceFirst("<build>", repositories));
        // The settings are the test's own, since a mirror in the user's would take the release's place.
        project.add("settings.xml", "<settings/>");
        String maven = Path.of(System.getProperty("mavenHome"), "bin", "mvn").toString();
        project.outputOf(
                maven, "-B", "-s", "settings.xml", "-Dmaven.repo.local=" + folder.resolve("repository"), "compile");
        String classPath = Project.path(file("runtime", ".jar").toString(), "target/classes");
        assertEquals(0, project.java("-cp", classPath, "app.Main", "width=80").status());
    }

    @Test
    @EnabledIfSystemProperty(named = "regexc.gradle", matches = ".+")
    void aGradleProjectBuildsAgainstIt() throws Exception {
        String repository = "maven { url = uri(\"" + RELEASE.toUri() + "\") }";
        Project project = Project.copy(
                Path.of("src/it/gradle/processor"),
                folder,
                text -> text.replace("@version@", VERSION).replace("mavenLocal()", repository));
        String output = project.outputOf(
                System.getProperty("regexc.gradle"),
                "--no-daemon",
                "--gradle-user-home=" + folder.resolve("home"),
                "-Dorg.gradle.java.home=" + System.getProperty("java.home"),
                "run");
        assertTrue(output.contains("[true, true]"), output);
    }

    @Test
    void theLauncherRunsThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("regexc"), file("cli", ".sh"));
        assertTrue(new Project(folder)
                .outputOf("sh", link.toString(), "explain", "a b")
                .contains("the text \"a b\""));
    }
}
