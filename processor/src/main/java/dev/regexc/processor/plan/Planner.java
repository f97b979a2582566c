package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Factoring;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Lowering;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.Thompson;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.PatternException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Builds a pattern's NFAs, or finds that it can have none. */
public final class Planner {
    private static final String OPT_IN =
            "Or set allowBacktracking = true to run this pattern on java.util.regex," + " whose time is not linear.";

    private Planner() {}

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
            return plan(pattern, options, root, counted.get(), loose.get());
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

    /** @param loose a plain NFA for the pattern with looser counts */
    private static AutomatonPlan plan(ParsedPattern pattern, Options options, Node root, Nfa counted, Nfa loose) {
        Optional<Nfa> plain = Thompson.construct(root, Thompson.MAX_STATES);
        Optional<Nfa> lowered = plain.flatMap(nfa ->
                nfa.assertions().isEmpty() ? plain : Thompson.construct(Lowering.apply(root), Thompson.MAX_STATES));
        Partition alphabet = Partition.of(lowered.map(Nfa::sets).orElseGet(plain.orElse(loose)::allSets));
        Set<Trait> traits = Trait.of(pattern, plain.orElse(loose), counted);
        Dfas dfas = new Dfas(
                lowered.filter(nfa -> !options.forceFallback()),
                counted,
                alphabet,
                pattern.groupCount(),
                traits.contains(Trait.INSIDE_PAIRS),
                options.accelerators());
        return new AutomatonPlan(
                pattern,
                plain.orElse(counted),
                counted,
                lowered,
                alphabet,
                traits,
                options.accelerators(),
                dfas,
                new Lazy<>(() -> RequiredText.in(root)));
    }
}
