package dev.regexc.benchmarks;

import dev.regexc.benchmarks.compare.Dialect;
import dev.regexc.benchmarks.compare.Engine;
import dev.regexc.benchmarks.compare.Loop;
import dev.regexc.benchmarks.driver.Driver;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import dev.regexc.compiler.RegexCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run-time", description = "Time compiling and a first use of each pattern, and weigh 10,000 of them.")
final class RunTimeCommand extends MeasuringCommand {
    private static final int WEIGHED = 10_000;

    @Parameters(arity = "1", paramLabel = "FILE", description = "A corpus file.")
    List<Path> files = List.of();

    @Override
    String run() throws IOException {
        List<Task> all = corpus(files, true).stream()
                .map(entry -> new Task(
                        Operation.FIRST,
                        entry.expression(),
                        List.of(entry.inputs().get(0)),
                        ""))
                .toList();
        List<Engine> engines = Stream.of(Engine.JDK, Engine.COMPILER, Engine.RE2J, Engine.SAFERE)
                .filter(Engine::runsOnThisJvm)
                .toList();
        Workload any = new Workload("", all.get(0));
        Path folder = javac.compile(engines.stream()
                .map(each -> Dialect.loop(each, each.name(), any))
                .toList());
        Table table = new Table("Compiling and a first use", "Patterns", "µs", "Over Pattern");
        // Each list has the patterns on which its engines agree.
        for (List<Engine> some : List.of(engines.subList(0, 2), engines)) {
            List<Task> entries =
                    all.stream().filter(entry -> agree(some, entry, folder)).toList();
            List<Cell> cells = race(
                    harness.warming(quick ? 2 : 12),
                    folder,
                    List.of(),
                    some.stream().map(engine -> trial(engine, entries)).toArray(Trial[]::new));
            for (int i = 0; i < some.size(); i++) {
                Series nanos = cells.get(i).nanos();
                table.add(
                        some.get(i).label,
                        entries.size(),
                        nanos.over(1e3 * entries.size()),
                        nanos.over(cells.get(0).nanos()).asRatio());
            }
        }
        return table
                + weigh("Pattern", all, e -> e.compile().asPredicate())
                + weigh(
                        "RegexCompiler",
                        all,
                        e -> RegexCompiler.compileAllowingBacktracking(e.pattern(), e.flags())
                                .asPredicate());
    }

    /** A loop compiles its pattern when it is made. */
    private static Trial trial(Engine engine, List<Task> tasks) {
        return classes -> {
            var constructor =
                    classes.loadClass(Source.PACKAGE + "." + engine.name()).getConstructors()[0];
            return () -> {
                long sum = 0;
                for (Task task : tasks) {
                    sum += ((Loop) constructor.newInstance(task, task.inputs().toArray())).run();
                }
                return sum;
            };
        };
    }

    private static boolean agree(List<Engine> engines, Task entry, Path folder) {
        try {
            return engines.stream()
                            .map(engine -> Cell.tryOut(trial(engine, List.of(entry)), folder)
                                    .answer())
                            .distinct()
                            .count()
                    == 1;
        } catch (BenchmarkException refused) {
            return false;
        }
    }

    private static String weigh(String name, List<Task> entries, Function<Expression, Predicate<String>> compiler) {
        long before = Driver.heap();
        List<Predicate<String>> held = new ArrayList<>();
        for (int i = 0; i < WEIGHED; i++) {
            Task entry = entries.get(i % entries.size());
            held.add(compiler.apply(entry.expression()));
            var unused = held.get(i).test(entry.inputs().get(0));
        }
        long with = Driver.heap();
        held.clear();
        return "\n%s: %s patterns that were used once take %s MB, and leave %s MB when dropped."
                .formatted(
                        name,
                        WEIGHED,
                        Table.rounded((with - before) / 1e6),
                        Table.rounded(Math.max(0, Driver.heap() - before) / 1e6));
    }
}
