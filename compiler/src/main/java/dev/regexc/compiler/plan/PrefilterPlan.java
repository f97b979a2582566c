package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * An accelerator that lets a search skip text in which no match can start.
 *
 * @param window chars that every match has in a row. It is empty if every match ends where the text does.
 * @param before what may lie between the start of a match and the window, from right to left
 * @param cost an estimate, in nanoseconds for a char of ordinary text
 * @param isMatch whether the window is all there is to the pattern, so that each hit is a match
 */
public record PrefilterPlan(PrefilterWindow window, List<Segment> before, double cost, boolean isMatch) {
    /** What the runtime's batcher takes for a char. */
    private static final double BATCH_COST = 1.3;

    /** A prefilter is exact on Latin-1 alone. */
    private static final CodePointSet INEXACT = CodePointSet.range(Layout.LATIN_1, Character.MAX_CODE_POINT);

    /** Up to so many chars of a set. */
    public record Segment(CodePointSet chars, int maxLength) {
        boolean isBroad() {
            return Frequencies.isBroad(chars);
        }

        /** A walk back over a segment such as {@code .{1,80}} would mostly end at its limit. */
        public boolean isWorthReading() {
            return !isBroad() || maxLength == Lengths.UNBOUNDED;
        }
    }

    boolean isWeak() {
        return cost > BATCH_COST;
    }

    /** Whether a pattern is just the sets of the window in a row, all of which a prefilter tests exactly. */
    static boolean isAllOf(PrefilterWindow window, Node root) {
        List<CodePointSet> sets = new ArrayList<>();
        return isSequence(root, sets)
                && window.buckets().equals(List.of(sets))
                && sets.stream().noneMatch(INEXACT::intersects);
    }

    private static boolean isSequence(Node node, List<CodePointSet> sets) {
        if (node instanceof Node.Chars chars) {
            sets.add(chars.set());
            return sets.size() <= Prefilters.MAX_LENGTH;
        }
        return (node instanceof Node.Concat || node instanceof Node.Group)
                && node.children().stream().allMatch(child -> isSequence(child, sets));
    }

    String explanation() {
        return window.length() == 0
                ? "Every match ends where the text does, so a search in a long text walks back from there."
                : "Every match contains " + window.description() + ", so a search in a long text skips to that.";
    }
}
