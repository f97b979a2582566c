package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import dev.regexc.compiler.RegexCompiler;
import java.util.Arrays;

/** A workload made ready to run on an engine. */
public final class Pass {
    private final Loop[] loops;
    private long hash;

    /** Throws {@link UnsupportedOperationException} if the engine refuses a pattern. */
    public Pass(Engine engine, Workload workload, GeneratedMatchers matchers) {
        ClassCopies copies = new ClassCopies();
        loops = workload.tasks().stream()
                .map(task -> copies.create(
                        Loop.class,
                        TaskLoop.class,
                        searcher(engine, task, workload.kind(), matchers, copies),
                        task,
                        workload.kind()))
                .toArray(Loop[]::new);
    }

    private static Searcher searcher(
            Engine engine, Task task, TextKind kind, GeneratedMatchers matchers, ClassCopies copies) {
        Expression expression = task.expression();
        boolean reads = kind == TextKind.READER;
        return switch (engine) {
            case REGEXC ->
                copies.create(
                        Searcher.class,
                        reads ? RegexcReaderSearcher.class : RegexcSearcher.class,
                        matchers.load(expression));
            case COMPILER ->
                copies.create(
                        Searcher.class,
                        RegexcSearcher.class,
                        RegexCompiler.compileAllowingBacktracking(expression.pattern(), expression.flags()));
            case JDK ->
                reads
                        ? copies.create(Searcher.class, JdkReaderSearcher.class, task)
                        : copies.create(Searcher.class, JdkSearcher.class, expression);
            case SAFERE -> copies.create(Searcher.class, SafeReSearcher.class, expression);
            case RE2J -> copies.create(Searcher.class, Re2jSearcher.class, expression);
            case BRICS -> copies.create(Searcher.class, BricsSearcher.class, expression);
            case BASELINE, PCRE2, HYPERSCAN -> throw new IllegalArgumentException(engine + " does not run in this JVM");
        };
    }

    public void run() {
        hash = 0;
        for (Loop loop : loops) {
            hash = TaskLoop.mix(hash, loop.run());
        }
    }

    /** A hash of all that the last run found. */
    public long answer() {
        return Arrays.stream(loops).mapToLong(Loop::outputHash).reduce(hash, TaskLoop::mix);
    }

    /** How many times the last run asked the engine to match, search, replace or split. */
    public long calls() {
        return Arrays.stream(loops).mapToLong(Loop::calls).sum();
    }
}
