package dev.regexc.processor.testing;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.Node;
import java.util.BitSet;
import java.util.List;

/** Recognises the patterns on which the JDK can have one of the accidents that docs/syntax.md lists. */
final class Accidents {
    private Accidents() {}

    /** The groups that may keep a value from a path that the JDK gave up, or from the wrong iteration. */
    static BitSet leakyGroups(Node root) {
        BitSet leaky = new BitSet();
        collect(root, false, false, leaky);
        return leaky;
    }

    private static void collect(Node node, boolean leaks, boolean inLoop, BitSet leaky) {
        if (node instanceof Node.Group group && leaks) {
            leaky.set(group.number());
        }
        if (node instanceof Node.Repeat loop && !(loop.min() == 0 && loop.max() == 1)) {
            boolean rigid = isRigid(loop.body());
            if (rigid && !inLoop && !leaks && loop.body() instanceof Node.Group group && isBare(group, loop)) {
                collect(group.body(), true, true, leaky);
            } else {
                collect(loop.body(), leaks || rigid, true, leaky);
            }
            return;
        }
        for (Node child : node.children()) {
            collect(child, leaks || node instanceof Node.Look || node instanceof Node.Atomic, inLoop, leaky);
        }
    }

    /** The JDK restores the group in {@code (x)*}, but not in {@code (?:(x))*}, which has the same tree. */
    private static boolean isBare(Node.Group group, Node.Repeat loop) {
        return group.span().start() == loop.span().start();
    }

    private static boolean isRigid(Node node) {
        return node instanceof Node.Look
                || (!(node instanceof Node.Alternation)
                        && !(node instanceof Node.Repeat loop && loop.min() != loop.max())
                        && node.children().stream().allMatch(Accidents::isRigid));
    }

    /** Whether even the place of a match may be an accident. */
    static boolean affectSpans(Node root, String text) {
        boolean hasPairs = text.codePoints().anyMatch(Character::isSupplementaryCodePoint);
        if (hasPairs && startsWithSurrogateLiteral(root)) {
            return true;
        }
        return Trees.find(root, node -> {
                    return node instanceof Node.Look look
                            && look.behind()
                            && (hasPairs || lengthOverflows(look.body()) || hasTextStart(look));
                })
                .isPresent();
    }

    /** The JDK's Boyer-Moore search for such a literal has its own idea of where a pair begins. */
    private static boolean startsWithSurrogateLiteral(Node root) {
        List<Integer> literal = root.children().stream()
                .takeWhile(
                        part -> part instanceof Node.Chars chars && chars.set().size() == 1)
                .map(part -> ((Node.Chars) part).set().first(0))
                .toList();
        return literal.size() >= 4
                && (literal.get(0) > Character.MAX_VALUE || Character.getType(literal.get(0)) == Character.SURROGATE);
    }

    /** In {@code matches} and {@code lookingAt}, the JDK takes the place where this held for the start of the match. */
    private static boolean hasTextStart(Node node) {
        return Trees.find(node, n -> n instanceof Node.Anchor anchor && anchor.kind() == Node.Anchor.Kind.TEXT_START)
                .isPresent();
    }

    private static boolean lengthOverflows(Node body) {
        return Lengths.of(body).max() == Lengths.UNBOUNDED
                && !(body instanceof Node.Repeat loop && loop.body() instanceof Node.Chars);
    }
}
