package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.CorpusBuild;
import dev.regexc.benchmarks.measure.CorpusBuild.Alone;
import dev.regexc.benchmarks.measure.CorpusBuild.Together;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.RuleFamily;
import dev.regexc.compiler.format.JavaText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description =
                "Time the compilation of corpus files and weigh the generated classes, or without files time large sets and lexers.")
final class BuildCommand extends MeasuringCommand {
    private static final int FEW_RULES = 30;
    private static final int ROUNDS = 3;
    private static final int HEAP_MB = 512;
    private static final int SLOWEST_SHOWN = 5;
    private static final int PATTERN_CHARS_SHOWN = 80;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Corpus files.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--quick", description = "Skip compiling each pattern alone, and the figures that come from it.")
    boolean quick;

    @Override
    void run(Workspace workspace) throws IOException {
        if (files.isEmpty()) {
            measureGrowth(workspace);
            return;
        }
        Map<Path, List<Expression>> corpora = new LinkedHashMap<>();
        for (Path file : files) {
            corpora.put(
                    file,
                    CorpusEntry.read(file).stream()
                            .map(CorpusEntry::expression)
                            .distinct()
                            .toList());
        }
        out().println(conditions() + ".\nRuntime jar: " + kilobytes((double) Files.size(workspace.runtimeJar()))
                + ".\n");
        try (Javac javac = new Javac(processorOptions)) {
            for (Map.Entry<Path, List<Expression>> corpus : corpora.entrySet()) {
                measure(
                        String.valueOf(corpus.getKey().getFileName()),
                        corpus.getValue(),
                        new CorpusBuild(javac, workspace));
            }
        }
    }

    private void measureGrowth(Workspace workspace) throws IOException {
        MarkdownTable table = new MarkdownTable(List.of("Build", FEW_RULES + " rules", "Rules", "Time", "Ratio"));
        for (RuleFamily family : RuleFamily.values()) {
            log().println("compiling " + family);
            double few = Double.MAX_VALUE;
            double many = Double.MAX_VALUE;
            for (int round = 0; round < (quick ? 1 : ROUNDS); round++) {
                few = Math.min(few, build(family, FEW_RULES, workspace));
                many = Math.min(many, build(family, family.large, workspace));
            }
            table.add(List.of(
                    family.description,
                    seconds(few),
                    "" + family.large,
                    seconds(many),
                    Figures.rounded(many / few) + "x"));
        }
        out().println(conditions() + ". Each is javac's best time from its launch, in a heap of " + HEAP_MB + " MB.\n\n"
                + table);
    }

    private double build(RuleFamily family, int count, Workspace workspace) throws IOException {
        Source source = Source.regexEnum(family.isLexer ? "@dev.regexc.Lexer" : "", "Rules", family.rules(count));
        return timeJavac(source, HEAP_MB, workspace.newFolder());
    }

    private void measure(String name, List<Expression> expressions, CorpusBuild build) throws IOException {
        log().println("compiling " + name);
        Together together = build.together(expressions);
        MarkdownTable table = new MarkdownTable(List.of(name, expressions.size() + " patterns"));
        table.add(List.of("All in one compilation", seconds(together.seconds())));
        table.add(List.of(
                "Classes of a pattern, median", kilobytes(together.classBytes().median())));
        table.add(List.of("90th percentile", kilobytes(together.classBytes().percentile(90))));
        table.add(List.of("99th percentile", kilobytes(together.classBytes().percentile(99))));
        table.add(List.of("Largest", kilobytes(together.classBytes().percentile(100))));
        if (quick) {
            out().println(table);
            return;
        }

        log().println("compiling each pattern alone");
        List<Alone> singles = new ArrayList<>();
        for (Expression expression : expressions) {
            singles.add(build.alone(expression));
        }
        long linear =
                singles.stream().filter(single -> !single.needsBacktracking()).count();
        table.add(List.of(
                "Compile without allowBacktracking",
                String.format(Locale.ROOT, "%d (%.1f%%)", linear, 100.0 * linear / singles.size())));
        out().println(table + "\nSlowest when compiled alone, in a warm JVM:\n");
        singles.stream()
                .sorted(Comparator.comparingDouble(Alone::seconds).reversed())
                .limit(SLOWEST_SHOWN)
                .forEach(single -> out().println("    " + seconds(single.seconds()) + "  "
                        + excerpt(single.expression().pattern())));
        out().println();
    }

    private static String excerpt(String pattern) {
        return pattern.length() <= PATTERN_CHARS_SHOWN
                ? JavaText.literal(pattern)
                : JavaText.literal(pattern.substring(0, PATTERN_CHARS_SHOWN)) + "...";
    }

    private static String seconds(double seconds) {
        return Figures.rounded(seconds) + " s";
    }

    private static String kilobytes(double bytes) {
        return Figures.rounded(bytes / 1000) + " KB";
    }
}
