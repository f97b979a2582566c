package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Race;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.workload.Bait;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "hunt", description = "Look for patterns and texts on which regexc is slower than the JDK.")
final class HuntCommand extends CorpusCommand {
    private static final int PATTERNS_IN_A_JVM = 600;
    private static final List<String> STACK = List.of("-Xss64m");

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
            DataFiles.write(
                    Scoreboard.firstOfEach(Scoreboard.finished(races))
                            .filter(race -> race.speedUp() < 1)
                            .map(race -> new CorpusEntry(
                                    race.expression(), race.probe().texts()))
                            .toList(),
                    save);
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
        List<List<Race>> byPattern = IntStream.range(0, shard.size())
                .parallel()
                .mapToObj(i -> races(shard.get(i), i))
                .toList();
        List<Race> own =
                new ArrayList<>(byPattern.stream().flatMap(List::stream).toList());
        Program jdk = Program.build(Form.JDK, shard, javac);
        Program regexc = Program.build(Form.TYPES, shard, javac);
        List<Harness.Fork> all = new ArrayList<>(forks(List.of(jdk, regexc), own, slice));
        for (int i = 0; i < freshJvms; i++) {
            List<Race> alone = byPattern.get(i * shard.size() / freshJvms).stream()
                    .map(race -> race.with(race.regexc()))
                    .toList();
            all.addAll(forks(List.of(jdk), alone, 50 * slice));
            freshRaces.addAll(alone);
        }
        harness.interleave(all);
        Set<Expression> losers = Scoreboard.firstOfEach(Scoreboard.finished(own))
                .filter(race -> race.speedUp() < 1)
                .limit(Math.max(0, again))
                .map(Race::expression)
                .collect(Collectors.toSet());
        if (!losers.isEmpty()) {
            own.replaceAll(race -> losers.contains(race.expression()) ? race.with(new Series()) : race);
            harness.interleave(forks(
                    List.of(jdk, regexc),
                    own.stream()
                            .filter(race -> losers.contains(race.expression()))
                            .toList(),
                    10 * slice));
        }
        races.addAll(own);
    }

    private List<Harness.Fork> forks(List<Program> programs, List<Race> timed, int micros) {
        return programs.stream()
                .<Harness.Fork>map(program -> () -> board.time(program, STACK, List.of(), timed, 8, micros))
                .toList();
    }

    private List<Race> races(Expression expression, int index) {
        Bait bait = new Bait(expression);
        List<Race> all = new ArrayList<>();
        for (int length : lengths) {
            bait.texts(length)
                    .forEach((shape, text) -> shape.operations().forEach(operation -> {
                        String kind = String.join(
                                ", ",
                                shape.label(),
                                length + " chars",
                                "op " + operation.name().toLowerCase(Locale.ROOT));
                        all.add(Race.of(
                                kind, expression, new Probe(index, operation, List.of(text), 0), Bait.PATIENCE));
                    }));
        }
        return all;
    }
}
