package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.measure.Harness.Timing;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.Row;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Checks each engine's answers against the JDK's, and then times those that agree. */
public final class Comparison {
    private final Harness harness;
    private final Set<Engine> engines;
    private final PrintWriter log;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final List<Map<Engine, Cell>> checked = new ArrayList<>();

    public Comparison(Harness harness, Set<Engine> engines, PrintWriter log) {
        this.harness = harness;
        this.engines = engines;
        this.log = log;
    }

    /**
     * Adds a workload and checks it. A peer that fails is left out of the row; regexc failing ends the comparison.
     *
     * @param saved the workload's row in an earlier run, for the JDK's answer and the other engines' figures
     */
    public void add(Workload workload, Optional<Row> saved) {
        Map<Engine, Cell> cells = new EnumMap<>(Engine.class);
        Row row;
        if (saved.isPresent() && !engines.contains(Engine.JDK)) {
            row = saved.get();
        } else {
            Cell reference = reference(workload);
            row = saved.orElse(new Row(workload.name(), workload.fingerprint(), reference.answer(), Map.of(), null));
            cells.put(Engine.JDK, reference);
        }
        cells.keySet().retainAll(engines);
        for (Engine engine : engines) {
            if (engine == Engine.REGEXC) {
                cells.put(engine, checkRegexc(workload, row.answer()));
            } else if (engine != Engine.JDK) {
                checkPeer(engine, workload, row.answer()).ifPresent(cell -> cells.put(engine, cell));
            }
        }
        if (rows.put(workload.name(), row) != null) {
            throw new BenchmarkException("two workloads are named " + workload.name());
        }
        checked.add(cells);
    }

    /** Times each cell in a JVM of its own. A row's engines run one after another, under like conditions. */
    public List<Row> timeApart() throws IOException {
        for (Map<Engine, Cell> cells : checked) {
            for (Map.Entry<Engine, Cell> cell : cells.entrySet()) {
                time(cell.getKey(), List.of(cell.getValue()));
            }
        }
        return List.copyOf(rows.values());
    }

    /** Times all of an engine's cells in one JVM. */
    public List<Row> timeTogether() throws IOException {
        for (Engine engine : engines) {
            List<Cell> cells = checked.stream()
                    .map(row -> row.get(engine))
                    .filter(Objects::nonNull)
                    .toList();
            if (!cells.isEmpty()) {
                time(engine, cells);
            }
        }
        return List.copyOf(rows.values());
    }

    private Cell reference(Workload workload) {
        try {
            return harness.tryOut(Engine.JDK, workload);
        } catch (RuntimeException | StackOverflowError e) {
            throw new BenchmarkException("the JDK has no answer on " + workload.name() + ": " + e, e);
        }
    }

    private Cell checkRegexc(Workload workload, long answer) {
        Cell cell = harness.tryOut(Engine.REGEXC, workload);
        if (cell.answer() == answer) {
            return cell;
        }
        StringBuilder message = new StringBuilder("regexc differs from the JDK on " + workload.name());
        for (Task task : workload.tasks()) {
            Workload part = new Workload(workload.name(), task);
            if (harness.tryOut(Engine.REGEXC, part).answer() != reference(part).answer()) {
                message.append("\n  ").append(task.expression());
            }
        }
        throw new BenchmarkException(message.toString());
    }

    private Optional<Cell> checkPeer(Engine engine, Workload workload, long answer) {
        String reason = "another answer than the JDK's";
        try {
            Cell cell = harness.tryOut(engine, workload);
            if (cell.answer() == answer) {
                return Optional.of(cell);
            }
        } catch (RuntimeException | StackOverflowError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            reason = Objects.toString(cause.getMessage(), cause.toString())
                    .lines()
                    .findFirst()
                    .orElse("");
        }
        log.println(workload.name() + ", " + engine.label() + ": skipped, " + reason);
        return Optional.empty();
    }

    private void time(Engine engine, List<Cell> cells) throws IOException {
        List<Timing> timings = harness.time(engine, cells);
        for (int i = 0; i < cells.size(); i++) {
            Workload workload = cells.get(i).workload();
            Timing timing = timings.get(i);
            double nanos = timing.nanosPerPass() / workload.chars();
            rows.computeIfPresent(workload.name(), (name, row) -> row.with(engine, nanos, timing.bytesPerCall()));
            log.println(workload.name() + ", " + engine.label() + ": " + Figures.rounded(nanos) + " ns/char");
        }
    }
}
