package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Race;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.workload.Bait;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "memory", description = "Check that each pattern searches very long texts in a small heap.")
final class MemoryCommand extends CorpusCommand {
    private static final int PATTERNS_IN_A_JVM = 100;
    private static final int UNIT_CHARS = 1000;
    private static final long JDK_READS_A_CHAR = 8;

    @Option(names = "--chars", paramLabel = "N", description = "The length of the texts. Default: 1000000.")
    Integer chars = 1_000_000;

    @Option(names = "--heap", paramLabel = "MB", description = "The size of the heap. Default: 64.")
    Integer heap = 64;

    @Override
    String run() throws IOException {
        List<Race> all = new ArrayList<>();
        for (List<Expression> shard : shards(PATTERNS_IN_A_JVM)) {
            Stream<Integer> indexes =
                    IntStream.range(0, shard.size()).parallel().boxed();
            List<Race> own = indexes.flatMap(i -> races(shard.get(i), i)).toList();
            board.time(Program.build(Form.TYPES, shard, javac), "-Xmx" + heap + "m", DECLARE, own, 1, 0);
            all.addAll(own);
        }
        int tried = all.size();
        all.removeIf(race -> race.regexc().size() == 0);
        return all.size() + " of " + tried + " searches of " + chars + " chars, with groups, fit in " + heap
                + " MB. The slowest, each run once:\n\n" + Scoreboard.slowest(all, worst);
    }

    private Stream<Race> races(Expression expression, int index) {
        Bait bait = new Bait(expression);
        Map<Shape, String> units = bait.texts(UNIT_CHARS);
        Map<Shape, List<String>> pumps = new EnumMap<>(Shape.class);
        // Any text will do for a pattern that matches everywhere.
        Stream.of(Shape.NEAR_MISSES, Shape.MISS, Shape.SHORT_MATCH)
                .filter(units::containsKey)
                .limit(1)
                .forEach(shape -> pumps.put(shape, List.of("", units.getOrDefault(shape, ""), "")));
        bait.pump().ifPresent(parts -> {
            pumps.put(Shape.LONG_MATCH, parts);
            String spoiled = parts.get(2).replaceFirst("(?s).?\\z", "\0");
            pumps.put(Shape.LONG_NEAR_MISS, List.of(parts.get(0), parts.get(1), spoiled));
        });
        return pumps.entrySet().stream().map(pump -> {
            int repeats = chars / pump.getValue().get(1).length() + 1;
            Probe probe = new Probe(index, Operation.FIRST, pump.getValue(), repeats);
            return Race.of(pump.getKey().name(), expression, probe, JDK_READS_A_CHAR * chars);
        });
    }
}
