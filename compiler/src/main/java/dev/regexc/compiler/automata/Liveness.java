package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Removes what cannot affect the answer: states that can only fail, and moves whose value is never read. It leaves most
 * loops without moves, and lets the minimiser merge states that differed in them.
 */
final class Liveness {
    private final TaggedDfa dfa;
    private final Budget budget;
    private final BitSet useful = new BitSet();

    /** The registers that may be read later, for each state. */
    private final BitSet[] live;

    private final Deque<Integer> changed = new ArrayDeque<>();
    private final BitSet queued = new BitSet();

    private Liveness(TaggedDfa dfa, Budget budget) {
        this.dfa = dfa;
        this.budget = budget;
        this.live = new BitSet[dfa.size()];
        for (int state = 0; state < live.length; state++) {
            live[state] = new BitSet();
        }
    }

    static TaggedDfa prune(TaggedDfa dfa, Budget budget) {
        Liveness liveness = new Liveness(dfa, budget);
        liveness.solve();
        return withoutNeedlessClears(liveness.pruned(), budget);
    }

    /**
     * Groups are unset when a DFA starts, so a move need not clear one that no path has set. In {@code (a)|(b)|(c)}, that
     * leaves a match with the moves of one group.
     */
    private static TaggedDfa withoutNeedlessClears(TaggedDfa dfa, Budget budget) {
        if (dfa.slots() <= 2) {
            return dfa;
        }
        BitSet[] written = new BitSet[dfa.size()];
        Arrays.setAll(written, state -> new BitSet());
        BitSet pending = new BitSet();
        pending.set(TaggedDfa.FIRST_LIVE, dfa.size());
        for (int state; (state = pending.nextSetBit(0)) >= 0; ) {
            pending.clear(state);
            for (int column = 0; column < dfa.columns(); column++) {
                budget.spend(1);
                BitSet after = (BitSet) written[state].clone();
                dfa.moves(state, column).forEach(move -> after.set(move.target(), move.source() != Move.UNSET));
                int target = dfa.next(state, column);
                after.andNot(written[target]);
                written[target].or(after);
                if (target >= TaggedDfa.FIRST_LIVE && !after.isEmpty()) {
                    pending.set(target);
                }
            }
        }
        return dfa.withMoves(IntStream.range(0, dfa.size() * dfa.columns())
                .mapToObj(i -> dfa.moves(i / dfa.columns(), i % dfa.columns()).stream()
                        .filter(move -> move.source() != Move.UNSET || written[i / dfa.columns()].get(move.target()))
                        .toList())
                .toList());
    }

    private void solve() {
        BitSet groups = new BitSet();
        groups.set(0, dfa.slots());
        grow(TaggedDfa.ACCEPT, groups);
        grow(TaggedDfa.QUIT, new BitSet());
        Predecessors predecessors = Predecessors.of(dfa);
        while (!changed.isEmpty()) {
            int state = changed.remove();
            queued.clear(state);
            predecessors.forEach(state, edge -> {
                int from = edge / dfa.columns();
                grow(from, liveBefore(dfa.moves(from, edge % dfa.columns()), live[state]));
            });
        }
    }

    private BitSet liveBefore(List<Move> moves, BitSet after) {
        budget.spend(1 + moves.size() / 4);
        BitSet before = (BitSet) after.clone();
        for (Move move : moves) {
            before.clear(move.target());
        }
        for (Move move : moves) {
            if (after.get(move.target()) && move.source() >= 0) {
                before.set(move.source());
            }
        }
        return before;
    }

    private void grow(int state, BitSet registers) {
        registers.andNot(live[state]);
        if (!useful.get(state) || !registers.isEmpty()) {
            useful.set(state);
            live[state].or(registers);
            if (!queued.get(state)) {
                queued.set(state);
                changed.add(state);
            }
        }
    }

    private TaggedDfa pruned() {
        List<List<Move>> moves = new ArrayList<>();
        int[] numbers = new int[dfa.size()];
        int size = 0;
        for (int state = 0; state < dfa.size(); state++) {
            numbers[state] = state < TaggedDfa.FIRST_LIVE || useful.get(state) ? size++ : TaggedDfa.DEAD;
            for (int column = 0; column < dfa.columns(); column++) {
                BitSet after = live[dfa.next(state, column)];
                List<Move> all = dfa.moves(state, column);
                moves.add(
                        all.isEmpty()
                                ? all
                                : all.stream()
                                        .filter(move -> after.get(move.target()))
                                        .toList());
            }
        }
        return dfa.withMoves(moves).renumber(numbers);
    }
}
