package dev.regexc.benchmarks.compare;

import static dev.regexc.benchmarks.harness.Workspace.CLASS_PATH;
import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Javac;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks each engine's answers against the JDK's, and then times those that agree. */
public final class Comparison {
    static final String ANOTHER_ANSWER = "another answer than the JDK's";

    private final Harness harness;
    private final Javac javac;
    private final List<Workload> workloads = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** For each row, the processes that time it. */
    private final List<List<Harness.Fork>> forks = new ArrayList<>();

    public Comparison(Harness harness, Javac javac) {
        this.harness = harness;
        this.javac = javac;
    }

    /** Adds a row, with its answers and figures from a saved run if there is one. The JDK gets so many seconds. */
    public void add(Workload workload, @Nullable Results saved, int patience) {
        workloads.add(workload);
        forks.add(new ArrayList<>());
        rows.add(saved == null ? Row.judged(workload, patience) : saved.rowFor(workload));
    }

    /** Enters an engine for the rows that it can do, with a JVM for each or one for all. regexc has to do them all. */
    public void enter(Engine engine, List<Path> baseline, boolean oneJvm) throws IOException {
        if (engine.isNative()) {
            enterNative(engine);
            return;
        }
        Map<Integer, Source> loops = new TreeMap<>();
        Set<Source> sources = new LinkedHashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Workload workload = workloads.get(i);
            Optional<Source> loop = Dialect.loop(engine, "Loop" + i, workload);
            if (loop.isPresent() && (engine != Engine.JDK || rows.get(i).jdkFinishes())) {
                loops.put(i, loop.get());
                sources.add(loop.get());
                for (Task task : engine.isGenerated() ? workload.tasks() : List.<Task>of()) {
                    sources.add(Source.regexInterface(task.expression()));
                }
            }
        }
        if (loops.isEmpty()) {
            return;
        }
        List<String> options = new ArrayList<>(Harness.STEADY_HEAP);
        Path classes;
        if (engine == Engine.BASELINE) {
            // On the boot class path, its runtime hides this version's.
            options.add("-Xbootclasspath/a:" + baseline.get(0));
            String path = baseline.get(0) + File.pathSeparator + baseline.get(1) + File.pathSeparator + CLASS_PATH;
            classes = javac.fork(List.copyOf(sources), path, 1024, new Series());
        } else {
            classes = javac.compile(List.copyOf(sources));
        }
        Map<Integer, Cell> cells = new TreeMap<>();
        loops.forEach((i, loop) -> check(engine, i, Loop.trial(loop.name(), workloads.get(i)), classes)
                .ifPresent(cell -> cells.put(i, cell)));
        // Building tables gives the JIT compiler a backlog, which it has to clear before the matcher is hot.
        Harness own = engine == Engine.COMPILER ? harness.warming(4) : harness;
        if (!oneJvm) {
            cells.forEach((i, cell) -> forks.get(i).add(own.fork(classes, options, List.of(cell))));
        } else if (!cells.isEmpty()) {
            forks.get(0).add(own.fork(classes, options, List.copyOf(cells.values())));
        }
    }

    private Optional<Cell> check(Engine engine, int index, Trial trial, Path classes) {
        Row row = rows.get(index);
        boolean inBytes = row.kind() == TextKind.BYTES && engine != Engine.DECODED;
        long answer = inBytes ? row.answers().inBytes() : row.answers().inChars();
        try {
            // Another runtime cannot be tried in this JVM, so only its forks check its answer.
            Cell cell = engine == Engine.BASELINE ? new Cell(trial, answer, 0) : Cell.tryOut(trial, classes);
            require(cell.answer() == answer, ANOTHER_ANSWER);
            row.figures().put(engine, new Row.Figures(cell.nanos(), cell.allocated()));
            return Optional.of(cell);
        } catch (BenchmarkException e) {
            require(engine.isJvmPeer(), engine.label + " fails on " + row.name() + ": " + e.getMessage());
            skip(row.name(), engine, e);
            return Optional.empty();
        }
    }

    private void enterNative(Engine engine) throws IOException {
        NativePeer peer;
        try {
            peer = NativePeer.build(engine, harness);
        } catch (BenchmarkException e) {
            skip("all rows", engine, e);
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Series nanos = new Series();
            try {
                require(row.kind() == TextKind.STRING || row.kind() == TextKind.BYTES, "it takes no such text");
                forks.get(i).add(peer.fork(workloads.get(i).tasks().get(0), row.answers(), nanos));
                row.figures().put(engine, new Row.Figures(nanos, new Series()));
            } catch (BenchmarkException e) {
                skip(row.name(), engine, e);
            }
        }
    }

    private static void skip(String row, Engine engine, BenchmarkException reason) {
        System.err.println(row + ", " + engine.label + ": skipped, "
                + String.valueOf(reason.getMessage()).lines().findFirst().orElse(""));
    }

    public Results time(String conditions) throws IOException {
        harness.interleave(forks.stream().flatMap(List::stream).toList());
        return new Results(conditions, rows);
    }
}
