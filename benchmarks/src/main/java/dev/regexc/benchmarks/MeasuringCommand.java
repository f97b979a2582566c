package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Javac;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.BuiltIn;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and tools of every command that measures. An option of type {@code Integer} has to be positive. */
@SuppressWarnings("NullAway.Init") // call() sets the tools.
abstract class MeasuringCommand implements Callable<Integer> {
    @Option(names = "-A", paramLabel = "KEY=VALUE", description = "An option for the annotation processor.")
    Map<String, String> processorOptions = new TreeMap<>();

    @Option(names = "--keep", paramLabel = "DIR", description = "Reuse the classes in this folder, and show commands.")
    @Nullable
    Path keep;

    @Option(
            names = {"--forks", "--runs"},
            paramLabel = "N",
            description = "Fresh JVMs for each figure. Default: 3.")
    @Nullable
    Integer forks;

    @Option(names = "--quick", description = "Take one short fork, for rougher figures without errors.")
    boolean quick;

    @Option(names = "--verbose", description = "Show what JMH and its forks print.")
    boolean verbose;

    @Option(names = "--only", paramLabel = "REGEX", description = "Only workloads or patterns with this in them.")
    Pattern only = Pattern.compile("");

    @Option(names = "--sample", paramLabel = "N", description = "Only so many of them, evenly spread.")
    Integer sample = Integer.MAX_VALUE;

    Harness harness;
    Javac javac;
    final Scoreboard board = new Scoreboard();

    /** Returns the report. */
    abstract Object run() throws Exception;

    @Override
    public final Integer call() throws Exception {
        try (Workspace workspace = new Workspace(keep)) {
            harness = new Harness(
                    workspace, Objects.requireNonNullElse(forks, quick ? 1 : 3), quick ? 6 : 8, quick ? 3 : 4, verbose);
            javac = new Javac(workspace, processorOptions);
            System.out.println(conditions() + "\n\n" + run());
        }
        board.requireNoFaults();
        return 0;
    }

    final String conditions() {
        return "Java " + Runtime.version() + " on " + System.getProperty("os.arch") + ", processor options "
                + processorOptions + ", " + harness.forks() + " forks. Errors are 90% confidence intervals.";
    }

    /** The patterns of some corpus files, or else those of the built-in application. */
    final List<CorpusEntry> corpus(List<Path> files, boolean needsInputs) {
        Stream<CorpusEntry> all = files.isEmpty()
                ? BuiltIn.application().stream()
                : files.stream().flatMap(file -> DataFiles.corpus(file).stream());
        return select(
                all.filter(entry -> !needsInputs || !entry.inputs().isEmpty()),
                entry -> entry.expression().pattern());
    }

    final List<Workload> workloads(List<Path> files) {
        Stream<Workload> read = files.stream().flatMap(file -> DataFiles.workloads(file).stream());
        return select(files.isEmpty() ? BuiltIn.workloads().stream() : read, Workload::name);
    }

    private <T> List<T> select(Stream<T> all, Function<T, String> name) {
        List<T> chosen =
                all.filter(each -> only.matcher(name.apply(each)).find()).toList();
        require(!chosen.isEmpty(), "nothing is left to measure; check the inputs and --only");
        int count = Math.min(sample, chosen.size());
        return IntStream.range(0, count)
                .mapToObj(i -> chosen.get((int) ((long) i * chosen.size() / count)))
                .toList();
    }

    static List<Expression> expressions(List<CorpusEntry> entries) {
        return entries.stream().map(CorpusEntry::expression).toList();
    }

    /** Checks that some trials agree, and times each in JVMs of its own. A pass does so many units of work. */
    final Table race(int seconds, Path classes, String jvmOption, String unit, int units, Map<String, Trial> trials)
            throws IOException {
        Map<String, Cell> cells = new TreeMap<>();
        trials.forEach((name, trial) -> cells.put(name, Cell.tryOut(trial, classes)));
        Cell first = cells.values().iterator().next();
        List<Harness.Fork> all = new ArrayList<>();
        for (Cell cell : cells.values()) {
            require(cell.answer() == first.answer(), "the answers differ");
            all.add(harness.warming(seconds).fork(classes, List.of(jvmOption), List.of(cell)));
        }
        harness.interleave(all);
        Table table = new Table(units + " " + unit + "s", "Nanoseconds a " + unit, "Bytes", "Time over the first");
        cells.forEach((name, cell) -> table.add(
                name,
                cell.nanos().over(units),
                cell.allocated().max() / units,
                cell.nanos().over(first.nanos()).asRatio()));
        return table;
    }

    /** Fails before a long run, not after it. */
    static void requireWritable(@Nullable Path file) {
        if (file != null) {
            boolean hasFolder = Files.isWritable(file.toAbsolutePath().resolveSibling("."));
            require(hasFolder && !Files.isDirectory(file), "cannot write " + file);
        }
    }
}
