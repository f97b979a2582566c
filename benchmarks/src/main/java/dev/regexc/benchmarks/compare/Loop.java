package dev.regexc.benchmarks.compare;

import dev.regexc.RegexMatcher;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import dev.regexc.compiler.RegexCompiler;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What the timed code of a {@link Dialect} inherits. */
public abstract class Loop implements Trial.Pass {
    protected final Object[] inputs;
    protected final String replacement;
    protected Object output = "";
    protected final Expression expression;

    protected Loop(Task task, Object[] inputs) {
        this.inputs = inputs;
        expression = task.expression();
        replacement = task.replacement();
    }

    /** The trial that runs a generated loop on each task of a workload. */
    static Trial trial(String name, Workload workload) {
        return classes -> {
            var constructor = classes.loadClass(Source.PACKAGE + "." + name).getConstructors()[0];
            List<Loop> loops = new ArrayList<>();
            for (Task task : workload.tasks()) {
                Object[] inputs =
                        task.inputs().stream().map(workload.kind()::wrap).toArray();
                loops.add((Loop) constructor.newInstance(task, inputs));
            }
            return loops.size() == 1 ? loops.get(0) : () -> runAll(loops);
        };
    }

    private static long runAll(List<Loop> loops) throws Exception {
        long sum = 0;
        for (Loop loop : loops) {
            sum += loop.run();
        }
        return sum;
    }

    @Override
    public final long outputHash() {
        return output instanceof String[] pieces ? Arrays.hashCode(pieces) : output.hashCode();
    }

    protected final RegexMatcher generated() throws ReflectiveOperationException {
        return (RegexMatcher) Trial.instance(getClass().getClassLoader(), Source.matcherName(expression));
    }

    protected final RegexMatcher compiled() {
        return RegexCompiler.compileAllowingBacktracking(expression.pattern(), expression.flags());
    }

    /** {@code Scanner.findAll} counts from wherever its buffer begins, so only the lengths of its matches are its own. */
    public final class Scanned {
        private final Pattern pattern = expression.compile();
        private final int[] starts = pattern.matcher((String) inputs[0])
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        private Iterator<MatchResult> matches = Collections.emptyIterator();
        private int index;

        public void reset(String text) {
            matches = new Scanner(new StringReader(text)).findAll(pattern).iterator();
            index = 0;
        }

        public boolean find() {
            return matches.hasNext();
        }

        public int start() {
            return starts[index];
        }

        /** Also moves on to the next match. */
        public int end() {
            MatchResult match = matches.next();
            return starts[index++] + match.end() - match.start();
        }
    }
}
