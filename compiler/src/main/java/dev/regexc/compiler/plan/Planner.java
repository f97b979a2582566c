package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Factoring;
import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Thompson;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.PatternException;
import java.util.Locale;
import java.util.Optional;

/** Builds a pattern's NFAs, or finds that it can have none. */
public final class Planner {
    private static final String OPT_IN =
            "Or set allowBacktracking = true to run this pattern on java.util.regex, whose time is not linear.";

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
            throw PatternException.unsupported(
                    node.construct() + " at index " + node.span().start() + " cannot be compiled to a DFA",
                    pattern.text(),
                    node.span(),
                    node.advice() + "\n" + OPT_IN);
        }
        Node root = Factoring.apply(pattern.root());
        Optional<Nfa> counted = Thompson.counted(root, options.maxStates());
        if (counted.isPresent()) {
            return new AutomatonPlan(pattern, root, counted.get(), options);
        }
        if (allowBacktracking) {
            return new BacktrackingPlan(pattern, "its size");
        }
        throw PatternException.unsupported(
                String.format(Locale.ROOT, "pattern expands past the limit of %,d NFA states", options.maxStates()),
                pattern.text(),
                pattern.root().span(),
                "Lower its counts, or use * or + and check the length in Java.\n" + OPT_IN);
    }

    private static Optional<Node.Irregular> irregular(Node root) {
        return Trees.find(root, node -> node instanceof Node.Irregular || looksBackToPreviousMatch(node))
                .map(node -> node instanceof Node.Irregular known
                        ? known
                        : new Node.Irregular(
                                node.span(),
                                "\\G in a lookbehind of unbounded length",
                                "Give the lookbehind's loops a bound, as in {0,100}."));
    }

    /** Each match would move {@code \G}, and void all that is known about such a lookbehind. */
    private static boolean looksBackToPreviousMatch(Node node) {
        return node instanceof Node.Look look
                && look.behind()
                && Lengths.of(look.body()).max() == Lengths.UNBOUNDED
                && Trees.find(look, n -> n instanceof Node.Anchor a && a.kind() == Node.Anchor.Kind.PREVIOUS_MATCH_END)
                        .isPresent();
    }
}
