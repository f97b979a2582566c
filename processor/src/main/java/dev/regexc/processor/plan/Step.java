package dev.regexc.processor.plan;

import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.Span;
import java.util.List;

/**
 * A step of a pattern's {@linkplain LikeliestPath likeliest path}. A step that does not fit ends the path. Its sets hold
 * chars, and either all the surrogates or none.
 */
public sealed interface Step {
    /** The part of the pattern that it stands for. */
    Span span();

    record Literal(Span span, String text) implements Step {}

    /**
     * Passes as many chars of a set as it can.
     *
     * @param counts whether it counts code points in a set that has surrogates, and so has to end the path at one
     */
    record Scan(Span span, CodePointSet chars, int min, int max, boolean counts) implements Step {}

    record Capture(Span span, int group, List<Step> body) implements Step {}

    record Position(Span span, Node.Anchor.Kind kind) implements Step {}

    /** The first branch whose guard has the next char, or else the last steps. */
    record Choice(Span span, List<Branch> branches, List<Step> otherwise) implements Step {}

    /** Repeats a branch while its guard has the next char. */
    record Loop(Span span, Branch body, int min, int max) implements Step {}

    record Branch(CodePointSet guard, List<Step> steps) {}
}
