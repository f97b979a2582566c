package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Spells a shortest path through a plain NFA, without a look at its assertions. The text is a likely match. */
final class ShortestPath {
    private static final CodePointSet LETTERS = CodePointSet.range('a', 'z');

    private ShortestPath() {}

    static String text(Nfa nfa) {
        int[] before = new int[nfa.size()];
        Arrays.fill(before, -1);
        before[nfa.start()] = nfa.start();
        Deque<Integer> pending = new ArrayDeque<>(List.of(nfa.start()));
        while (!pending.isEmpty() && before[Nfa.MATCH] < 0) {
            int id = pending.remove();
            Nfa.State state = nfa.state(id);
            for (int next : List.of(state.next(), state.kind() == Nfa.Kind.SPLIT ? state.arg() : state.next())) {
                if (before[next] < 0) {
                    before[next] = id;
                    pending.add(next);
                }
            }
        }
        StringBuilder reversed = new StringBuilder();
        for (int id = Nfa.MATCH; id != nfa.start() && before[id] >= 0; id = before[id]) {
            Nfa.State state = nfa.state(before[id]);
            if (state.kind() == Nfa.Kind.CHARS) {
                reversed.appendCodePoint(sample(nfa.sets().get(state.arg())));
            }
        }
        return reversed.reverse().toString();
    }

    /** A letter suits the word boundaries that tend to stand around a pattern. */
    private static int sample(CodePointSet set) {
        CodePointSet letters = set.intersect(LETTERS);
        return set.isEmpty() ? 0 : (letters.isEmpty() ? set : letters).first(0);
    }
}
