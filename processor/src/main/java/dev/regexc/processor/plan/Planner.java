package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Factoring;
import dev.regexc.processor.automata.Goal;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Lowering;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.automata.Thompson;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.PatternException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs the constructions for a pattern, and chooses among their results. */
public final class Planner {
    private static final String OPT_IN =
            "Or set allowBacktracking = true to run this pattern on java.util.regex," + " whose time is not linear.";

    /** A loop over one set that counts further is no slower as a run, and its table would have a row for each count. */
    private static final int MAX_TABLE_COUNT = 128;

    /** Past this count, a table that is larger than this costs more in memory than it saves in time. */
    private static final int LONG_COUNT = 16;

    private static final int MAX_COUNTING_TRANSITIONS = 16 * 1024;

    private final ParsedPattern pattern;
    private final Options options;
    private final Node root;
    private final Nfa counted;
    private final Optional<Nfa> plain;
    private final Optional<Nfa> lowered;
    private final Partition alphabet;
    private final Set<Trait> traits;

    /** @param loose a plain NFA for the pattern with looser counts */
    private Planner(ParsedPattern pattern, Options options, Node root, Nfa counted, Nfa loose) {
        this.pattern = pattern;
        this.options = options;
        this.root = root;
        this.counted = counted;
        this.plain = Thompson.construct(root, Thompson.MAX_STATES);
        this.lowered = plain.flatMap(nfa ->
                nfa.assertions().isEmpty() ? plain : Thompson.construct(Lowering.apply(root), Thompson.MAX_STATES));
        Set<CodePointSet> sets = new LinkedHashSet<>(plain.orElse(loose).allSets());
        lowered.ifPresent(automaton -> sets.addAll(automaton.sets()));
        this.alphabet = new Partition(sets);
        this.traits = Trait.of(plain.orElse(loose), counted, pattern.startsInsidePairs());
    }

    /**
     * Plans a pattern.
     *
     * @throws PatternException if it has no automaton, and may not backtrack
     */
    public static Plan plan(ParsedPattern pattern, boolean allowBacktracking, Options options) throws PatternException {
        Optional<Node.Irregular> irregular = irregular(pattern.root());
        if (irregular.isPresent()) {
            Node.Irregular node = irregular.get();
            if (allowBacktracking) {
                return new BacktrackingPlan(pattern, "its " + node.construct());
            }
            throw new PatternException(
                    node.construct() + " at index " + node.span().start() + " cannot be compiled to a DFA",
                    pattern.text(),
                    node.span(),
                    node.advice() + "\n" + OPT_IN);
        }
        Node root = Factoring.apply(pattern.root());
        Optional<Nfa> counted = Thompson.counted(root, Thompson.MAX_STATES);
        Optional<Nfa> loose =
                counted.flatMap(nfa -> Thompson.construct(Trees.loosenCounts(root, 1), Thompson.MAX_STATES)
                        .or(() -> Thompson.construct(root, Thompson.MAX_STATES)));
        if (counted.isPresent() && loose.isPresent()) {
            return new Planner(pattern, options, root, counted.get(), loose.get()).plan();
        }
        if (allowBacktracking) {
            return new BacktrackingPlan(pattern, "its size");
        }
        throw new PatternException(
                String.format(Locale.ROOT, "pattern expands past the limit of %,d NFA states", Thompson.MAX_STATES),
                pattern.text(),
                pattern.root().span(),
                "Lower its counts, or use * or + and check the length in Java.\n" + OPT_IN);
    }

    private static Optional<Node.Irregular> irregular(Node root) {
        return Trees.find(root, Node.Irregular.class::isInstance)
                .map(Node.Irregular.class::cast)
                .or(() -> Trees.find(root, Planner::looksBackToPreviousMatch)
                        .map(look -> new Node.Irregular(
                                look.span(),
                                "\\G in a lookbehind of unbounded length",
                                "Give the lookbehind's loops a bound, as in {0,100}.")));
    }

