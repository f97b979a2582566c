package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Dfa.Move;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.List;

/**
 * An accelerator: a state's likely transitions, written as code. A test of the char lets the processor run ahead, where
 * a table makes it wait for each load. Any other char goes to the table.
 *
 * @param loop the chars on which the state stays as it is, for a tight scan. It has all surrogates or none.
 * @param edges the likeliest last, since that one can fall through to the next state's code
 */
public record Shortcut(int state, CodePointSet loop, List<Edge> edges) {
    /** A transition to another live state, on chars that are not surrogates. Its moves only store the position. */
    public record Edge(CodePointSet chars, int target, List<Move> moves) {}

    Shortcut renumber(int[] numbers) {
        return new Shortcut(
                numbers[state],
                loop,
                edges.stream()
                        .map(edge -> new Edge(edge.chars, numbers[edge.target], edge.moves))
                        .toList());
    }
}
