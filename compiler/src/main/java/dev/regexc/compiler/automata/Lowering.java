package dev.regexc.compiler.automata;

import static dev.regexc.compiler.automata.Trees.NOWHERE;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells anchors and word boundaries as lookarounds, so that the subset construction has one kind of assertion to deal
 * with. Only {@code \G} stays, since it is not a property of the text. Equal assertions become the same node, and so
 * share their states.
 */
public final class Lowering {
    public static final CodePointSet TERMINATORS = CodePointSet.of('\n', '\r', 0x85, 0x2028, 0x2029);

    private final Node any = chars(CodePointSet.ALL);
    private final Node lf = chars(CodePointSet.of('\n'));
    private final Node cr = chars(CodePointSet.of('\r'));
    private final Node notLf = chars(CodePointSet.of('\n').complement());
    private final Node notTerminator = chars(TERMINATORS.complement());
    private final Node textEnd = notAhead(any);
    private final Node notInCrLf = notAhead(all(behind(cr), lf));
    private final Map<Node.Anchor.Kind, Node> anchors = new HashMap<>();
    private final Map<CodePointSet, Sides> boundaries = new HashMap<>();

    /** What lies before and after a position when a word is on that side. */
    private record Sides(Node left, Node right) {}

    private Lowering() {}

    public static Node apply(Node root) {
        return Trees.rewrite(root, new Lowering()::lower);
    }

    private Node lower(Node node) {
        if (node instanceof Node.Anchor anchor) {
            return anchors.computeIfAbsent(anchor.kind(), kind -> anchor(anchor));
        }
        if (node instanceof Node.WordBoundary boundary) {
            Sides word = boundaries.computeIfAbsent(boundary.word(), set -> sides(boundary));
            Node wordFollows = ahead(word.right);
            Node noWordFollows = notAhead(word.right);
            return ahead(either(
                    all(behind(word.left), boundary.negated() ? wordFollows : noWordFollows),
                    all(notBehind(word.left), boundary.negated() ? noWordFollows : wordFollows)));
        }
        return node;
    }

    private Node anchor(Node.Anchor anchor) {
        return switch (anchor.kind()) {
            case TEXT_START -> notBehind(any);
            case TEXT_END -> textEnd;
            case LAST_LINE_END -> all(notInCrLf, ahead(all(either(all(), all(cr, lf), chars(TERMINATORS)), textEnd)));
            case UNIX_LAST_LINE_END -> ahead(all(either(all(), lf), textEnd));
            case LINE_START -> all(notBehind(notTerminator), notInCrLf, ahead(any));
            case UNIX_LINE_START -> all(notBehind(notLf), ahead(any));
            case LINE_END -> all(notAhead(notTerminator), notInCrLf);
            case UNIX_LINE_END -> notAhead(notLf);
            case PREVIOUS_MATCH_END -> anchor;
        };
    }

    private static Sides sides(Node.WordBoundary boundary) {
        Node word = chars(boundary.word());
        Node mark = chars(boundary.marks().intersect(CodePointSet.BMP));
        Node base = all(chars(boundary.bases()), new Node.Repeat(NOWHERE, mark, 0, Node.Repeat.UNBOUNDED, true));
        return new Sides(either(word, all(base, mark)), either(word, all(behind(base), chars(boundary.marks()))));
    }

    private static Node chars(CodePointSet set) {
        return new Node.Chars(NOWHERE, set);
    }

    private static Node all(Node... parts) {
        return new Node.Concat(NOWHERE, List.of(parts));
    }

    private static Node either(Node... branches) {
        return new Node.Alternation(NOWHERE, List.of(branches));
    }

    private static Node ahead(Node body) {
        return new Node.Look(NOWHERE, body, false, false);
    }

    private static Node notAhead(Node body) {
        return new Node.Look(NOWHERE, body, false, true);
    }

    private static Node behind(Node body) {
        return new Node.Look(NOWHERE, body, true, false);
    }

    private static Node notBehind(Node body) {
        return new Node.Look(NOWHERE, body, true, true);
    }
}
