package dev.regexc.compiler.derivatives;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.PatternException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides whether a whole text matches by Brzozowski's derivatives, kept as sets of expressions after Antimirov. It
 * works straight on the syntax tree and shares nothing with the automata, so that each can check the other.
 */
public final class DerivativeMatcher {
    private final Set<CodePointSet> sets =
            new LinkedHashSet<>(List.of(CodePointSet.of('\n'), CodePointSet.of('\r'), Past.LINE_TERMINATORS));
    private final Set<Past.Word> words = new HashSet<>();
    private final Derivative start;

    private DerivativeMatcher(ParsedPattern pattern) throws PatternException {
        survey(pattern.root(), pattern.text());
        start = new Derivative(words, Past.START, Set.of(Expression.of(pattern.root())));
    }

    /**
     * A matcher for a pattern.
     *
     * @throws PatternException if it has a lookaround, something atomic, or something that is not regular
     */
    public static DerivativeMatcher of(ParsedPattern pattern) throws PatternException {
        return new DerivativeMatcher(pattern);
    }

    private void survey(Node node, String pattern) throws PatternException {
        if (node instanceof Node.Chars chars) {
            sets.add(chars.set());
        } else if (node instanceof Node.WordBoundary boundary) {
            words.add(Past.Word.of(boundary));
            sets.addAll(List.of(boundary.word(), boundary.bases(), boundary.marks(), CodePointSet.BMP));
        } else if (node instanceof Node.Look look) {
            throw notCovered(look.behind() ? "lookbehind" : "lookahead", node, pattern);
        } else if (node instanceof Node.Atomic) {
            throw notCovered("atomic group, possessive quantifier or repeated \\R", node, pattern);
        } else if (node instanceof Node.Irregular irregular) {
            throw notCovered(irregular.construct(), node, pattern);
        }
        for (Node child : node.children()) {
            survey(child, pattern);
        }
    }

    private static PatternException notCovered(String construct, Node node, String pattern) {
        return PatternException.unsupported(
                "the derivatives engine does not cover the " + construct + " at index "
                        + node.span().start(),
                pattern,
                node.span(),
                "Use another engine for this pattern.");
    }

    public boolean matches(CharSequence text) {
        Derivative derivative = start;
        int at = 0;
        while (at < text.length() && !derivative.isEmpty()) {
            int codePoint = Character.codePointAt(text, at);
            derivative = derivative.after(codePoint);
            at += Character.charCount(codePoint);
        }
        return derivative.accepts();
    }

    /** The derivative by the empty text. */
    public Derivative start() {
        return start;
    }

    /** A partition of the code points: those in one part have the same derivatives. */
    public List<CodePointSet> alphabet() {
        List<CodePointSet> parts = List.of(CodePointSet.ALL);
        for (CodePointSet set : sets) {
            List<CodePointSet> refined = new ArrayList<>();
            for (CodePointSet part : parts) {
                refined.add(part.intersect(set));
                refined.add(part.minus(set));
            }
            refined.removeIf(CodePointSet::isEmpty);
            parts = refined;
        }
        return parts;
    }
}
