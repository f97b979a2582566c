package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.RegexSet;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
    String run() throws IOException {
        List<CorpusEntry> members = corpus(files, false).stream().limit(size).toList();
        List<Expression> rules = expressions(members);
        String[] texts =
                members.stream().flatMap(member -> member.inputs().stream()).toArray(String[]::new);
        require(texts.length > 0, files.get(0) + " has no inputs");
        Series build = new Series();
        Path folder = javac.fork(List.of(Source.regexEnum("", rules)), Workspace.CLASS_PATH, buildHeap, build);
        Map<String, Trial> trials = Map.of(
                "1. regexc", classes -> set(classes, texts), "2. A loop over Patterns", classes -> loop(rules, texts));
        return race(seconds, folder, "-Xmx" + heap + "m", "text", texts.length, trials) + "\nThe build took " + build
                + " s.";
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the patterns.
    private static Trial.Pass set(ClassLoader classes, String[] texts) throws ReflectiveOperationException {
        RegexSet<?> set = (RegexSet<?>) Trial.instance(classes, "RulesMatcher");
        return () -> Stream.of(texts)
                .mapToLong(text -> set.firstOccurring(text).map(Enum::ordinal).orElse(-1))
                .reduce(0, Side::fold);
    }

    private static Trial.Pass loop(List<Expression> rules, String[] texts) {
        List<Pattern> patterns = rules.stream().map(Expression::compile).toList();
        return () -> Stream.of(texts).mapToLong(text -> first(patterns, text)).reduce(0, Side::fold);
    }

    private static int first(List<Pattern> patterns, String text) {
        int index = 0;
        while (index < patterns.size() && !patterns.get(index).matcher(text).find()) {
            index++;
        }
        return index < patterns.size() ? index : -1;
    }
}
