package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac with the regexc processor in this JVM. */
public final class Javac implements AutoCloseable {
    private static final int ERRORS_SHOWN = 10;

    private final JavaCompiler compiler;
    private final StandardJavaFileManager files;
    // Debug information, as Maven writes it by default, counts in the size of a class.
    private final List<String> options = new ArrayList<>(List.of("-g"));

    public Javac(Map<String, String> processorOptions) {
        compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BenchmarkException("this Java has no compiler; run the benchmarks on a JDK");
        }
        files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        processorOptions.forEach((key, value) -> {
            // A misspelt option would measure the wrong thing, and javac only warns of it.
            if (!processor().getSupportedOptions().contains(key)) {
                throw new BenchmarkException("the processor has no option " + key + "; it has "
                        + processor().getSupportedOptions());
            }
            options.add("-A" + key + "=" + value);
        });
    }

    /** Compiles into a folder, or throws with the errors. */
    public void compile(Collection<Source> sources, Path folder) throws IOException {
        requireNone(run(sources, folder, List.of()));
    }

    /** Compiles into a folder, and tells whether that worked. */
    public boolean compiles(Collection<Source> sources, Path folder) throws IOException {
        return run(sources, folder, List.of()).isEmpty();
    }

    /** Compiles without the processor, against the classes of some more folders. */
    public void compilePlain(Collection<Source> sources, Path folder, Path... libraries) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(libraries).map(Path::toString), Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator));
        requireNone(run(sources, folder, List.of("-proc:none", "-cp", classPath)));
    }

    /** Runs only the processor, and returns the sources that it refuses. */
    Set<Source> generate(Collection<Source> sources, Path folder) throws IOException {
        Set<URI> refused = run(sources, folder, List.of("-proc:only")).stream()
                .map(Diagnostic::getSource)
                .filter(Objects::nonNull)
                .map(JavaFileObject::toUri)
                .collect(Collectors.toSet());
        return sources.stream()
                .filter(source -> refused.contains(source.toUri()))
                .collect(Collectors.toSet());
    }

    private static void requireNone(List<Diagnostic<? extends JavaFileObject>> errors) {
        if (!errors.isEmpty()) {
            throw new BenchmarkException(errors.stream()
                    .limit(ERRORS_SHOWN)
                    .map(error -> error.getMessage(Locale.ROOT))
                    .collect(Collectors.joining("\n")));
        }
    }

    private List<Diagnostic<? extends JavaFileObject>> run(Collection<Source> sources, Path folder, List<String> more)
            throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
        files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(folder));
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> all = Stream.concat(options.stream(), more.stream()).toList();
        JavaCompiler.CompilationTask task = compiler.getTask(null, files, diagnostics, all, null, sources);
        task.setProcessors(List.of(processor()));
        task.call();
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }

    static Processor processor() {
        return ServiceLoader.load(Processor.class, Javac.class.getClassLoader()).stream()
                .filter(provider -> provider.type().getName().startsWith("dev.regexc."))
                .findFirst()
                .orElseThrow(() -> new BenchmarkException("the regexc processor is not on the class path"))
                .get();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
