package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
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
        List<String> errors = run(sources, folder);
        if (!errors.isEmpty()) {
            throw new BenchmarkException(String.join("\n", errors));
        }
    }

    /** Compiles into a folder, and tells whether that worked. */
    public boolean compiles(Collection<Source> sources, Path folder) throws IOException {
        return run(sources, folder).isEmpty();
    }

    private List<String> run(Collection<Source> sources, Path folder) throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
        files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(folder));
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavaCompiler.CompilationTask task = compiler.getTask(null, files, diagnostics, options, null, sources);
        task.setProcessors(List.of(processor()));
        task.call();
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    private static Processor processor() {
        return ServiceLoader.load(Processor.class).stream()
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
