package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Race;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.workload.Bait;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "hunt", description = "Look for patterns and texts on which regexc is slower than the JDK.")
final class HuntCommand extends CorpusCommand {
    private static final int PATTERNS_IN_A_JVM = 600;

    @Option(names = "--lengths", split = ",", paramLabel = "CHARS", description = "Of the texts. Default: 100,10000.")
    List<Integer> lengths = List.of(100, 10_000);

    @Option(names = "--slice", paramLabel = "MICROS", description = "How long to time a row at once. Default: 100.")
    Integer slice = 100;

    @Option(names = "--again", paramLabel = "N", description = "Losing patterns to time for longer. Default: 0.")
    int again;

    @Option(names = "--fresh", paramLabel = "N", description = "Patterns that get a JDK to themselves. Default: 20.")
    Integer fresh = 20;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the patterns that lose as a corpus.")
    @Nullable
    Path save;

    private final List<Race> races = new ArrayList<>();

    /** Some of the races again, with the times of a JDK that has seen no other pattern. */
    private final List<Race> freshRaces = new ArrayList<>();

    @Override
    String run() throws IOException {
        requireWritable(save);
        List<List<Expression>> shards = shards(PATTERNS_IN_A_JVM);
        for (List<Expression> shard : shards) {
            hunt(shard, Math.min(shard.size(), (fresh - 1) / shards.size() + 1));
        }
        if (save != null) {
            var lost = Scoreboard.lost(races)
                    .map(race -> new CorpusEntry(race.expression(), race.probe().texts()));
            DataFiles.write(lost.toList(), save);
        }
        List<Race> walkovers =
                races.stream().filter(race -> race.answer().isEmpty()).toList();
        return "Each JVM runs many patterns:\n\n" + Scoreboard.summary(races)
                + "\nFor a sample, the JDK has a JVM to each pattern:\n\n" + Scoreboard.summary(freshRaces)
                + "\nThe worst patterns:\n\n" + Scoreboard.worst(races, worst)
                + "\nOn " + walkovers.size()
                + " more rows the JDK hangs or overflows its stack. The slowest for regexc:\n\n"
                + Scoreboard.slowest(walkovers, worst / 3);
    }

    private void hunt(List<Expression> shard, int freshJvms) throws IOException {
        IntStream indexes = IntStream.range(0, shard.size()).parallel();
        List<List<Race>> byPattern =
                indexes.mapToObj(i -> races(shard.get(i), i)).toList();
        List<Race> own = new ArrayList<>();
        byPattern.forEach(own::addAll);
        Program jdk = Program.build(Form.JDK, shard, javac);
        Program regexc = Program.build(Form.TYPES, shard, javac);
        List<Harness.Fork> all = new ArrayList<>(List.of(fork(jdk, own, slice), fork(regexc, own, slice)));
        for (int i = 0; i < freshJvms; i++) {
            List<Race> alone = new ArrayList<>(byPattern.get(i * shard.size() / freshJvms));
            alone.replaceAll(race -> race.with(race.regexc()));
            all.add(fork(jdk, alone, 50 * slice));
            freshRaces.addAll(alone);
        }
        harness.interleave(all);
        var losers = Scoreboard.lost(own)
                .limit(Math.max(0, again))
                .map(Race::expression)
                .toList();
        if (!losers.isEmpty()) {
            own.replaceAll(race -> losers.contains(race.expression()) ? race.with(new Series()) : race);
            var untimed = own.stream().filter(race -> race.regexc().size() == 0).toList();
            harness.interleave(List.of(fork(jdk, untimed, 10 * slice), fork(regexc, untimed, 10 * slice)));
        }
        races.addAll(own);
    }

    private Harness.Fork fork(Program program, List<Race> timed, int micros) {
        return () -> board.time(program, "-Xss64m", DECLARE, timed, 8, micros);
    }

    private List<Race> races(Expression expression, int index) {
        Bait bait = new Bait(expression);
        List<Race> all = new ArrayList<>();
        for (int length : lengths) {
            for (Map.Entry<Shape, String> text : bait.texts(length).entrySet()) {
                for (Operation operation : text.getKey().operations()) {
                    String kind = text.getKey() + ", " + length + " chars, " + operation;
                    Probe probe = new Probe(index, operation, List.of(text.getValue()), 0);
                    all.add(Race.of(kind, expression, probe, Bait.PATIENCE));
                }
            }
        }
        return all;
    }
}
