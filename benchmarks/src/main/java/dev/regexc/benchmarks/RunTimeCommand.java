package dev.regexc.benchmarks;

import static dev.regexc.compiler.RegexCompiler.compileAllowingBacktracking;

import dev.regexc.benchmarks.compare.Dialect;
import dev.regexc.benchmarks.compare.Engine;
import dev.regexc.benchmarks.compare.Loop;
import dev.regexc.benchmarks.driver.Driver;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run-time", description = "Time compiling and a first use of each pattern, and weigh 10,000 of them.")
final class RunTimeCommand extends MeasuringCommand {
    private static final int WEIGHED = 10_000;

    @Parameters(arity = "1", paramLabel = "FILE", description = "A corpus file.")
    List<Path> files = List.of();

    @Override
    String run() throws IOException {
        List<Task> all = new ArrayList<>();
        corpus(files, true)
                .forEach(e -> all.add(new Task(
                        Operation.FIRST, e.expression(), List.of(e.inputs().get(0)), "")));
        List<Source> loops = new ArrayList<>();
        for (Engine engine : List.of(Engine.JDK, Engine.COMPILER, Engine.RE2J, Engine.SAFERE)) {
            String name = "Use" + loops.size() + engine.name();
            Dialect.loop(engine, name, new Workload("", all.get(0))).ifPresent(loops::add);
        }
        Path folder = javac.compile(loops);
        StringBuilder report = new StringBuilder();
        // Each table has the patterns on which its engines agree.
        for (List<Source> some : List.of(loops.subList(0, 2), loops)) {
            List<Task> tasks =
                    all.stream().filter(task -> agree(some, task, folder)).toList();
            Map<String, Trial> trials = new HashMap<>();
            some.forEach(loop -> trials.put(loop.name().replaceFirst("Use(.)", "$1. "), trial(loop.name(), tasks)));
            report.append(race(quick ? 2 : 12, folder, "-Xms256m", "pattern", tasks.size(), trials) + "\n");
        }
        return report
                + weigh("Pattern", all, e -> e.compile().asPredicate())
                + weigh("RegexCompiler", all, e -> compileAllowingBacktracking(e.pattern(), e.flags())::find);
    }

    /** A loop compiles its pattern when it is made. */
    private static Trial trial(String name, List<Task> tasks) {
        return classes -> {
            var constructor = classes.loadClass(Source.PACKAGE + "." + name).getConstructors()[0];
            return () -> {
                long sum = 0;
                for (Task task : tasks) {
                    sum += ((Loop) constructor.newInstance(task, task.inputs().toArray())).run();
                }
                return sum;
            };
        };
    }

    private static boolean agree(List<Source> loops, Task task, Path folder) {
        try {
            var cells = loops.stream().map(loop -> Cell.tryOut(trial(loop.name(), List.of(task)), folder));
            return cells.map(Cell::answer).distinct().count() == 1;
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
        return name + ": " + WEIGHED + " patterns that were used once take " + Table.rounded((with - before) / 1e6)
                + " MB, and leave " + Table.rounded(Math.max(0, Driver.heap() - before) / 1e6) + " MB when dropped.\n";
    }
}
