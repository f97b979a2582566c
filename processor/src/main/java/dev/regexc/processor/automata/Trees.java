package dev.regexc.processor.automata;

import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Searching and rewriting syntax trees. */
public final class Trees {
    /** The span of a node that does not stand for one place in the pattern. */
    static final Span NOWHERE = new Span(0, 0);

    private Trees() {}

    /** The first node in pattern order that passes a test. */
    public static Optional<Node> find(Node node, Predicate<Node> test) {
        if (test.test(node)) {
            return Optional.of(node);
        }
        for (Node child : node.children()) {
            Optional<Node> found = find(child, test);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Applies a rule to every node, children first. */
    static Node rewrite(Node node, UnaryOperator<Node> rule) {
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(rewrite(child, rule));
        }
        return rule.apply(node.withChildren(children));
    }
}
