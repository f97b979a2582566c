package dev.regexc.compiler.derivatives;

import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Node.Alternation;
import dev.regexc.compiler.syntax.Node.Chars;
import dev.regexc.compiler.syntax.Node.Concat;
import dev.regexc.compiler.syntax.Node.Group;
import dev.regexc.compiler.syntax.Node.Repeat;
import dev.regexc.compiler.syntax.Span;
import dev.regexc.internal.Nullable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What is left of a pattern after some text: the remainder of one node, then another expression. The derivative of an
 * expression is a set of expressions, and a pattern has only finitely many, so nothing needs simplifying.
 */
final class Expression {
    private static final Expression EMPTY = new Expression(new Concat(new Span(0, 0), List.of()), 0, null);

    private final Node node;

    /** How many of a sequence's parts, or of a loop's iterations, are behind us. */
    private final int done;

    private final @Nullable Expression rest;
    private final int hash;

    private Expression(Node node, int done, @Nullable Expression rest) {
        this.node = node;
        this.done = done;
        this.rest = rest;
        this.hash = 31 * (1021 * Objects.hashCode(rest) + done) ^ System.identityHashCode(node);
    }

    static Expression of(Node root) {
        return new Expression(root, 0, EMPTY);
    }

    /** Whether this matches the empty text at a position. */
    boolean isNullable(Position at) {
        return isNullable(node, done, at) && (rest == null || rest.isNullable(at));
    }

    private static boolean isNullable(Node node, int done, Position at) {
        if (node instanceof Chars) {
            return false;
        }
        if (node instanceof Repeat repeat) {
            return done >= repeat.min() || isNullable(repeat.body(), 0, at);
        }
        if (node instanceof Group group) {
            return isNullable(group.body(), 0, at);
        }
        if (node instanceof Concat || node instanceof Alternation) {
            // A sequence needs all of its parts, an alternation any one.
            boolean decisive = node instanceof Alternation;
            for (int i = done; i < node.children().size(); i++) {
                if (isNullable(node.children().get(i), 0, at) == decisive) {
                    return decisive;
                }
            }
            return !decisive;
        }
        return node instanceof Node.Bound || at.satisfies(node);
    }

    /** Adds what can be left of this after the code point at a position. */
    void derive(Position at, Set<Expression> out) {
        if (rest != null) {
            derive(node, done, rest, at, out);
            if (isNullable(node, done, at)) {
                rest.derive(at, out);
            }
        }
    }

    private static void derive(Node node, int done, Expression rest, Position at, Set<Expression> out) {
        if (node instanceof Chars chars) {
            if (chars.set().contains(at.next())) {
                out.add(rest);
            }
        } else if (node instanceof Concat) {
            List<Node> parts = node.children();
            for (int i = done; i < parts.size(); i++) {
                derive(parts.get(i), 0, i + 1 < parts.size() ? new Expression(node, i + 1, rest) : rest, at, out);
                if (!isNullable(parts.get(i), 0, at)) {
                    break;
                }
            }
        } else if (node instanceof Repeat repeat) {
            // An empty iteration ends the loop, so only the very next one can take the code point.
            if (done < repeat.max()) {
                derive(repeat.body(), 0, afterIteration(repeat, done + 1, rest), at, out);
            }
        } else {
            for (Node child : node.children()) {
                derive(child, 0, rest, at, out);
            }
        }
    }

    private static Expression afterIteration(Repeat repeat, int done, Expression rest) {
        if (repeat.max() == Repeat.UNBOUNDED) {
            return new Expression(repeat, Math.min(done, repeat.min()), rest);
        }
        return done == repeat.max() ? rest : new Expression(repeat, done, rest);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A node stands for its place in the tree.
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that
                && hash == that.hash
                && node == that.node
                && done == that.done
                && Objects.equals(rest, that.rest);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
