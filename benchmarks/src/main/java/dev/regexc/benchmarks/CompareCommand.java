package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.compare.Comparison;
import dev.regexc.benchmarks.compare.Engine;
import dev.regexc.benchmarks.compare.Results;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Time regexc and its peers on each workload, with the answers checked.")
final class CompareCommand extends MeasuringCommand {
    /** The seconds that the JDK gets for a pass. */
    private static final int PATIENCE = 40;

    @Option(names = "--workloads", split = ",", paramLabel = "FILE", description = "Default: the built-in ones.")
    List<Path> files = List.of();

    @Option(names = "--engines", split = ",", paramLabel = "NAME", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Engine> chosen = List.of();

    @Option(names = "--text", split = ",", paramLabel = "KIND", description = "Of ${COMPLETION-CANDIDATES}.")
    List<TextKind> kinds = List.of(TextKind.STRING);

    @Option(names = "--baseline", arity = "2", paramLabel = "JAR", description = "Another runtime and processor.")
    List<Path> baseline = List.of();

    @Option(names = "--one-jvm", description = "Run all of an engine's workloads in turn in one JVM.")
    boolean oneJvm;

    @Option(names = "--save", paramLabel = "FILE", description = "Also write the results as JSON.")
    @Nullable
    Path save;

    @Option(names = "--peers", paramLabel = "FILE", description = "Take the other engines' figures from a saved run.")
    @Nullable
    Path peers;

    @Override
    Results run() throws IOException {
        requireWritable(save);
        Set<Engine> engines = new TreeSet<>(chosen);
        if (chosen.isEmpty()) {
            engines.add(Engine.REGEXC);
            engines.addAll(peers == null ? EnumSet.range(Engine.DECODED, Engine.HYPERSCAN) : Set.of());
        }
        if (!baseline.isEmpty() || engines.contains(Engine.BASELINE)) {
            require(baseline.stream().filter(Files::exists).count() == 2, "--baseline needs two jars");
            engines.add(Engine.BASELINE);
        }
        Comparison comparison = new Comparison(harness, javac);
        Results saved = peers == null ? null : Results.read(peers);
        for (Workload workload : workloads(files)) {
            kinds.stream()
                    .distinct()
                    .filter(kind -> kind != TextKind.READER || workload.operation() == Operation.COUNT)
                    .forEach(kind -> comparison.add(workload.on(kind), saved, PATIENCE));
        }
        for (Engine engine : engines) {
            comparison.enter(engine, baseline, oneJvm);
        }
        Results results = comparison.time(conditions());
        if (save != null) {
            results.write(save);
        }
        return results;
    }

    private static Results againstJdk(MeasuringCommand command, Harness harness, List<Workload> workloads, int patience)
            throws IOException {
        Comparison comparison = new Comparison(harness, command.javac);
        workloads.forEach(workload -> comparison.add(workload, null, patience));
        comparison.enter(Engine.REGEXC, List.of(), false);
        comparison.enter(Engine.JDK, List.of(), false);
        return comparison.time(command.conditions());
    }

    @Command(name = "corpus-find", description = "Time find with all groups over every pattern of a corpus.")
    static final class CorpusFind extends MeasuringCommand {
        @Parameters(arity = "1", paramLabel = "FILE", description = "A corpus file.")
        List<Path> files = List.of();

        @Option(names = "--all", description = "Find every occurrence in an input, not only the first.")
        boolean all;

        @Override
        Results run() throws IOException {
            List<Task> tasks = corpus(files, true).stream()
                    .map(entry -> new Task(
                            all ? Operation.CAPTURES : Operation.FIRST, entry.expression(), entry.inputs(), ""))
                    .toList();
            Workload workload = new Workload(tasks.size() + " patterns in turn", "corpus", TextKind.STRING, tasks);
            return againstJdk(this, harness.warming(quick ? 2 : 10), List.of(workload), PATIENCE);
        }
    }

    @Command(name = "pathological", description = "Time (a?){n}a{n} on n letters, beside the JDK while it answers.")
    static final class Pathological extends MeasuringCommand {
        @Option(names = "--patience", paramLabel = "SECONDS", description = "How long the JDK may take. Default: 5.")
        Integer patience = 5;

        @Override
        Results run() throws IOException {
            List<Workload> workloads = new ArrayList<>();
            for (int n : List.of(5, 10, 20, 25, 40, 80)) {
                // The JDK ends a counted loop at its first empty iteration, so only the second form is exponential.
                for (String start : List.of("(a?){" + n + "}", "a?".repeat(n))) {
                    Expression expression = new Expression(start + "a{" + n + "}", 0);
                    String name = (start.startsWith("(") ? "counted, n = " : "written out, n = ") + n;
                    workloads.add(new Workload(name, Task.onText(Operation.MATCHES, expression, "a".repeat(n), "")));
                }
            }
            return againstJdk(this, harness, workloads, patience);
        }
    }
}
