package dev.regexc.compiler.syntax;

import dev.regexc.compiler.syntax.Node.Alternation;
import dev.regexc.compiler.syntax.Node.Atomic;
import dev.regexc.compiler.syntax.Node.Chars;
import dev.regexc.compiler.syntax.Node.Concat;
import dev.regexc.compiler.syntax.Node.Group;
import dev.regexc.compiler.syntax.Node.Irregular;
import dev.regexc.compiler.syntax.Node.Look;
import dev.regexc.compiler.syntax.Node.Repeat;
import dev.regexc.compiler.syntax.Quantifier.Mode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Builds loops, spelling out the JDK's quirks in plain nodes.
 *
 * <p>The JDK never backtracks into an iteration of a possessive loop, nor into one whose body it takes to be
 * <em>rigid</em>: free of alternation and of variable counts. It takes {@code \R} to be rigid although that can match in
 * two ways, and it forgets a rigid group's capture when an optional iteration is empty.
 */
final class Repetitions {
    /** The alternations that stand for {@code \R}. */
    private final Set<Node> lineBreaks = Collections.newSetFromMap(new IdentityHashMap<>());

    Node lineBreak(Span span) {
        Node crLf = new Concat(
                span, List.of(new Chars(span, CodePointSet.of('\r')), new Chars(span, CodePointSet.of('\n'))));
        Node lineBreak = new Alternation(span, List.of(crLf, new Chars(span, CharClasses.VERTICAL_SPACE)));
        lineBreaks.add(lineBreak);
        return lineBreak;
    }

    /** Repeats anything but a plain or capturing group. */
    Node ofAtom(Span span, Node atom, Quantifier quantifier) {
        return loop(span, lineBreaks.contains(atom) ? atomic(atom) : atom, quantifier);
    }

    /** Repeats {@code (?:body)}. */
    Node ofPlainGroup(Span span, Node body, Quantifier quantifier) {
        return loop(span, isRigidLoop(body, quantifier) && hasLineBreak(body) ? atomic(body) : body, quantifier);
    }

    Node ofCapturingGroup(Span span, Group group, Quantifier quantifier) {
        boolean dropsCapture =
                quantifier.min() == 0 && quantifier.max() > 0 && isRigidLoop(group, quantifier) && isZeroWidth(group);
        return ofPlainGroup(span, dropsCapture ? group.body() : group, quantifier);
    }

    private static Node loop(Span span, Node body, Quantifier quantifier) {
        if (quantifier.mode() != Mode.POSSESSIVE) {
            return new Repeat(span, body, quantifier.min(), quantifier.max(), quantifier.mode() == Mode.GREEDY);
        }
        Node iteration = quantifier.isOptional() ? body : atomic(body);
        return atomic(new Repeat(span, iteration, quantifier.min(), quantifier.max(), true));
    }

    private static Node atomic(Node node) {
        return node instanceof Chars || node instanceof Atomic ? node : new Atomic(node.span(), node);
    }

    private boolean isRigidLoop(Node body, Quantifier quantifier) {
        return quantifier.mode() != Mode.POSSESSIVE && !quantifier.isOptional() && isRigid(body);
    }

    private boolean isRigid(Node node) {
        if (node instanceof Look || lineBreaks.contains(node)) {
            return true;
        }
        if (node instanceof Alternation || (node instanceof Repeat repeat && repeat.min() != repeat.max())) {
            return false;
        }
        for (Node child : node.children()) {
            if (!isRigid(child)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a node holds a {@code \R} that could be backtracked into. */
    private boolean hasLineBreak(Node node) {
        if (node instanceof Look || node instanceof Atomic) {
            return false;
        }
        for (Node child : node.children()) {
            if (hasLineBreak(child)) {
                return true;
            }
        }
        return lineBreaks.contains(node);
    }

    private static boolean isZeroWidth(Node node) {
        if (node instanceof Look || (node instanceof Repeat repeat && repeat.max() == 0)) {
            return true;
        }
        for (Node child : node.children()) {
            if (!isZeroWidth(child)) {
                return false;
            }
        }
        return !(node instanceof Chars || node instanceof Irregular || node instanceof Node.Backreference);
    }
}
