package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that run the processor have in common. */
abstract class MeasuringCommand implements Callable<Integer> {
    @Option(names = "-A", paramLabel = "KEY=VALUE", description = "An option for the annotation processor.")
    Map<String, String> processorOptions = new LinkedHashMap<>();

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    abstract void run(Workspace workspace) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace()) {
            run(workspace);
        }
        return 0;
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

    static void requirePositive(String option, int value) {
        if (value <= 0) {
            throw new BenchmarkException(option + " must be positive, not " + value);
        }
    }
}
