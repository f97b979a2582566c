package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Builds;
import dev.regexc.benchmarks.javac.ForkedJavac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Launcher;
import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that run the processor have in common. */
abstract class MeasuringCommand implements Callable<Integer> {
    @Option(names = "-A", paramLabel = "KEY=VALUE", description = "An option for the annotation processor.")
    Map<String, String> processorOptions = new LinkedHashMap<>();

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Build in this folder, reuse the classes that it holds, and show the commands of fresh JVMs.")
    @Nullable
    Path keep;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    abstract void run(Workspace workspace) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace(keep)) {
            run(workspace);
        }
        return 0;
    }

    final Builds builds(Workspace workspace) {
        return new Builds(workspace, processorOptions);
    }

    final Launcher launcher() {
        return new Launcher(log(), keep != null);
    }

    /** Returns the seconds that javac takes, from its launch. */
    final double timeJavac(Source source, int heapMegabytes, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-Xmx" + heapMegabytes + "m"));
        arguments.addAll(new ForkedJavac(System.getProperty("java.class.path"), processorOptions)
                .arguments(List.of(source), folder));
        long start = System.nanoTime();
        launcher().java(arguments);
        return (System.nanoTime() - start) / 1e9;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter log() {
        return spec.commandLine().getErr();
    }

    /** The JVM, the machine and the processor's options, for the head of a report. */
    final String conditions() {
        return "Java " + Runtime.version() + " (" + System.getProperty("java.vendor") + "), "
                + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " cores"
                + (processorOptions.isEmpty() ? "" : ", processor options " + processorOptions);
    }

    /** Fails unless every side gave the same answers. */
    static void requireSame(List<Long> answers) {
        if (Set.copyOf(answers).size() > 1) {
            throw new BenchmarkException("regexc gave other answers than the JDK");
        }
    }

    static void requireNoFaults(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new BenchmarkException(
                    "regexc failed on " + faults.size() + " rows:\n- " + String.join("\n- ", faults));
        }
    }

    /** Fails before a long run, not after it. */
    static void requireWritable(@Nullable Path file) {
        if (file != null
                && (Files.isDirectory(file)
                        || !Files.isWritable(file.toAbsolutePath().resolveSibling(".")))) {
            throw new BenchmarkException("cannot write " + file);
        }
    }

    static void requirePositive(String option, int value) {
        if (value <= 0) {
            throw new BenchmarkException(option + " must be positive, not " + value);
        }
    }
}
