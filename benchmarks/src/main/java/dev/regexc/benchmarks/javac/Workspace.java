package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, deleted on close. */
public final class Workspace implements AutoCloseable {
    private static final String RUNTIME_JAR = "regexc-runtime.jar";

    private final Path root;

    public Workspace() throws IOException {
        root = Files.createTempDirectory("regexc-benchmarks");
    }

    public Path newFolder() throws IOException {
        return Files.createTempDirectory(root, "");
    }

    /** A copy of the runtime jar as users get it. */
    public Path runtimeJar() throws IOException {
        try (InputStream in = Workspace.class.getResourceAsStream("/" + RUNTIME_JAR)) {
            if (in == null) {
                throw new BenchmarkException("this command runs only from benchmarks.jar; build it with mvn package");
            }
            Path jar = newFolder().resolve(RUNTIME_JAR);
            Files.copy(in, jar);
            return jar;
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
