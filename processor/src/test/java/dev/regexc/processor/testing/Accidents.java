package dev.regexc.processor.testing;

import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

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

    /** The JDK's pattern, kept from its search for a long literal if that would have an accident. */
    static Pattern withoutLiteralSearch(ParsedPattern pattern) {
        if (!startsWithSurrogateLiteral(pattern.written())) {
            return Pattern.compile(pattern.text(), pattern.flags());
        }
        boolean literal = (pattern.flags() & Pattern.LITERAL) != 0;
        return Pattern.compile(
                "(?:)" + (literal ? Pattern.quote(pattern.text()) : pattern.text()),
                pattern.flags() & ~Pattern.LITERAL);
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

    /** Under transparent bounds, the JDK takes the place where such an anchor held for the start of the match. */
    static boolean looksBackToTextStart(Node root) {
        return Trees.find(root, node -> node instanceof Node.Look look && look.behind() && hasTextStart(look))
                .isPresent();
    }

    private static boolean hasTextStart(Node node) {
        return Trees.find(node, n -> n instanceof Node.Anchor anchor && anchor.kind() == Node.Anchor.Kind.TEXT_START)
                .isPresent();
    }
}
