package dev.regexc.benchmarks;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.engine.TextKind;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Comparison;
import dev.regexc.benchmarks.measure.Harness;
import dev.regexc.benchmarks.report.Results;
import dev.regexc.benchmarks.report.ResultsTable;
import dev.regexc.benchmarks.report.Row;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Time regexc and its peers on each workload, with the answers checked.")
final class CompareCommand extends MeasuringCommand {
    @Mixin
    WorkloadsOption source = new WorkloadsOption();

    @Mixin
    JmhOptions jmh = new JmhOptions();

    @Option(names = "--only", paramLabel = "REGEX", description = "Only workloads with this in their names.")
    Pattern only = Pattern.compile("");

    @Option(
            names = "--engines",
            split = ",",
            paramLabel = "ENGINE",
            description = "Of regexc, jdk, safere, re2j and brics. Default: all, or regexc with --peers.")
    List<Engine> chosen = new ArrayList<>();

    @Option(names = "--text", paramLabel = "string|builder", description = "The class of the inputs. Default: string.")
    TextKind kind = TextKind.STRING;

    @Option(names = "--one-jvm", description = "Run all of an engine's workloads in turn in one JVM.")
    boolean oneJvm;

    @Option(names = "--save", paramLabel = "FILE", description = "Also write the results as JSON.")
    @Nullable
    Path save;

    @Option(names = "--peers", paramLabel = "FILE", description = "Take the other engines' figures from a saved run.")
    @Nullable
    Path peers;

    @Override
    void run(Workspace workspace) throws IOException {
        if (save != null
                && (Files.isDirectory(save)
                        || !Files.isWritable(save.toAbsolutePath().resolveSibling(".")))) {
            throw new BenchmarkException("cannot write " + save);
        }
        Set<Engine> engines = engines();
        List<Workload> workloads = source.select(only.asPredicate());
        Optional<Results> saved = peers == null ? Optional.empty() : Optional.of(Results.read(peers));

        GeneratedMatchers matchers = new GeneratedMatchers(workspace.newFolder());
        if (engines.contains(Engine.REGEXC)) {
            matchers.generate(workloads, false, processorOptions);
        }
        Comparison comparison =
                new Comparison(new Harness(matchers, kind, jmh.schedule(), jmh.verbose), engines, log());
        for (Workload workload : workloads) {
            comparison.add(workload, saved.map(run -> run.rowFor(workload)));
        }
        List<Row> rows = oneJvm ? comparison.timeTogether() : comparison.timeApart();

        Results results = new Results(describe(saved), rows);
        out().println(ResultsTable.markdown(results));
        if (save != null) {
            results.write(save);
        }
    }

    private Set<Engine> engines() {
        if (chosen.isEmpty()) {
            Set<Engine> engines = peers == null ? EnumSet.allOf(Engine.class) : EnumSet.of(Engine.REGEXC);
            engines.removeIf(engine -> !engine.runsOnThisJvm());
            return engines;
        }
        for (Engine engine : chosen) {
            if (!engine.runsOnThisJvm()) {
                throw new BenchmarkException(engine.label() + " needs a newer Java than " + Runtime.version());
            }
        }
        return EnumSet.copyOf(chosen);
    }

    private String describe(Optional<Results> saved) {
        return conditions() + (kind == TextKind.STRING ? ", String" : ", StringBuilder") + " input, one JVM for each "
                + (oneJvm ? "engine" : "cell") + (jmh.quick ? ", quick." : ".")
                + saved.map(run -> "\nOther engines from a saved run: " + run.conditions())
                        .orElse("");
    }
}