    /** Each match would move {@code \G}, and void all that is known about such a lookbehind. */
    private static boolean looksBackToPreviousMatch(Node node) {
        return node instanceof Node.Look look
                && look.behind()
                && Lengths.of(look.body()).max() == Lengths.UNBOUNDED
                && Trees.find(look, n -> n instanceof Node.Anchor a && a.kind() == Node.Anchor.Kind.PREVIOUS_MATCH_END)
                        .isPresent();
    }

    private AutomatonPlan plan() {
        List<Job> jobs = new ArrayList<>(List.of(Job.values()));
        if (pattern.groupCount() == 0) {
            jobs.remove(Job.GROUPS);
        }
        if (traits.contains(Trait.ANCHORED)) {
            jobs.remove(Job.SEARCH);
        }
        Map<Job, Table> tables = new EnumMap<>(Job.class);
        for (Job job : options.forceFallback() || countsPast(MAX_TABLE_COUNT) ? List.<Job>of() : jobs) {
            // Tracking groups only adds states.
            if (job == Job.WHOLE || (!scansFar() && (job != Job.GROUPS || tables.containsKey(Job.WHOLE)))) {
                table(job).ifPresent(table -> tables.put(job, table));
            }
        }
        Optional<List<Step>> path = Optional.empty();
        if (options.accelerators()) {
            traits.add(Trait.ACCELERATED);
            path = pattern.groupCount() > 0 || hasBroadLoop() ? LikeliestPath.of(root) : path;
        }
        Optional<Prefilter> prefilter = prefilter();
        if (prefilter.filter(filter -> filter.isAllOf(root)).isPresent()) {
            traits.add(Trait.WINDOW_IS_MATCH);
        }
        if (prefilter.filter(Prefilter::isWeak).isPresent()) {
            traits.add(Trait.WEAK_FINDER);
        }
        return new AutomatonPlan(
                pattern,
                plain.orElse(counted),
                counted,
                lowered,
                alphabet,
                traits,
                List.copyOf(jobs),
                tables,
                prefilter,
                path);
    }

    /** A DFA would move its registers at each char of a loop such as {@code .{1,80}}, which a run passes in one scan. */
    private boolean scansFar() {
        return counted.runs().stream()
                .anyMatch(run -> run.max() > MAX_TABLE_COUNT / 2
                        && run.max() != Node.Repeat.UNBOUNDED
                        && Frequencies.isBroad(run.set()));
    }

    /** Generated code passes one such as {@code [^"]*} in a fraction of a table's time. */
    private boolean hasBroadLoop() {
        return counted.runs().stream()
                .anyMatch(run -> run.max() == Node.Repeat.UNBOUNDED && Frequencies.isBroad(run.set()));
    }

    private boolean countsPast(int count) {
        return counted.runs().stream()
                .anyMatch(run -> (run.max() == Node.Repeat.UNBOUNDED ? run.min() : run.max()) > count);
    }

    private Optional<Table> table(Job job) {
        int slots = 2 * (pattern.groupCount() + 1);
        // The DFAs do not follow paths through lookarounds, so they cannot track the groups in them.
        boolean tracksGroups = slots > 2 && counted.lookarounds().stream().noneMatch(Nfa.Lookaround::captures);
        return switch (job) {
            case WHOLE -> table(Goal.whole(0));
            case GROUPS -> tracksGroups ? table(Goal.whole(slots)) : Optional.empty();
            case PREFIX ->
                (tracksGroups ? table(Goal.prefix(slots)) : Optional.<Table>empty()).or(() -> table(Goal.prefix(2)));
            case SEARCH -> table(Goal.search(traits.contains(Trait.INSIDE_PAIRS)));
        };
    }

    private Optional<Table> table(Goal goal) {
        int limit = countsPast(LONG_COUNT) ? MAX_COUNTING_TRANSITIONS : SubsetConstruction.MAX_TRANSITIONS;
        return lowered.flatMap(automaton -> SubsetConstruction.determinize(automaton, alphabet, goal, limit))
                .map(result -> Table.layOut(result, alphabet));
    }

    /** A search that skips ahead would lose sight of {@code \G}. */
    private Optional<Prefilter> prefilter() {
        if (!options.accelerators() || traits.contains(Trait.ANCHORED) || traits.contains(Trait.PREVIOUS_END)) {
            return Optional.empty();
        }
        return Prefilters.best(root);
    }
}
