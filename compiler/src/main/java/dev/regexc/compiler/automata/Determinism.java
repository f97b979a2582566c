package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Tests whether the next char always decides the way through a plain NFA, so that no text has two paths. */
public final class Determinism {
    private static final int WORK = 1_000_000;

    private Determinism() {}

    /** It takes every assertion to hold, and answers false where the test would be too much work. */
    public static boolean holds(Nfa nfa) {
        Budget budget = new Budget(WORK);
        return Budget.attempt(() -> {
                    Interner<Integer> sources = new Interner<>();
                    sources.idOf(nfa.start());
                    for (int id = 0; id < sources.size(); id++) {
                        readersAfter(nfa, sources.get(id), budget)
                                .forEach(
                                        reader -> sources.idOf(nfa.state(reader).next()));
                    }
                    return true;
                })
                .isPresent();
    }

    /** The states that read next. Each must be reached in one way only, and no two may read the same char. */
    private static IntStream readersAfter(Nfa nfa, int source, Budget budget) {
        IntStream.Builder readers = IntStream.builder();
        CodePointSet read = CodePointSet.EMPTY;
        BitSet reached = new BitSet();
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(source)); !pending.isEmpty(); ) {
            int id = pending.pop();
            budget.spend(1 + read.rangeCount() / 8);
            Budget.require(!reached.get(id));
            reached.set(id);
            Nfa.State state = nfa.state(id);
            if (state.kind() == Nfa.Kind.CHARS) {
                Budget.require(!read.intersects(nfa.sets().get(state.arg())));
                read = read.union(nfa.sets().get(state.arg()));
                readers.add(id);
            } else if (id != Nfa.MATCH) {
                pending.push(state.next());
                if (state.kind() == Nfa.Kind.SPLIT) {
                    pending.push(state.arg());
                }
            }
        }
        return readers.build();
    }
}
