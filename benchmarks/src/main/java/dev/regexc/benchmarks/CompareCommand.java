package dev.regexc.benchmarks;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.javac.ForkedJavac;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Baseline;
import dev.regexc.benchmarks.measure.Comparison;
import dev.regexc.benchmarks.measure.Contestant;
import dev.regexc.benchmarks.measure.Harness;
import dev.regexc.benchmarks.measure.JvmContestant;
import dev.regexc.benchmarks.measure.NativeContestant;
import dev.regexc.benchmarks.report.Results;
import dev.regexc.benchmarks.report.ResultsTable;
import dev.regexc.benchmarks.report.Row;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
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
            description = "Of regexc, jdk, safere, re2j, brics, pcre2 and hyperscan."
                    + " Default: all that can run here, or regexc with --peers.")
    List<Engine> chosen = new ArrayList<>();

    @Option(
            names = "--text",
            split = ",",
            paramLabel = "KIND",
            description = "Of string, builder, buffer and reader. Default: string.")
    List<TextKind> kinds = List.of(TextKind.STRING);

    @Option(
            names = "--baseline",
            arity = "2",
            paramLabel = "RUNTIME_JAR PROCESSOR_JAR",
            hideParamSyntax = true,
            description = "Also time another version of regexc.")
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
    void run(Workspace workspace) throws IOException {
        requireWritable(save);
        List<Workload> workloads = workloads();
        Optional<Results> saved = peers == null ? Optional.empty() : Optional.of(Results.read(peers));

        Harness harness = new Harness(new GeneratedMatchers(workspace.newFolder()), jmh.schedule(), jmh.verbose);
        Map<Engine, Contestant> contestants = new EnumMap<>(Engine.class);
        for (Engine engine : engines()) {
            try {
                contestants.put(engine, contestant(engine, workloads, harness, workspace));
            } catch (UnsupportedOperationException e) {
                log().println(engine.label() + ": skipped, " + e.getMessage());
            }
        }
        Comparison comparison = new Comparison(harness, contestants, log());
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

    /** A workload's kinds of text follow each other, so that they are timed under like conditions. */
    private List<Workload> workloads() {
        List<Workload> workloads = source.select(only.asPredicate()).stream()
                .flatMap(workload -> kinds.stream()
                        .distinct()
                        .filter(kind -> kind.serves(workload))
                        .map(workload::on))
                .toList();
        if (workloads.isEmpty()) {
            throw new BenchmarkException("only count workloads go through a Reader, and none is chosen");
        }
        return workloads;
    }

    private Set<Engine> engines() {
        Set<Engine> engines = !chosen.isEmpty()
                ? EnumSet.copyOf(chosen)
                : peers == null
                        ? EnumSet.complementOf(EnumSet.of(Engine.BASELINE, Engine.COMPILER))
                        : EnumSet.of(Engine.REGEXC);
        if (!baseline.isEmpty()) {
            engines.add(Engine.BASELINE);
        }
        return engines;
    }

    private Contestant contestant(Engine engine, List<Workload> workloads, Harness harness, Workspace workspace)
            throws IOException {
        if (!engine.runsOnThisJvm()) {
            throw new UnsupportedOperationException("it needs a newer Java than " + Runtime.version());
        }
        if (engine.isNative()) {
            return new NativeContestant(engine, workspace.newFolder(), jmh.schedule(), launcher());
        }
        if (engine == Engine.BASELINE) {
            return baseline(workloads, workspace.newFolder());
        }
        if (engine == Engine.REGEXC) {
            harness.matchers().generate(workloads, true, processorOptions);
        }
        return new JvmContestant(engine, harness);
    }

    private Baseline baseline(List<Workload> workloads, Path folder) throws IOException {
        if (baseline.size() != 2 || !baseline.stream().allMatch(Files::exists)) {
            throw new BenchmarkException(
                    "--baseline needs a runtime jar and a processor jar that exist, not " + baseline);
        }
        ForkedJavac javac = new ForkedJavac(baseline.get(0) + File.pathSeparator + baseline.get(1), Map.of());
        launcher().java(javac.arguments(GeneratedMatchers.sources(workloads, true), folder));
        return new Baseline(baseline.get(0), new GeneratedMatchers(folder), jmh.schedule(), jmh.verbose);
    }

    private String describe(Optional<Results> saved) {
        return conditions() + ", one JVM for each "
                + (oneJvm ? "engine" : "cell") + (jmh.quick ? ", quick." : ".")
                + saved.map(run -> "\nOther engines from a saved run: " + run.conditions())
                        .orElse("");
    }
}
