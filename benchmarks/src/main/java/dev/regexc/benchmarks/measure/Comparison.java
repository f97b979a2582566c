package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.Row;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks each engine's answers against the JDK's, and then times those that agree. */
public final class Comparison {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Harness harness;
    private final Map<Engine, Contestant> contestants;
    private final PrintWriter log;
    private final Map<Workload, Cell> references = new HashMap<>();
    private final Map<Workload, Engine> judges = new HashMap<>();
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final List<Map<Engine, Cell>> checked = new ArrayList<>();

    public Comparison(Harness harness, Map<Engine, Contestant> contestants, PrintWriter log) {
        this.harness = harness;
        this.contestants = new TreeMap<>(contestants);
        this.log = log;
    }

    /** A comparison of engines on the class path. */
    public Comparison(Harness harness, Set<Engine> engines, PrintWriter log) {
        this(
                harness,
                engines.stream().collect(Collectors.toMap(engine -> engine, engine ->
                        (Contestant) new JvmContestant(engine, harness))),
                log);
    }

    /**
     * Adds a workload and checks it. A peer that fails is left out of the row; regexc failing ends the comparison.
     *
     * @param saved the workload's row in an earlier run, for the JDK's answer and the other engines' figures
     */
    public void add(Workload workload, Optional<Row> saved) throws IOException {
        Row row = saved.orElseGet(() -> Row.of(workload, reference(workload).answer()));
        if (rows.put(workload.label(), row) != null) {
            throw new BenchmarkException("two workloads are named " + workload.name());
        }
        Map<Engine, Cell> cells = new EnumMap<>(Engine.class);
        for (Engine engine : contestants.keySet()) {
            if (engine == Engine.REGEXC) {
                cells.put(engine, checkRegexc(workload, row.answer()));
            } else if (engine == Engine.JDK && judge(workload) != Engine.JDK) {
                log.println(workload.label() + ", " + engine.label() + ": skipped, it does not finish");
            } else if (engine == Engine.HYPERSCAN && judge(workload) != Engine.JDK) {
                log.println(workload.label() + ", " + engine.label() + ": skipped, its check needs the JDK");
            } else if (engine == Engine.JDK && workload.kind() == TextKind.STRING) {
                cells.put(engine, reference(workload));
            } else if (engine.takes(workload.kind())) {
                checkPeer(engine, workload, row.answer()).ifPresent(cell -> cells.put(engine, cell));
            }
        }
        checked.add(cells);
    }

    /** Times each cell in a process of its own. A row's engines run one after another, under like conditions. */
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
        for (Engine engine : contestants.keySet()) {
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

    /** The engine whose answers count. Where the JDK would not finish, it is one that takes linear time. */
    private Engine judge(Workload workload) {
        return judges.computeIfAbsent(
                workload.on(TextKind.STRING),
                plain -> plain.tasks().stream().allMatch(task -> ImpatientText.finishes(task, PATIENCE))
                        ? Engine.JDK
                        : Engine.RE2J);
    }

    /** The judge on a {@code String}, whatever the workload's kind of text. */
    private Cell reference(Workload workload) {
        try {
            return references.computeIfAbsent(
                    workload.on(TextKind.STRING), plain -> harness.tryOut(judge(plain), plain));
        } catch (RuntimeException | StackOverflowError e) {
            throw new BenchmarkException("the JDK has no answer on " + workload.name() + ": " + e, e);
        }
    }

    private Cell checkRegexc(Workload workload, long answer) {
        Cell cell = harness.tryOut(Engine.REGEXC, workload);
        if (cell.answer() == answer) {
            return cell;
        }
        StringBuilder message = new StringBuilder("regexc differs from the JDK on " + workload.label());
        for (Task task : workload.tasks()) {
            Workload part = new Workload(workload.name(), task).on(workload.kind());
            if (harness.tryOut(Engine.REGEXC, part).answer() != reference(part).answer()) {
                message.append("\n  ").append(task.expression());
            }
        }
        throw new BenchmarkException(message.toString());
    }

    private Optional<Cell> checkPeer(Engine engine, Workload workload, long answer) throws IOException {
        try {
            return Optional.of(contestant(engine).check(workload, answer));
        } catch (UnsupportedOperationException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = Objects.toString(cause.getMessage(), cause.toString());
            log.println(workload.label() + ", " + engine.label() + ": skipped, "
                    + reason.lines().findFirst().orElse(""));
            return Optional.empty();
        }
    }

    private void time(Engine engine, List<Cell> cells) throws IOException {
        List<Timing> timings = contestant(engine).time(cells);
        for (int i = 0; i < cells.size(); i++) {
            Workload workload = cells.get(i).workload();
            Timing timing = timings.get(i);
            double nanos = timing.nanosPerPass() / workload.chars();
            rows.computeIfPresent(workload.label(), (name, row) -> row.with(engine, nanos, timing.bytesPerCall()));
            log.println(workload.label() + ", " + engine.label() + ": " + Figures.rounded(nanos) + " ns/char");
        }
    }

    private Contestant contestant(Engine engine) {
        return Objects.requireNonNull(contestants.get(engine));
    }
}
