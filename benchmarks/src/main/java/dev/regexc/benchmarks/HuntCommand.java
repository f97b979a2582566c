package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.hunt.Hunt;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.report.Distribution;
import dev.regexc.benchmarks.report.Race;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "hunt", description = "Look for patterns and texts on which regexc is slower than the JDK.")
final class HuntCommand extends CorpusCommand {
    @Option(names = "--lengths", split = ",", paramLabel = "CHARS", description = "Of the texts. Default: 100,10000.")
    List<Integer> lengths = List.of(100, 10_000);

    @Option(names = "--slice", paramLabel = "MICROS", description = "How long to time a row at once. Default: 50.")
    int slice = 50;

    @Option(
            names = "--again",
            paramLabel = "N",
            description = "How many of the worst patterns to time again, for longer. Default: all that lose.")
    int again = Integer.MAX_VALUE;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write the patterns that lose, the worst first, as a corpus whose input is the worst text.")
    @Nullable
    Path save;

    @Override
    void run(Workspace workspace) throws IOException {
        lengths.forEach(length -> requirePositive("--lengths", length));
        requirePositive("--slice", slice);
        requireWritable(save);
        Scoreboard board = new Hunt(compile(workspace), lengths, log()).run(slice, Math.max(0, again));
        List<Race> races = board.races();
        List<Race> worstOfEach = Distribution.worstOfEach(races);

        Map<String, List<Race>> groups = new LinkedHashMap<>();
        groups.put("All rows", races);
        groups.put("The worst row of each pattern", worstOfEach);
        groups.putAll(Distribution.byFacet(races));
        out().println(Distribution.summary(groups) + "\nThe worst patterns:\n\n" + Distribution.worst(races, worst));
        out().println("On " + board.walkovers().size() + " more rows the JDK overflows its stack or reads over "
                + Hunt.PATIENCE + " chars. The slowest of those for regexc:\n\n"
                + Distribution.slowest(board.walkovers(), worst / 3));
        if (save != null) {
            CorpusEntry.write(
                    worstOfEach.stream()
                            .filter(race -> race.speedUp() < 1)
                            .map(race -> new CorpusEntry(race.expression(), List.of(race.text())))
                            .toList(),
                    save);
        }
        requireNoFaults(board.faults());
    }
}
