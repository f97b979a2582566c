package dev.regexc.benchmarks;

import dev.regexc.benchmarks.hunt.Corpus;
import dev.regexc.benchmarks.javac.Builds;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.workload.BuiltInApplication;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that try every pattern of a corpus have in common. */
abstract class CorpusCommand extends MeasuringCommand {
    @Parameters(paramLabel = "FILE", description = "Corpus files. Default: the patterns of the built-in application.")
    List<Path> files = List.of();

    @Option(names = "--worst", paramLabel = "N", description = "How many of the worst patterns to list. Default: 30.")
    int worst = 30;

    @Mixin
    PatternsOption patterns = new PatternsOption();

    /** Compiles the patterns, and prints the head of the report. */
    final Corpus compile(Workspace workspace) throws IOException {
        List<CorpusEntry> entries = patterns.select(
                files.isEmpty()
                        ? BuiltInApplication.entries()
                        : files.stream()
                                .flatMap(file -> CorpusEntry.read(file).stream())
                                .toList());
        log().println("compiling " + entries.size() + " patterns");
        Corpus corpus =
                new Corpus(entries.stream().map(CorpusEntry::expression).toList(), builds(workspace), launcher());
        out().println(corpus.with(Builds.Verdict.LINEAR).size() + " patterns compile as they are, "
                + corpus.with(Builds.Verdict.NEEDS_BACKTRACKING).size() + " need allowBacktracking, and "
                + corpus.with(Builds.Verdict.REFUSED).size() + " are refused.\n" + conditions() + ".\n");
        return corpus;
    }
}
