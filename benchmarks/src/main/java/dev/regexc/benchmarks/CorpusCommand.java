package dev.regexc.benchmarks;

import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.RegexCompiler;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that try every pattern of a corpus have in common. */
abstract class CorpusCommand extends MeasuringCommand {
    /** The driver's step that only declares the patterns. */
    static final List<?> DECLARE = List.of("rounds", 0);

    @Parameters(paramLabel = "FILE", description = "Corpus files. Default: the patterns of the built-in application.")
    List<Path> files = List.of();

    @Option(names = "--worst", paramLabel = "N", description = "How many of the worst patterns to list. Default: 30.")
    int worst = 30;

    static boolean isLinear(Expression expression) {
        try {
            var unused = RegexCompiler.compile(expression.pattern(), expression.flags());
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    /** The patterns that need no backtracking, at most so many for one JVM. The others run on the JDK anyway. */
    final List<List<Expression>> shards(int size) {
        List<Expression> all = expressions(corpus(files, false)).stream()
                .distinct()
                .filter(CorpusCommand::isLinear)
                .toList();
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
                .toList();
    }
}
