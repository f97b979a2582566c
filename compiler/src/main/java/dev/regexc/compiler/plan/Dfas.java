package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Goal;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.syntax.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Builds a pattern's DFAs, each when it is first asked for, and leaves out those that would not pay. */
public final class Dfas {
    /** A loop over one set that counts further is no slower as a run, and its table would have a row for each count. */
    private static final int MAX_TABLE_COUNT = 128;

    /** Past this count, a table that is larger than this costs more in memory than it saves in time. */
    private static final int LONG_COUNT = 16;

    private static final int MAX_COUNTING_TRANSITIONS = 16 * 1024;

    /** A search DFA finds the groups too if it stays this small, and makes no more moves than this in one step. */
    private static final int MAX_ONE_PASS_TRANSITIONS = 2048;

    private static final int MAX_ONE_PASS_MOVES = 16;

    private final Optional<Nfa> lowered;
    private final Nfa counted;
    private final Supplier<Partition> alphabet;
    private final int slots;
    private final boolean startsInsidePairs;
    private final Options options;
    private final Map<Job, Optional<Table>> built = new EnumMap<>(Job.class);

    Dfas(AutomatonPlan plan, Options options) {
        this.options = options;
        lowered = options.forceFallback() ? Optional.empty() : plan.lowered();
        counted = plan.counted();
        alphabet = plan::alphabet;
        slots = 2 * (plan.pattern().groupCount() + 1);
        startsInsidePairs = plan.traits().contains(Trait.INSIDE_PAIRS);
    }

    boolean areOff() {
        return lowered.isEmpty();
    }

    Optional<Table> get(Job job) {
        return built.computeIfAbsent(job, this::build);
    }

    /** The DFAs that together tell whether a whole text matches a tree with lookaheads, if there are such. */
    List<Factors.Factor> factors(Node root) {
        if (!options.accelerators()
                || lowered.isEmpty()
                || counted.lookarounds().isEmpty()
                || counted.hasAnchor(Node.Anchor.Kind.PREVIOUS_MATCH_END)) {
            return List.of();
        }
        return get(Job.WHOLE)
                .map(table -> List.of(new Factors.Factor(table, alphabet.get(), false)))
                .orElseGet(() -> Factors.of(root, options));
    }

    /** The DFAs for the lookaheads that the backtracker is slow on, by their numbers in the counted NFA. */
    Map<Integer, LookaheadDfa> lookaheads() {
        return options.accelerators() && !areOff() ? LookaheadDfa.allOf(counted, options) : Map.of();
    }

    private Optional<Table> build(Job job) {
        if (countsPast(MAX_TABLE_COUNT) || (job != Job.WHOLE && scansFar())) {
            return Optional.empty();
        }
        int limit = countsPast(LONG_COUNT) ? MAX_COUNTING_TRANSITIONS : SubsetConstruction.MAX_TRANSITIONS;
        return switch (job) {
            case WHOLE -> table(Goal.whole(0), limit);
            // Tracking groups only adds states.
            case GROUPS ->
                built.containsKey(Job.WHOLE) && get(Job.WHOLE).isEmpty()
                        ? Optional.empty()
                        : withGroups(Goal.whole(slots), limit);
            case PREFIX -> withGroups(Goal.prefix(slots), limit).or(() -> table(Goal.prefix(2), limit));
            case SEARCH ->
                (options.accelerators()
                                ? withGroups(Goal.search(slots, startsInsidePairs), MAX_ONE_PASS_TRANSITIONS)
                                : Optional.<Table>empty())
                        .filter(table -> table.mostMoves() <= MAX_ONE_PASS_MOVES)
                        .or(() -> table(Goal.search(2, startsInsidePairs), limit));
        };
    }

    /** The DFAs do not follow paths through lookarounds, so they cannot track the groups in them. */
    private Optional<Table> withGroups(Goal goal, int limit) {
        boolean tracks = slots > 2 && counted.lookarounds().stream().noneMatch(Nfa.Lookaround::captures);
        return tracks ? table(goal, limit) : Optional.empty();
    }

    private Optional<Table> table(Goal goal, int limit) {
        return lowered.flatMap(nfa -> Table.of(nfa, alphabet.get(), goal, limit, options.work()));
    }

    /** A DFA would move its registers at each char of a loop such as {@code .{1,80}}, which a run passes in one scan. */
    private boolean scansFar() {
        return counted.runs().stream()
                .anyMatch(run -> run.max() > MAX_TABLE_COUNT / 2
                        && run.max() != Node.Repeat.UNBOUNDED
                        && Frequencies.isBroad(run.set()));
    }

    private boolean countsPast(int count) {
        return counted.runs().stream()
                .anyMatch(run -> (run.max() == Node.Repeat.UNBOUNDED ? run.min() : run.max()) > count);
    }
}
