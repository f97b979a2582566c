package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.hunt.Squeeze;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.report.Distribution;
import dev.regexc.benchmarks.report.Race;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "memory", description = "Check that each pattern searches very long texts in a small heap.")
final class MemoryCommand extends CorpusCommand {
    @Option(names = "--chars", paramLabel = "N", description = "The length of the texts. Default: 1000000.")
    int chars = 1_000_000;

    @Option(names = "--heap", paramLabel = "MB", description = "The size of the heap. Default: 64.")
    int heap = 64;

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--chars", chars);
        requirePositive("--heap", heap);
        Scoreboard board = new Squeeze(compile(workspace), chars, heap).run(log());
        List<Race> finished = Stream.concat(board.races().stream(), board.walkovers().stream())
                .toList();
        out().println(finished.size() + " searches of " + chars + " chars, with groups, fit in " + heap + " MB, and "
                + board.faults().size() + " failed. The JDK had an answer to check for "
                + board.races().size()
                + ".\n\nThe slowest, each run once:\n\n" + Distribution.slowest(finished, worst));
        requireNoFaults(board.faults());
    }
}
