package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Searching and rewriting syntax trees. */
public final class Trees {
    /** The span of a node that does not stand for one place in the pattern. */
    static final Span NOWHERE = new Span(0, 0);

    private static final Set<Node.Anchor.Kind> ENDS =
            Set.of(Node.Anchor.Kind.TEXT_END, Node.Anchor.Kind.LAST_LINE_END, Node.Anchor.Kind.UNIX_LAST_LINE_END);

    private Trees() {}

    /** The first node in pattern order that passes a test. */
    public static Optional<Node> find(Node node, Predicate<Node> test) {
        if (test.test(node)) {
            return Optional.of(node);
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            Optional<Node> found = find(children.get(i), test);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Applies a rule to every node, children first. */
    @SuppressWarnings("ReferenceEquality") // It only spares a copy.
    public static Node rewrite(Node node, UnaryOperator<Node> rule) {
        if (node instanceof Node.Chars) {
            return rule.apply(node);
        }
        List<Node> children = node.children();
        List<Node> changed = null;
        for (int i = 0; i < children.size(); i++) {
            Node child = rewrite(children.get(i), rule);
            if (child != children.get(i)) {
                changed = changed == null ? new ArrayList<>(children) : changed;
                changed.set(i, child);
            }
        }
        return rule.apply(changed == null ? node : node.withChildren(changed));
    }

    /** A node without the sequences of one part around it. */
    public static Node unwrap(Node node) {
        return node instanceof Node.Concat && node.children().size() == 1
                ? unwrap(node.children().get(0))
                : node;
    }

    /** The set that a node reads one code point of, if that is all it does. */
    public static Optional<CodePointSet> singleSet(Node node) {
        Node inner = unwrap(node);
        if (!(inner instanceof Node.Alternation)) {
            return inner instanceof Node.Chars chars ? Optional.of(chars.set()) : Optional.empty();
        }
        CodePointSet.Builder union = new CodePointSet.Builder();
        for (Node branch : inner.children()) {
            Optional<CodePointSet> set = singleSet(branch);
            if (set.isEmpty()) {
                return set;
            }
            union.add(set.get());
        }
        return Optional.of(union.build());
    }

    /** All the code points that a node may read outside its lookarounds. */
    public static CodePointSet characters(Node node) {
        if (node instanceof Node.Chars chars) {
            return chars.set();
        }
        CodePointSet.Builder all = new CodePointSet.Builder();
        if (!(node instanceof Node.Look)) {
            node.children().stream().map(Trees::characters).distinct().forEach(all::add);
        }
        return all.build();
    }

    /** A tree whose loops count no further than a limit. Atomic groups and assertions aside, it matches more. */
    public static Node loosenCounts(Node root, int limit) {
        return rewrite(root, node -> {
            if (!(node instanceof Node.Repeat loop) || loop.max() <= limit) {
                return node;
            }
            return new Node.Repeat(
                    loop.span(), loop.body(), Math.min(loop.min(), limit), Node.Repeat.UNBOUNDED, loop.greedy());
        });
    }

    /** Whether every match ends where the text does, or before its last line terminator. */
    public static boolean endsWithText(Node node) {
        if (node instanceof Node.Alternation) {
            return node.children().stream().allMatch(Trees::endsWithText);
        }
        if (node instanceof Node.Concat || node instanceof Node.Group) {
            List<Node> children = node.children();
            return !children.isEmpty() && endsWithText(children.get(children.size() - 1));
        }
        return node instanceof Node.Anchor anchor && ENDS.contains(anchor.kind());
    }
}
