package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.RegexCompiler;

/** Compiles a pattern at run time and uses it once. */
public final class FirstUse {
    private FirstUse() {}

    /** Returns a hash of the groups. An even-numbered pattern searches its first input, and an odd one matches it. */
    public static int of(Engine engine, CorpusEntry entry, int number) throws ReflectiveOperationException {
        Expression expression = entry.expression();
        Searcher searcher = switch (engine) {
            case COMPILER ->
                new RegexcSearcher(RegexCompiler.compileAllowingBacktracking(expression.pattern(), expression.flags()));
            case JDK -> new JdkSearcher(expression);
            case RE2J -> new Re2jSearcher(expression);
            case SAFERE -> new SafeReSearcher(expression);
            default -> throw new IllegalArgumentException(engine + " compiles nothing at run time");
        };
        String text = input(entry);
        searcher.reset(text);
        int hash = 0;
        if (number % 2 == 0 ? searcher.find() : searcher.matches(text)) {
            hash = 1;
            for (int group = 0; number % 2 == 0 && group <= searcher.groupCount(); group++) {
                hash = 31 * hash + searcher.start(group) + searcher.end(group);
            }
        }
        return hash;
    }

    public static String input(CorpusEntry entry) {
        return entry.inputs().isEmpty() ? "" : entry.inputs().get(0);
    }
}
