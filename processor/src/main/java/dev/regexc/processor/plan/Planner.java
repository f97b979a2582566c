package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.Factoring;
import dev.regexc.processor.automata.Goal;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Lowering;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.automata.Thompson;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.PatternException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the constructions for a pattern, and chooses among their results. */
public final class Planner {
    private static final String OPT_IN =
            "Or set allowBacktracking = true to run this pattern on java.util.regex," + " whose time is not linear.";

    /** A window filter saves less than its estimate says when it stops often. */
    private static final double MAX_FILTER_COST = 0.7 * Prefilter.DFA_COST;

    private final ParsedPattern pattern;
    private final Options options;
    private final Node root;
    private final Nfa nfa;
    private final Optional<Nfa> lowered;
    private final Alphabet alphabet;
    private final Set<Trait> traits;
    private final Optional<Prefilter> prefilter;

    private Planner(ParsedPattern pattern, Options options, Node root, Nfa nfa) {
        this.pattern = pattern;
        this.options = options;
        this.root = root;
        this.nfa = nfa;
        this.lowered = nfa.assertions().isEmpty()
                ? Optional.of(nfa)
                : Thompson.construct(Lowering.apply(root), Thompson.MAX_STATES);
        Set<CodePointSet> sets = new LinkedHashSet<>(nfa.allSets());
        lowered.ifPresent(automaton -> sets.addAll(automaton.sets()));
        this.alphabet = new Alphabet(sets);
        this.traits = Trait.of(nfa, pattern.startsInsidePairs());
        this.prefilter = choosePrefilter();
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
        Optional<Nfa> nfa = Thompson.construct(root, Thompson.MAX_STATES);
        if (nfa.isPresent()) {
            return new Planner(pattern, options, root, nfa.get()).plan();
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
        for (Job job : options.forceFallback() ? List.<Job>of() : jobs) {
            // Tracking groups only adds states.
            if (job != Job.GROUPS || tables.containsKey(Job.WHOLE)) {
                table(job).ifPresent(table -> tables.put(job, table));
            }
        }
        if (options.accelerators() && !traits.contains(Trait.PREVIOUS_END) && isSmall(tables.get(Job.SEARCH))) {
            traits.add(Trait.BATCHES);
        }
        Table whole = tables.get(Job.WHOLE);
        Stepping stepping =
                whole != null && options.accelerators() ? Stepping.choose(whole.dfa(), alphabet) : Stepping.PLAIN;
        return new AutomatonPlan(
                pattern, nfa, lowered, alphabet, traits, List.copyOf(jobs), tables, stepping, prefilter);
    }

    /** For batches, the runtime turns the search DFA into a table of shifts. */
    private static boolean isSmall(@Nullable Table search) {
        return search != null && Stepping.fitsInShifts(search.dfa());
    }

    private Optional<Table> table(Job job) {
        int slots = 2 * (pattern.groupCount() + 1);
        // The DFAs do not follow paths through lookarounds, so they cannot track the groups in them.
        boolean tracksGroups = slots > 2 && nfa.lookarounds().stream().noneMatch(Nfa.Lookaround::captures);
        return switch (job) {
            case WHOLE -> table(Goal.whole(0));
            case GROUPS -> tracksGroups ? table(Goal.whole(slots)) : Optional.empty();
            case PREFIX ->
                (tracksGroups ? table(Goal.prefix(slots)) : Optional.<Table>empty()).or(() -> table(Goal.prefix(2)));
            case SEARCH -> table(Goal.search(traits.contains(Trait.INSIDE_PAIRS)));
        };
    }

    private Optional<Table> table(Goal goal) {
        return lowered.flatMap(automaton -> SubsetConstruction.determinize(automaton, alphabet, goal))
                .flatMap(result -> Table.layOut(result, alphabet, isHot(goal), shortcuts(result.dfa(), goal)));
    }

    private List<Shortcut> shortcuts(Dfa dfa, Goal goal) {
        if (!options.accelerators() || !isHot(goal)) {
            return List.of();
        }
        Shortcuts shortcuts = new Shortcuts(dfa, alphabet);
        return goal.extent() == Goal.Extent.SEARCH ? shortcuts.forSearch(prefilter.isPresent()) : shortcuts.forMatch();
    }

    /** The whole-text DFA has a loop of another kind, and a plain prefix DFA only serves lookingAt. */
    private boolean isHot(Goal goal) {
        return goal.slots() > 2
                || goal.extent() == (traits.contains(Trait.ANCHORED) ? Goal.Extent.PREFIX : Goal.Extent.SEARCH);
    }

    /** A search that skips ahead would lose sight of {@code \G}. */
    private Optional<Prefilter> choosePrefilter() {
        if (!options.accelerators() || traits.contains(Trait.ANCHORED) || traits.contains(Trait.PREVIOUS_END)) {
            return Optional.empty();
        }
        return Stream.<Prefilter>concat(LiteralFilter.best(root).stream(), WindowFilter.best(nfa).stream())
                .filter(filter -> filter.cost() < MAX_FILTER_COST)
                .min(Comparator.comparingDouble(Prefilter::cost));
    }
}
