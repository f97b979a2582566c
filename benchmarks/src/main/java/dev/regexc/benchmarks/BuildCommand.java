package dev.regexc.benchmarks;

import static java.util.Map.entry;

import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.BuiltIn;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Time and weigh the build of corpus files, or else of large sets and lexers.")
final class BuildCommand extends MeasuringCommand {
    private static final int FEW_RULES = 30;
    private static final int HEAP_MB = 512;

    @Parameters(paramLabel = "FILE", description = "Corpus files.")
    List<Path> files = List.of();

    @Override
    Object run() throws IOException {
        if (files.isEmpty()) {
            return growth();
        }
        Table table = new Table(
                "Corpus", "Patterns", "Need no backtracking", "Seconds", "Median KB", "99th percentile", "Largest");
        for (Path file : files) {
            Set<Expression> all = new LinkedHashSet<>(expressions(corpus(List.of(file), false)));
            Series seconds = new Series();
            Path classes =
                    javac.fork(all.stream().map(Source::regexInterface).toList(), Workspace.CLASS_PATH, 2048, seconds);
            Map<String, Double> sizes = new HashMap<>();
            for (File each : classes.resolve(Source.PACKAGE).toFile().listFiles()) {
                sizes.merge(each.getName().replaceFirst("[M.].*", ""), each.length() / 1e3, Double::sum);
            }
            List<Double> sorted = sizes.values().stream().sorted().toList();
            var ranks = Stream.of(50, 99, 100).map(percent -> sorted.get((sorted.size() - 1) * percent / 100));
            long linear = all.stream().filter(CorpusCommand::isLinear).count();
            table.add(file.getFileName(), all.size(), linear, seconds, ranks);
        }
        return table + "\nThe runtime's jar has " + DataFiles.resource("regexc-runtime.jar").length / 1000 + " KB.";
    }

    private Table growth() throws IOException {
        Table table = new Table(
                "Seconds of javac, in " + HEAP_MB + " MB", FEW_RULES + " rules", "Rules", "That many", "Ratio");
        for (var family : List.of(entry("keyword-rules", 3000), entry("han-rules", 3500), entry("secret-rules", 220))) {
            Series few = new Series();
            Series many = new Series();
            String name = family.getKey();
            harness.interleave(List.of(build(name, FEW_RULES, few), build(name, family.getValue(), many)));
            table.add(name, few, family.getValue(), many, many.over(few).asRatio());
        }
        return table;
    }

    /** The rules for secrets make a set, and the others a lexer. */
    private Harness.Fork build(String name, int count, Series seconds) {
        Stream<Expression> rules = BuiltIn.text(name).lines().distinct().map(rule -> new Expression(rule, 0));
        String kind = name.startsWith("secret") ? "" : "@dev.regexc.Lexer";
        Source source = Source.regexEnum(kind, rules.limit(count).toList());
        return () -> javac.fork(List.of(source), Workspace.CLASS_PATH, HEAP_MB, seconds);
    }
}
