package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.List;
import java.util.Optional;

/**
 * Rewrites {@code (x)+} as {@code x*(x)}, since only the last iteration shows in the group. The loop is then a run, and a
 * backtracker need not save the group at each char.
 */
final class Peeling {
    private Peeling() {}

    static Node apply(Node node) {
        return node instanceof Node.Repeat loop && loop.max() > 1 ? peel(loop) : node;
    }

    private static Node peel(Node.Repeat loop) {
        Optional<CodePointSet> set = capturedSet(loop.body());
        if (set.isEmpty()) {
            return loop;
        }
        int most = loop.max() == Node.Repeat.UNBOUNDED ? loop.max() : loop.max() - 1;
        Node bare = new Node.Chars(loop.body().span(), set.get());
        Node others = new Node.Repeat(loop.span(), bare, Math.max(0, loop.min() - 1), most, loop.greedy());
        Node some = new Node.Concat(loop.span(), List.of(others, loop.body()));
        return loop.min() > 0 ? some : new Node.Repeat(loop.span(), some, 0, 1, loop.greedy());
    }

    /** The set that a node reads one code point of, if all that it does besides is to capture that. */
    private static Optional<CodePointSet> capturedSet(Node node) {
        return Trees.unwrap(node) instanceof Node.Group group
                ? Trees.singleSet(group.body()).or(() -> capturedSet(group.body()))
                : Optional.empty();
    }
}
