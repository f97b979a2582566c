package dev.regexc.benchmarks;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Comparison;
import dev.regexc.benchmarks.measure.Harness;
import dev.regexc.benchmarks.measure.Schedule;
import dev.regexc.benchmarks.report.Results;
import dev.regexc.benchmarks.report.ResultsTable;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "corpus-find", description = "Time find with all groups over every pattern of a corpus, on its inputs.")
final class CorpusFindCommand extends MeasuringCommand {
    // Hundreds of generated classes take the JIT far longer than one does.
    private static final Schedule DEFAULT = new Schedule(30, 5, 1000);
    private static final Schedule QUICK = new Schedule(4, 3, 1000);

    @Parameters(paramLabel = "FILE", description = "A corpus file.")
    Path file = Path.of("");

    @Option(names = "--all", description = "Find every occurrence in an input, not only the first.")
    boolean all;

    @Mixin
    JmhOptions jmh = new JmhOptions();

    @Override
    void run(Workspace workspace) throws IOException {
        List<Task> tasks = CorpusEntry.read(file).stream()
                .filter(entry -> !entry.inputs().isEmpty())
                .map(entry ->
                        new Task(all ? Operation.CAPTURES : Operation.FIRST, entry.expression(), entry.inputs(), ""))
                .toList();
        Workload workload = new Workload(String.valueOf(file.getFileName()), tasks);
        if (workload.chars() == 0) {
            throw new BenchmarkException(file + " has no inputs");
        }
        log().println("compiling " + tasks.size() + " patterns");
        GeneratedMatchers matchers = new GeneratedMatchers(workspace.newFolder());
        matchers.generate(List.of(workload), true, processorOptions);

        Schedule schedule = jmh.quick ? QUICK : DEFAULT;
        Harness harness = new Harness(matchers, schedule, jmh.verbose);
        Comparison comparison = new Comparison(harness, EnumSet.of(Engine.REGEXC, Engine.JDK), log());
        comparison.add(workload, Optional.empty());
        String conditions = conditions() + ", " + tasks.size() + " patterns in turn, " + (all ? "every" : "the first")
                + " occurrence, after " + schedule.warmups() + " s of warm-up.";
        out().println(ResultsTable.markdown(new Results(conditions, comparison.timeApart())));
    }
}
