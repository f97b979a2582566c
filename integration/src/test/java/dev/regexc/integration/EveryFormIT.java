package dev.regexc.integration;

import static dev.regexc.integration.Project.PROCESSOR;
import static dev.regexc.integration.Project.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A program with every form of generated class. The slow profile also gives it to JaCoCo and SpotBugs. */
class EveryFormIT {
    private static final Path SOURCES = Path.of("src/it/slow/tools/src/main/java");

    private static final String ANSWERS = "[[Entry[key=WIDTH, value=1.5, locale=Optional[en_US]]], true, false, true, "
            + "true, a+b, Optional[Size[width=3, height=4]], Optional[Move[steps=-2]], Optional[Quit[]], [INT, NUMBER], 2]";

    @TempDir
    static Path directory;

    private static Project project;

    @BeforeAll
    static void compilesUnderEveryLint() throws Exception {
        project = programIn(directory);
        Project.Result result =
                project.javac("-Xlint:all", "-Xdoclint:all", "-cp", RUNTIME, "-processorpath", PROCESSOR);
        // JDK 17 wants a comment on the fields that it derives from a record's components.
        new Project.Result(
                        result.status(),
                        result.output()
                                .replaceAll(
                                        "app.\\w+\\.java:\\d+: warning: no comment\n.*record .*\n *\\^\n|\\d+ warnings\n",
                                        ""))
                .assertPrints("");
    }

    private static Project programIn(Path folder) throws IOException {
        Project program = new Project(folder);
        for (Path source : filesIn(SOURCES, ".java")) {
            program.add(SOURCES.relativize(source).toString(), Files.readString(source));
        }
        program.add("app/Busy.java", """
                package app;
                /** Calls often enough for the JIT compiler to compile every form. */
                enum Busy {
                    ;
                    /**
                     * Prints the answers.
                     * @param args none
                     */
                    public static void main(String[] args) {
                        java.util.stream.Stream.generate(Main::answers).limit(20_000).distinct().forEach(System.out::println);
                    }
                }""");
        return program;
    }

    private static List<Path> filesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void ecjWritesWhatJavacWrites(@TempDir Path other) throws Exception {
        Project program = programIn(other);
        program.ecj("-cp", RUNTIME, "-processorpath", PROCESSOR).assertPrints("");
        program.launch("app.Busy").assertPrints(ANSWERS + "\n");
        for (Path source : filesIn(directory.resolve("out"), ".java")) {
            assertEquals(Files.readString(source), Files.readString(other.resolve(directory.relativize(source))));
        }
    }

    @Test
    void everyGeneratedClassFileIsMarkedForCoverageTools() throws IOException {
        List<Path> generated = filesIn(directory.resolve("out"), ".class").stream()
                .filter(file -> file.getFileName().toString().matches("\\w+(Matcher|Regexes|Lexer)\\b.*"))
                .toList();
        assertFalse(generated.isEmpty());
        for (Path file : generated) {
            assertTrue(
                    Files.readString(file, StandardCharsets.ISO_8859_1).contains("Ldev/regexc/spi/Generated;"),
                    file.toString());
        }
    }

    @Test
    void everyInstanceComesBackFromSerializationAsItself() throws Exception {
        // The reading side has not used any of the classes yet, like a worker that is sent a job.
        try (URLClassLoader writer = newLoader();
                URLClassLoader reader = newLoader()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(instances(writer));
            }
            List<?> read;
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
                @Override
                protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                    return Class.forName(type.getName(), false, reader);
                }
            }) {
                read = (List<?>) in.readObject();
            }
            List<?> expected = instances(reader);
            assertEquals(expected.size(), read.size());
            for (int i = 0; i < read.size(); i++) {
                assertSame(expected.get(i), read.get(i));
            }
        }
    }

    private static URLClassLoader newLoader() throws IOException {
        URL[] path = {
            Path.of(RUNTIME).toUri().toURL(), directory.resolve("out").toUri().toURL()
        };
        return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
    }

    private static List<?> instances(ClassLoader loader) throws ReflectiveOperationException {
        return (List<?>) loader.loadClass("app.Main").getMethod("instances").invoke(null);
    }

    @Test
    @EnabledForJreRange(maxVersion = 23)
    void runsUnderASecurityManagerThatGrantsNothing() throws Exception {
        Project.Result result =
                project.java("-Djava.security.manager", "-cp", Project.path(RUNTIME, "out"), "app.Busy");
        assertEquals(0, result.status(), result.output());
        assertEquals(
                List.of(ANSWERS),
                result.output()
                        .lines()
                        .filter(line -> !line.startsWith("WARNING:"))
                        .toList());
    }

    @Test
    void runsAsAnOsgiBundle(@TempDir Path storage) throws Exception {
        Path classes = directory.resolve("out");
        Files.writeString(Files.createDirectories(classes.resolve("META-INF")).resolve("MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: app
                Import-Package: dev.regexc;version="0.2",dev.regexc.spi;version="0.2"
                """);
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        framework.start();
        try {
            framework.getBundleContext().installBundle(Path.of(RUNTIME).toUri().toString());
            Bundle app = framework.getBundleContext().installBundle("reference:" + classes.toUri());
            app.start();
            assertEquals(ANSWERS, app.loadClass("app.Main").getMethod("answers").invoke(null));
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}
