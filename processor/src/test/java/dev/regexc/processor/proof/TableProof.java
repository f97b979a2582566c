package dev.regexc.processor.proof;

import dev.regexc.compiler.derivatives.Derivative;
import dev.regexc.compiler.derivatives.DerivativeMatcher;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Proves that a table accepts exactly a pattern's language. It walks the table and the pattern's derivatives in step,
 * through every pair of states that some text reaches. Both are finite, so the walk ends, and it is breadth first, so
 * the first pair that disagrees is reached by a shortest text.
 */
final class TableProof {
    private record Pair(int state, Derivative derivative) {}

    private record Visit(Pair pair, String text) {}

    private TableProof() {}

    /**
     * Returns the number of pairs walked.
     *
     * @throws AssertionError with a shortest text on which the two differ
     */
    static int prove(EmittedTable table, DerivativeMatcher derivatives) {
        int[] letters = letters(table, derivatives);
        Pair start = new Pair(table.start(), derivatives.start());
        Set<Pair> seen = new HashSet<>(List.of(start));
        Queue<Visit> queue = new ArrayDeque<>(List.of(new Visit(start, "")));
        Map<Integer, String> ways = new LinkedHashMap<>();
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            Pair pair = visit.pair();
            require(
                    table,
                    "the table",
                    table.accepts(pair.state()),
                    pair.derivative().accepts(),
                    visit.text());
            for (int letter : letters) {
                Pair next = new Pair(
                        table.after(pair.state(), letter), pair.derivative().after(letter));
                if (seen.add(next)) {
                    queue.add(new Visit(next, visit.text() + Character.toString(letter)));
                }
            }
            ways.putIfAbsent(pair.state(), visit.text());
        }
        ways.values().forEach(text -> tryLoop(table, text, letters));
        return seen.size();
    }

    /** The loop that runs the table has to take each transition once too. */
    private static void tryLoop(EmittedTable table, String prefix, int[] letters) {
        for (int letter : letters) {
            String text = prefix + Character.toString(letter);
            boolean expected = table.accepts(text.codePoints().reduce(table.start(), table::after));
            require(table, "the matcher", table.matcher().matches(text), expected, text);
        }
    }

    private static void require(EmittedTable table, String who, boolean actual, boolean expected, String text) {
        if (actual != expected) {
            throw new AssertionError(who + " of " + table.matcher().pattern() + " wrongly "
                    + (actual ? "accepts " : "rejects ") + JavaText.literal(text));
        }
    }

    /** One code point for each way in which the two alphabets overlap. */
    private static int[] letters(EmittedTable table, DerivativeMatcher derivatives) {
        List<CodePointSet> theirs = derivatives.alphabet();
        return table.alphabet().stream()
                .flatMap(part -> theirs.stream().map(part::intersect))
                .filter(part -> !part.isEmpty())
                .mapToInt(part -> part.first(0))
                .sorted()
                .toArray();
    }
}
