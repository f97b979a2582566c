package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a loop over one set possessive if nothing after it in its atomic group can fail, as in {@code (?>\d+(?:\.\d+)?)}.
 * It can then be a run, where any other loop in an atomic group needs a test for each char.
 */
final class AtomicTails {
    private AtomicTails() {}

    static Node apply(Node node) {
        return node instanceof Node.Atomic atomic ? atomic(atomic, tail(atomic.body())) : node;
    }

    private static Node atomic(Node.Atomic atomic, Node body) {
        return Trees.unwrap(body) instanceof Node.Atomic inner ? inner : new Node.Atomic(atomic.span(), body);
    }

    /** Rewrites a node whose first way to match is final. */
    private static Node tail(Node node) {
        if (node instanceof Node.Repeat loop
                && loop.greedy()
                && Trees.singleSet(loop.body()).isPresent()) {
            return new Node.Atomic(loop.span(), loop);
        }
        if (node instanceof Node.Concat) {
            List<Node> parts = new ArrayList<>(node.children());
            boolean isTail = true;
            for (int i = parts.size() - 1; i >= 0 && isTail; i--) {
                isTail = parts.get(i) instanceof Node.Repeat loop && loop.min() == 0;
                parts.set(i, tail(parts.get(i)));
            }
            return node.withChildren(parts);
        }
        boolean passesOn = node instanceof Node.Alternation
                || node instanceof Node.Group
                || (node instanceof Node.Repeat loop && loop.min() <= 1);
        return passesOn
                ? node.withChildren(
                        node.children().stream().map(AtomicTails::tail).toList())
                : node;
    }
}
