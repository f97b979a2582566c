package dev.regexc.benchmarks.harness;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.workload.DataFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder for all that a run builds, and the way to start programs. */
public final class Workspace implements AutoCloseable {
    public static final String CLASS_PATH = System.getProperty("java.class.path");

    final Path root;
    final boolean kept;

    /** A workspace in a folder that outlasts the run, or without one in a temporary folder that is deleted on close. */
    public Workspace(@Nullable Path keep) throws IOException {
        kept = keep != null;
        root = keep == null
                ? Files.createTempDirectory("regexc-benchmarks")
                : Files.createDirectories(keep).toAbsolutePath();
    }

    public Path newFolder() throws IOException {
        return Files.createTempDirectory(root, "");
    }

    /** Copies a resource into a new folder. */
    public Path unpack(String resource) throws IOException {
        return Files.write(newFolder().resolve(Path.of(resource).getFileName()), DataFiles.resource(resource));
    }

    /** Packs the classes that were compiled into a folder. */
    public Path jar(Path classes) throws IOException {
        Path jar = newFolder().resolve("classes.jar");
        run(Path.of(System.getProperty("java.home"), "bin", "jar"), "cfM", jar, "-C", classes, Source.PACKAGE);
        return jar;
    }

    /** Runs a fresh JVM, with the options of this one and then the given arguments. */
    public Printout java(Object... arguments) throws IOException {
        List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
        return run(Path.of(System.getProperty("java.home"), "bin", "java"), own, List.of(arguments));
    }

    /** Runs a program. A list stands for several words. */
    public Printout run(Object... words) throws IOException {
        List<String> command = flatten(List.of(words)).toList();
        if (kept) {
            System.err.println("$ " + String.join(" ", command));
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        require(process.onExit().join().exitValue() == 0, String.join(" ", command) + " failed:\n" + output);
        return new Printout(output.lines().toList());
    }

    private static Stream<String> flatten(Object word) {
        return word instanceof List<?> words ? words.stream().flatMap(Workspace::flatten) : Stream.of(word.toString());
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = kept ? Stream.empty() : Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
