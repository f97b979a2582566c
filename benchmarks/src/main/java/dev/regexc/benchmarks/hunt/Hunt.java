package dev.regexc.benchmarks.hunt;

import dev.regexc.benchmarks.application.Alone;
import dev.regexc.benchmarks.application.Oracle;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.report.Distribution;
import dev.regexc.benchmarks.report.Race;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times patterns against the JDK on texts of every shape. A first look gives each row very little time, too little for
 * the JIT to have done its best, so the patterns that lose get a second look.
 */
public final class Hunt {
    /** How many chars the JDK may read for one answer. Past that, only regexc is timed. */
    public static final int PATIENCE = 2_000_000;

    private static final int PATTERNS_IN_A_JVM = 600;
    private static final List<String> JVM_OPTIONS = List.of("-Xss64m");

    private record Lane(String kind, Probe probe, boolean jdkAnswers) {}

    private final Corpus corpus;
    private final List<Integer> lengths;
    private final PrintWriter log;
    private final Scoreboard board = new Scoreboard();

    public Hunt(Corpus corpus, List<Integer> lengths, PrintWriter log) {
        this.corpus = corpus;
        this.lengths = lengths;
        this.log = log;
    }

    /** Times every pattern, and then so many of the worst again, on the rows that they lost. */
    public Scoreboard run(int sliceMicros, int secondLooks) throws IOException {
        look(corpus.compiled(), (expression, kind) -> true, new Alone(JVM_OPTIONS, 4, sliceMicros));
        List<Race> lost =
                board.races().stream().filter(race -> race.speedUp() < 1).toList();
        Map<Expression, Set<String>> kinds = lost.stream()
                .collect(Collectors.groupingBy(Race::expression, Collectors.mapping(Race::kind, Collectors.toSet())));
        look(
                Distribution.worstOfEach(lost).stream()
                        .limit(secondLooks)
                        .map(Race::expression)
                        .toList(),
                (expression, kind) -> kinds.getOrDefault(expression, Set.of()).contains(kind),
                new Alone(JVM_OPTIONS, 12, 20 * sliceMicros));
        return board;
    }

    private void look(List<Expression> expressions, BiPredicate<Expression, String> wanted, Alone timer)
            throws IOException {
        int done = 0;
        for (List<Expression> shard : Corpus.shards(expressions, PATTERNS_IN_A_JVM)) {
            Oracle oracle = new Oracle(shard, PATIENCE);
            List<Lane> lanes = IntStream.range(0, shard.size())
                    .parallel()
                    .mapToObj(i -> lanes(shard.get(i), i, oracle).stream()
                            .filter(lane -> wanted.test(shard.get(i), lane.kind())))
                    .flatMap(own -> own)
                    .toList();
            Alone.Run jdk = timer.run(
                    corpus.jdk(shard),
                    List.of(),
                    lanes.stream().filter(Lane::jdkAnswers).map(Lane::probe).toList());
            Alone.Run regexc = timer.run(
                    corpus.regexc(shard),
                    List.of(),
                    lanes.stream().map(Lane::probe).toList());
            for (Lane lane : lanes) {
                Probe probe = lane.probe();
                board.add(lane.kind(), shard.get(probe.pattern()), probe, jdk.outcome(probe), regexc.outcome(probe));
            }
            done += shard.size();
            log.println("timed " + done + " of " + expressions.size() + " patterns");
        }
    }

    private List<Lane> lanes(Expression expression, int index, Oracle oracle) {
        Map<String, OptionalLong> searched = new HashMap<>();
        Function<String, OptionalLong> search =
                text -> searched.computeIfAbsent(text, key -> oracle.answer(new Probe(index, Call.FIND, List.of(key))));
        Bait bait = new Bait(expression, search);
        List<Lane> lanes = new ArrayList<>();
        for (int length : lengths) {
            bait.texts(length).forEach((shape, text) -> {
                for (Call call : shape.calls()) {
                    Probe probe = new Probe(index, call, List.of(text));
                    boolean answers = (call == Call.MATCH ? oracle.answer(probe) : search.apply(text)).isPresent();
                    // With backtracking, regexc may take as long as the JDK.
                    if (answers || corpus.isLinear(expression)) {
                        lanes.add(new Lane(
                                String.join(", ", shape.label(), length + " chars", label(call)), probe, answers));
                    }
                }
            });
        }
        return lanes;
    }

    private static String label(Call call) {
        return switch (call) {
            case OCCURS -> "find";
            case FIND -> "find with groups";
            case MATCH -> "matches with groups";
            case FIND_ALL -> "find all with groups";
        };
    }
}
