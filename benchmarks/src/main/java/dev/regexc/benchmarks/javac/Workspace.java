package dev.regexc.benchmarks.javac;

import dev.regexc.RegexMatcher;
import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder for all that a run builds. */
public final class Workspace implements AutoCloseable {
    private static final String RUNTIME_JAR = "regexc-runtime.jar";

    private final Path root;
    private final boolean kept;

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

    /** A path under which a later run finds the same thing again. */
    Path resolve(String name) {
        return root.resolve(name);
    }

    /** The runtime as a jar: the one that users get, or the one ahead of benchmarks.jar on the class path. */
    public Path runtimeJar() throws IOException {
        Path home = Jars.home(RegexMatcher.class);
        Path jar = newFolder().resolve(RUNTIME_JAR);
        if (Files.isDirectory(home)) {
            return Jars.write(jar, Jars.classes(home, RegexMatcher.class.getPackageName()));
        }
        if (!home.equals(Jars.home(Workspace.class))) {
            return home;
        }
        try (InputStream in = Workspace.class.getResourceAsStream("/" + RUNTIME_JAR)) {
            if (in == null) {
                throw new BenchmarkException("this command runs only from benchmarks.jar; build it with mvn package");
            }
            Files.copy(in, jar);
            return jar;
        }
    }

    @Override
    public void close() throws IOException {
        if (kept) {
            return;
        }
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
