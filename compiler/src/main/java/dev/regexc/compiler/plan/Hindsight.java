package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;

/**
 * How far before a match a pattern may look, which is what a scanner has to keep.
 *
 * @param length the most chars, not counting those of the other component
 * @param unbounded the code points of which it may pass any number
 */
public record Hindsight(int length, CodePointSet unbounded) {
    public static final Hindsight NONE = new Hindsight(0, CodePointSet.EMPTY);

    public static Hindsight of(Node root) {
        return of(root, false);
    }

    private static Hindsight of(Node node, boolean behind) {
        if (node instanceof Node.WordBoundary boundary) {
            return new Hindsight(0, boundary.marks());
        }
        if (node instanceof Node.Look look) {
            return of(look.body(), look.behind());
        }
        int length = behind ? Lengths.of(node).max() : 0;
        if (behind && length != Lengths.UNBOUNDED) {
            return new Hindsight(length, CodePointSet.EMPTY).plus(of(node, false));
        }
        if (behind && node instanceof Node.Repeat) {
            return new Hindsight(0, Trees.characters(node)).plus(of(node, false));
        }
        Hindsight all = NONE;
        for (Node child : node.children()) {
            all = all.plus(of(child, behind));
        }
        return all;
    }

    private Hindsight plus(Hindsight other) {
        return new Hindsight(
                (int) Math.min((long) length + other.length, Lengths.UNBOUNDED), unbounded.union(other.unbounded));
    }
}
