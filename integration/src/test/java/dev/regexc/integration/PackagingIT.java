package dev.regexc.integration;

import static dev.regexc.integration.Project.PROCESSOR;
import static dev.regexc.integration.Project.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagingIT {
    @Test
    void theRuntimeIsASmallModuleWithoutDependencies() throws IOException {
        ModuleDescriptor module = ModuleFinder.of(Path.of(RUNTIME))
                .find("dev.regexc")
                .orElseThrow()
                .descriptor();
        assertEquals(
                List.of("java.base"),
                module.requires().stream().map(ModuleDescriptor.Requires::name).toList());
        assertTrue(Files.size(Path.of(RUNTIME)) <= 200_000);
    }

    @Test
    void theCompilerNeedsTheRuntimeAloneAndExportsOnePackage() {
        ModuleDescriptor module = ModuleFinder.of(Path.of(Project.jar("regexc-compiler")))
                .find("dev.regexc.compiler")
                .orElseThrow()
                .descriptor();
        assertEquals(
                List.of("dev.regexc", "java.base"),
                module.requires().stream()
                        .map(ModuleDescriptor.Requires::name)
                        .sorted()
                        .toList());
        assertEquals(
                List.of("dev.regexc.compiler"),
                module.exports().stream().map(ModuleDescriptor.Exports::source).toList());
    }

    @Test
    void theProcessorKeepsItsLibrariesToItself() throws IOException {
        try (ZipFile jar = new ZipFile(PROCESSOR)) {
            assertFalse(jar.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith(".class") && !name.startsWith("dev/regexc/processor/")));
        }
    }

    @Test
    void noTwoClassesHaveOneName() throws IOException {
        Set<String> names = new HashSet<>();
        for (String path : List.of(RUNTIME, Project.jar("regexc-compiler"), PROCESSOR)) {
            try (ZipFile jar = new ZipFile(path)) {
                jar.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches("(?!.*/shaded/).*/\\w+\\.class"))
                        .forEach(name -> assertTrue(names.add(name.substring(name.lastIndexOf('/'))), name));
            }
        }
        assertTrue(names.contains("/Regex.class"));
    }

    @Test
    void theProcessorIsDeclaredIsolatingForGradle() throws IOException {
        try (ZipFile jar = new ZipFile(PROCESSOR)) {
            assertEquals(
                    read(jar, "META-INF/services/javax.annotation.processing.Processor") + ",isolating",
                    read(jar, "META-INF/gradle/incremental.annotation.processors"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "regexc-runtime, '', dev/regexc/Regex.class",
        "regexc-runtime, -sources, dev/regexc/Regex.java",
        "regexc-runtime, -javadoc, dev.regexc/dev/regexc/Regex.html",
        "regexc-compiler, '', dev/regexc/compiler/RegexCompiler.class",
        "regexc-compiler, -sources, dev/regexc/compiler/RegexCompiler.java",
        "regexc-compiler, -javadoc, dev.regexc.compiler/dev/regexc/compiler/RegexCompiler.html",
        "regexc-processor, '', dev/regexc/processor/RegexProcessor.class",
        "regexc-processor, -sources, dev/regexc/processor/RegexProcessor.java",
        "regexc-processor, -javadoc, dev/regexc/processor/RegexProcessor.html"
    })
    void eachJarHasItsContentAndNoTimeOfTheBuild(String artifact, String classifier, String entry) throws IOException {
        try (ZipFile jar = new ZipFile(Project.jar(artifact).replaceFirst("\\.jar$", classifier + ".jar"))) {
            assertNotNull(jar.getEntry(entry));
            // Shaded classes keep the older timestamps of their own jars.
            assertEquals(
                    OffsetDateTime.parse(System.getProperty("outputTimestamp")).toLocalDateTime(),
                    Collections.max(jar.stream().map(ZipEntry::getTimeLocal).toList()));
            assertEquals(
                    jar.getEntry("META-INF/MANIFEST.MF").getTime(),
                    jar.getEntry(entry).getTime());
        }
    }

    private static String read(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    @Test
    void aModuleCompilesPatternsAtRunTimeWithTheBaseModuleAlone(@TempDir Path directory) throws Exception {
        Project project = new Project(directory);
        project.add("module-info.java", "module app { requires dev.regexc.compiler; }");
        project.add("app/Main.java", """
                package app;
                public class Main {
                    public static void main(String[] args) {
                        System.out.println(dev.regexc.compiler.RegexCompiler.compile("\\\\d+").find("x".repeat(100_000) + 1));
                    }
                }
                """);
        String libraries = Project.path(RUNTIME, Project.jar("regexc-compiler"));
        project.javac("-Xlint:all", "-p", libraries).assertPrints("");
        project.java("--limit-modules", "app", "-p", Project.path(libraries, "out"), "-m", "app/app.Main")
                .assertPrints("true\n");
    }
}
