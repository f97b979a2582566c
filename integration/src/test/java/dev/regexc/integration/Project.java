package dev.regexc.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A folder of a user's sources, and the JDK's tools run in it as separate processes. */
final class Project {
    static final String RUNTIME = jar("regexc-runtime");
    static final String PROCESSOR = jar("regexc-processor");

    record Result(int status, String output) {
        void assertPrints(String expected) {
            assertEquals(new Result(0, expected), this);
        }
    }

    private final Path directory;
    private final List<String> sources = new ArrayList<>();

    Project(Path directory) {
        this.directory = directory;
    }

    /** The packaged jar of one of this module's dependencies. */
    static String jar(String artifactId) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(path -> new File(path).getName().matches(artifactId + "-\\d.*\\.jar"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no jar of " + artifactId + " on the class path"));
    }

    /** A copy of a folder of text files, with each text edited. */
    static Project copy(Path source, Path directory, UnaryOperator<String> edit) throws IOException {
        Project project = new Project(directory);
        try (Stream<Path> all = Files.walk(source)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                project.add(source.relativize(file).toString(), edit.apply(Files.readString(file)));
            }
        }
        return project;
    }

    static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }

    List<String> sources() {
        return sources;
    }

    void add(String name, String source) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, source);
        sources.add(name);
    }

    /** Compiles every source into the folder {@code out}. */
    Result javac(String... options) throws IOException, InterruptedException {
        return compile(List.of(tool("javac"), "-J-XX:TieredStopAtLevel=1"), options);
    }

    Result ecj(String... options) throws IOException, InterruptedException {
        return compile(
                List.of(tool("java"), "-XX:TieredStopAtLevel=1", "-jar", jar("ecj"), "-17", "-s", "out"), options);
    }

    Result java(String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of(tool("java")), Stream.of(arguments)).toList());
    }

    /** Runs a compiled class with nothing of regexc but the runtime. */
    Result launch(String mainClass) throws IOException, InterruptedException {
        return java("-cp", path(RUNTIME, "out"), mainClass);
    }

    private Result compile(List<String> compiler, String... options) throws IOException, InterruptedException {
        Files.createDirectories(directory.resolve("out"));
        return run(Stream.of(compiler, List.of("-encoding", "UTF-8", "-d", "out"), List.of(options), sources)
                .flatMap(List::stream)
                .toList());
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs a command that has to succeed, and returns what it printed. */
    String outputOf(String... command) throws IOException, InterruptedException {
        Result result = run(List.of(command));
        assertEquals(0, result.status(), result::output);
        return result.output();
    }

    Result run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
        // The JVM announces these on its output.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        StringBuilder output = new StringBuilder();
        process.inputReader().lines().forEach(line -> output.append(line).append('\n'));
        return new Result(process.waitFor(), output.toString());
    }
}
