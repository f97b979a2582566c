package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.check.AcceptedPath;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the JDK reports a group of a path that it gave up, a plain backtracker that keeps only the last has to judge. */
public final class Accidents {
    private static final long MAX_STEPS = 10_000_000;

    /** It tries a lookbehind from every earlier index, which is quadratic in a long text. */
    private static final long MAX_PATH_STEPS = 100 * MAX_STEPS;

    /** The backtracker recurses for each char of a long match. */
    private static final long STACK_BYTES = 2L << 30;

    private Accidents() {}

    /** The entry without such inputs, each of which it reports. */
    public static CorpusEntry leftOut(CorpusEntry entry, Consumer<String> report) {
        Expression expression = entry.expression();
        Oracle oracle = new Oracle(List.of(expression), MAX_STEPS);
        List<String> inputs = new ArrayList<>();
        for (String input : entry.inputs()) {
            if (Stream.of(Call.FIND, Call.MATCH)
                    .map(call -> new Probe(0, call, List.of(input)))
                    .anyMatch(probe -> differ(oracle.answer(probe), answer(expression, probe)))) {
                report.accept("left out an input on which the JDK's groups are an accident, for " + expression);
            } else {
                inputs.add(input);
            }
        }
        return new CorpusEntry(expression, inputs);
    }

    private static boolean differ(OptionalLong one, OptionalLong other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    /** Whether an answer that is not the JDK's is that of the accepted path. */
    static boolean explain(Expression expression, Probe probe, long answer) {
        return CompletableFuture.supplyAsync(
                        () -> answer(expression, probe), run -> new Thread(null, run, "oracle", STACK_BYTES).start())
                .join()
                .equals(OptionalLong.of(answer));
    }

    private static OptionalLong answer(Expression expression, Probe probe) {
        try {
            ParsedPattern pattern = Parser.parse(expression.pattern(), expression.flags());
            if (Trees.find(pattern.root(), Node.Irregular.class::isInstance).isPresent()) {
                return OptionalLong.empty();
            }
            return OptionalLong.of(IntStream.range(0, probe.textCount())
                    .mapToLong(i -> answer(pattern, probe.call(), probe.text(i)))
                    .sum());
        } catch (PatternException | AcceptedPath.GaveUp | StackOverflowError e) {
            return OptionalLong.empty();
        }
    }

    private static long answer(ParsedPattern pattern, Call call, String text) {
        AcceptedPath path = new AcceptedPath(pattern, text, AcceptedPath.Lookbehinds.EXACT, MAX_PATH_STEPS);
        boolean found = call == Call.MATCH ? path.matches() : path.find();
        if (call == Call.OCCURS) {
            return found ? 1 : 0;
        }
        long hash = 0;
        for (; found; found = call == Call.FIND_ALL && path.find()) {
            for (int group = 0; group <= pattern.groupCount(); group++) {
                hash = Side.mix(hash, path.start(group), path.end(group));
            }
        }
        return hash;
    }
}
