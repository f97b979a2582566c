package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.RegexSet;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "set", description = "Build a corpus into one set, and time firstOccurring beside a loop.")
final class SetCommand extends MeasuringCommand {
    @Parameters(arity = "1", paramLabel = "FILE", description = "A corpus file. The texts are the members' inputs.")
    List<Path> files = List.of();

    @Option(names = "--members", paramLabel = "N", description = "Only the first so many patterns.")
    Integer size = Integer.MAX_VALUE;

    @Option(names = "--build-heap", paramLabel = "MB", description = "The heap of javac. Default: 1024.")
    Integer buildHeap = 1024;

    @Option(names = "--heap", paramLabel = "MB", description = "The heap of each side's JVM. Default: 64.")
    Integer heap = 64;

    @Option(names = "--seconds", paramLabel = "N", description = "The warm-up of each fork. Default: 3.")
    Integer seconds = 3;

    @Override
    Table run() throws IOException {
        List<CorpusEntry> members = corpus(files, false).stream().limit(size).toList();
        List<Expression> rules = expressions(members);
        String[] texts =
                members.stream().flatMap(member -> member.inputs().stream()).toArray(String[]::new);
        require(texts.length > 0, files.get(0) + " has no inputs");
        Series build = new Series();
        Path folder = javac.fork(List.of(Source.regexEnum("", rules)), Workspace.CLASS_PATH, buildHeap, build);
        List<Cell> cells = race(
                harness.warming(seconds),
                folder,
                List.of("-Xmx" + heap + "m"),
                classes -> set(classes, texts),
                classes -> loop(rules, texts));
        Series set = cells.get(0).nanos().over(1e3 * texts.length);
        Series loop = cells.get(1).nanos().over(1e3 * texts.length);
        Table table =
                new Table("Members", "The set, µs a text", "A loop over Patterns", "Speed-up", "Seconds to build");
        table.add(members.size(), set, loop, loop.over(set).asRatio(), build);
        return table;
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the patterns.
    private static Trial.Pass set(ClassLoader classes, String[] texts) throws ReflectiveOperationException {
        RegexSet<?> set = (RegexSet<?>) Trial.instance(classes, "RulesMatcher");
        return pass(texts, text -> set.firstOccurring(text).map(Enum::ordinal).orElse(-1));
    }

    private static Trial.Pass loop(List<Expression> rules, String[] texts) {
        Pattern[] patterns = rules.stream().map(Expression::compile).toArray(Pattern[]::new);
        return pass(
                texts,
                text -> IntStream.range(0, patterns.length)
                        .filter(i -> patterns[i].matcher(text).find())
                        .findFirst()
                        .orElse(-1));
    }

    private static Trial.Pass pass(String[] texts, ToLongFunction<String> first) {
        return () -> Stream.of(texts).mapToLong(first).reduce(0, Side::fold);
    }
}
