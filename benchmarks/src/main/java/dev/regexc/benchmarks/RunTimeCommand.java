package dev.regexc.benchmarks;

import dev.regexc.RegexMatcher;
import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.engine.FirstUse;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.FirstUseBenchmark;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.compiler.RegexCompiler;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run-time",
        description = "Time compiling and a first use of each pattern of a corpus, and weigh 10,000 of them.")
final class RunTimeCommand extends MeasuringCommand {
    private static final int WEIGHED = 10_000;

    @Parameters(paramLabel = "FILE", description = "A corpus file.")
    Path file = Path.of("");

    @Option(names = "--forks", paramLabel = "N", description = "JVMs for each figure. Default: 2.")
    int forks = 2;

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--forks", forks);
        List<CorpusEntry> all = CorpusEntry.read(file);
        MarkdownTable table =
                new MarkdownTable(List.of("Compiling and a first use", "Patterns", "us", "Error", "Over Pattern"));
        addTimes(table, List.of(Engine.JDK, Engine.COMPILER), all, workspace);
        List<Engine> engines = Stream.of(Engine.JDK, Engine.COMPILER, Engine.RE2J, Engine.SAFERE)
                .filter(Engine::runsOnThisJvm)
                .toList();
        addTimes(
                table,
                engines,
                all.stream()
                        .filter(entry -> engines.stream().allMatch(engine -> takes(engine, entry)))
                        .toList(),
                workspace);
        out().println(conditions() + ". The later rows have the patterns that every engine takes.\n\n" + table);
        weigh("Pattern", all, entry -> {
            Pattern pattern = entry.expression().compile();
            var unused = pattern.matcher(FirstUse.input(entry)).find();
            return pattern;
        });
        weigh("RegexCompiler", all, entry -> {
            RegexMatcher matcher = RegexCompiler.compileAllowingBacktracking(
                    entry.expression().pattern(), entry.expression().flags());
            var unused = matcher.find(FirstUse.input(entry));
            return matcher;
        });
    }

    private static boolean takes(Engine engine, CorpusEntry entry) {
        try {
            return FirstUse.of(engine, entry, 0) == FirstUse.of(Engine.JDK, entry, 0);
        } catch (ReflectiveOperationException | RuntimeException refused) {
            return false;
        }
    }

    /** @param engines the JDK, and then the others */
    private void addTimes(MarkdownTable table, List<Engine> engines, List<CorpusEntry> entries, Workspace workspace)
            throws IOException {
        Path chosen = workspace.newFolder().resolve("patterns.jsonl");
        CorpusEntry.write(entries, chosen);
        double jdk = 0;
        for (Engine engine : engines) {
            log().println("timing " + engine.label());
            Result<?> round = time(engine, chosen);
            jdk = engine == Engine.JDK ? round.getScore() : jdk;
            table.add(List.of(
                    engine.label(),
                    "" + entries.size(),
                    Figures.rounded(round.getScore() / entries.size()),
                    Figures.rounded(round.getScoreError() / entries.size()),
                    Figures.ratio(round.getScore() / jdk)));
        }
    }

    private Result<?> time(Engine engine, Path patterns) throws IOException {
        try {
            return new Runner(new OptionsBuilder()
                            .include(FirstUseBenchmark.class.getName())
                            .param("engine", engine.name())
                            .param("file", patterns.toString())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MICROSECONDS)
                            .forks(forks)
                            .warmupIterations(1)
                            .warmupTime(TimeValue.seconds(15))
                            .measurementIterations(6)
                            .measurementTime(TimeValue.milliseconds(300))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult();
        } catch (RunnerException e) {
            throw new IOException(e);
        }
    }

    private void weigh(String name, List<CorpusEntry> entries, Function<CorpusEntry, Object> usedOnce) {
        // What all patterns share is loaded first.
        var unused = entries.stream().map(usedOnce).toList().size();
        long before = heap();
        List<Object> held = IntStream.range(0, WEIGHED)
                .mapToObj(i -> usedOnce.apply(entries.get(i % entries.size())))
                .collect(Collectors.toCollection(ArrayList::new));
        long with = heap();
        held.clear();
        out().printf(
                        Locale.ROOT,
                        "%s: %,d patterns that were used once take %.1f MB, and leave %.1f MB when dropped.%n",
                        name,
                        WEIGHED,
                        (with - before) / 1e6,
                        Math.max(0, heap() - before) / 1e6);
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
