package dev.regexc.benchmarks.javac;

import dev.regexc.RegexMatcher;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A folder of compiled matchers, which one JVM fills and others load from. */
public final class GeneratedMatchers {
    private final Path folder;
    private final ClassLoader loader;

    public GeneratedMatchers(Path folder) throws IOException {
        this.folder = folder;
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, RegexMatcher.class.getClassLoader());
    }

    public Path folder() {
        return folder;
    }

    /** Compiles every pattern of the workloads. */
    public void generate(List<Workload> workloads, boolean allowBacktracking, Map<String, String> processorOptions)
            throws IOException {
        try (Javac javac = new Javac(processorOptions)) {
            javac.compile(sources(workloads, allowBacktracking), folder);
        }
    }

    /** An interface for each pattern of the workloads. */
    public static List<Source> sources(List<Workload> workloads, boolean allowBacktracking) {
        return workloads.stream()
                .flatMap(workload -> workload.tasks().stream())
                .map(Task::expression)
                .distinct()
                .map(expression -> Source.regexInterface(expression, allowBacktracking))
                .toList();
    }

    public RegexMatcher load(Expression expression) {
        return (RegexMatcher) instance(Source.matcherName(expression));
    }

    /** The {@code INSTANCE} of a class in the folder. */
    public Object instance(String simpleName) {
        try {
            return loader.loadClass(Source.PACKAGE + "." + simpleName)
                    .getField("INSTANCE")
                    .get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(simpleName + " was not generated", e);
        }
    }
}
