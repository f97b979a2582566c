package dev.regexc.benchmarks;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Cell;
import dev.regexc.benchmarks.measure.Harness;
import dev.regexc.benchmarks.measure.ImpatientText;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pathological", description = "Time (a?){n}a{n} on n letters, beside the JDK while it answers.")
final class PathologicalCommand extends MeasuringCommand {
    private static final List<Integer> SIZES = List.of(5, 10, 15, 20, 25, 30, 40, 60, 80);

    @Option(names = "--patience", paramLabel = "SECONDS", description = "How long to wait for the JDK. Default: 5.")
    int patience = 5;

    @Mixin
    JmhOptions jmh = new JmhOptions();

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--patience", patience);
        out().println(conditions() + ".\n");
        measure("`(a?){n}a{n}`", n -> "(a?){" + n + "}a{" + n + "}", workspace);
        // The JDK ends a counted loop at its first empty iteration, so only this form costs it exponential time.
        measure("`a?` written n times, then `a{n}`,", n -> "a?".repeat(n) + "a{" + n + "}", workspace);
    }

    private void measure(String form, IntFunction<String> patterns, Workspace workspace) throws IOException {
        GeneratedMatchers matchers = new GeneratedMatchers(workspace.newFolder());
        matchers.generate(
                SIZES.stream().map(n -> workload(patterns.apply(n), n)).toList(), false, processorOptions);
        Harness harness = new Harness(matchers, jmh.schedule(), jmh.verbose);

        MarkdownTable table = new MarkdownTable(List.of("n", "regexc", "JDK"));
        boolean jdkAnswers = true;
        for (int n : SIZES) {
            log().println("n = " + n);
            String pattern = patterns.apply(n);
            String jdk = "-";
            if (jdkAnswers) {
                jdkAnswers =
                        ImpatientText.answers(Pattern.compile(pattern), "a".repeat(n), Duration.ofSeconds(patience));
                jdk = jdkAnswers ? time(harness, Engine.JDK, pattern, n) : "over " + patience + " s";
            }
            table.add(List.of(Integer.toString(n), time(harness, Engine.REGEXC, pattern, n), jdk));
        }
        out().println("Nanoseconds to match " + form + " against n letters.\n\n" + table);
    }

    private static String time(Harness harness, Engine engine, String pattern, int n) throws IOException {
        Cell cell = harness.tryOut(engine, workload(pattern, n));
        // The same language, in a form that the JDK answers at once.
        Cell reference = harness.tryOut(Engine.JDK, workload("a{" + n + "," + 2 * n + "}", n));
        if (cell.answer() != reference.answer()) {
            throw new BenchmarkException(engine.label() + " gives a wrong answer for " + pattern);
        }
        return Figures.rounded(harness.time(engine, List.of(cell)).get(0).nanosPerPass());
    }

    private static Workload workload(String pattern, int n) {
        return new Workload(pattern, Task.onText(Operation.MATCHES, new Expression(pattern, 0), "a".repeat(n), ""));
    }
}
