package dev.regexc.benchmarks.hunt;

import dev.regexc.benchmarks.application.Alone;
import dev.regexc.benchmarks.application.Oracle;
import dev.regexc.benchmarks.application.Outcome;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.javac.Builds;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Specimens;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches very long texts in a small heap, for every pattern that needs no backtracking. */
public final class Squeeze {
    private static final int PATTERNS_IN_A_JVM = 100;
    private static final int UNIT_CHARS = 1000;
    private static final long JDK_READS_A_CHAR = 8;

    private record Lane(String kind, Probe probe) {}

    private final Corpus corpus;
    private final int chars;
    private final Alone once;
    private final Scoreboard board = new Scoreboard();

    public Squeeze(Corpus corpus, int chars, int heapMegabytes) {
        this.corpus = corpus;
        this.chars = chars;
        once = new Alone(List.of("-Xmx" + heapMegabytes + "m"), 1, 0);
    }

    /** Nothing here is timed with care, so it uses every core. */
    public Scoreboard run(PrintWriter log) throws IOException {
        try {
            Corpus.shards(corpus.with(Builds.Verdict.LINEAR), PATTERNS_IN_A_JVM).parallelStream()
                    .forEach(shard -> {
                        try {
                            search(shard);
                            log.println("searched with " + shard.size() + " more patterns");
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
        return board;
    }

    private void search(List<Expression> shard) throws IOException {
        Oracle oracle = new Oracle(shard, JDK_READS_A_CHAR * chars);
        List<Lane> lanes = IntStream.range(0, shard.size())
                .boxed()
                .flatMap(i -> lanes(shard.get(i), i, oracle).stream())
                .toList();
        Program program = corpus.regexc(shard);
        Alone.Run together =
                once.run(program, List.of(), lanes.stream().map(Lane::probe).toList());
        for (Lane lane : lanes) {
            Probe probe = lane.probe();
            Outcome outcome = together.outcome(probe);
            if (outcome.fault().contains("OutOfMemoryError")) {
                // What the other patterns keep is not this one's fault.
                outcome = once.run(program, List.of(), List.of(probe)).outcome(probe);
            }
            OptionalLong answer = oracle.answer(probe);
            Outcome jdk = answer.isPresent() ? new Outcome(answer.getAsLong(), 0, "") : Outcome.NOT_RUN;
            synchronized (board) {
                board.add(lane.kind(), shard.get(probe.pattern()), probe, jdk, outcome);
            }
        }
    }

    private List<Lane> lanes(Expression expression, int index, Oracle oracle) {
        Bait bait = new Bait(expression, text -> oracle.answer(new Probe(index, Call.FIND, List.of(text))));
        Map<Shape, String> units = bait.texts(UNIT_CHARS);
        List<Lane> lanes = new ArrayList<>();
        // Any text will do for a pattern that matches everywhere.
        Stream.of(Shape.NEAR_MISSES, Shape.MISS, Shape.SHORT_MATCH)
                .filter(units::containsKey)
                .limit(1)
                .forEach(shape -> {
                    String unit = Objects.requireNonNull(units.get(shape));
                    lanes.add(lane(shape, index, new Specimens.Pump(unit, 0, unit.length())));
                });
        bait.pump().ifPresent(pump -> {
            lanes.add(lane(Shape.LONG_MATCH, index, pump));
            String spoiled =
                    pump.text().substring(0, Math.max(pump.to(), pump.text().length() - 1)) + "\0";
            lanes.add(lane(Shape.LONG_NEAR_MISS, index, new Specimens.Pump(spoiled, pump.from(), pump.to())));
        });
        return lanes;
    }

    private Lane lane(Shape shape, int index, Specimens.Pump pump) {
        int repeats = chars / (pump.to() - pump.from()) + 1;
        return new Lane(
                shape.label(), new Probe(index, Call.FIND, List.of(pump.text()), pump.from(), pump.to(), repeats));
    }
}
