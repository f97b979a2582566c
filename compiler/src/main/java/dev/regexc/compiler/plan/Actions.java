package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a DFA's transitions do to its registers. */
public final class Actions {
    /**
     * What the runtime does for a transition that has moves.
     *
     * @param moves come first, in this order
     * @param stores two registers that then get the position. They may be the same, or the scratch register.
     */
    public record Action(int target, List<Move> moves, List<Integer> stores) {
        /** How many registers it needs. */
        int registers() {
            IntStream moved = moves.stream().flatMapToInt(move -> IntStream.of(move.target(), move.source()));
            return 1 + moved.reduce(Collections.max(stores), Math::max);
        }

        public int size() {
            return Layout.ACTION_MOVES + 2 * moves.size();
        }
    }

    private Actions() {}

    /** The action of a transition, unless it only changes the state. */
    public static Optional<Action> of(TaggedDfa dfa, int state, int column) {
        List<Move> all = dfa.moves(state, column);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> stores = all.stream()
                .filter(move -> move.source() == Move.POSITION)
                .limit(2)
                .map(Move::target)
                .toList();
        List<Move> others =
                all.stream().filter(move -> !stores.contains(move.target())).toList();
        return Optional.of(new Action(
                dfa.next(state, column),
                sequence(others, dfa.slots()),
                stores.isEmpty()
                        ? List.of(dfa.slots(), dfa.slots())
                        : List.of(stores.get(0), stores.get(stores.size() - 1))));
    }

    /** Orders simultaneous moves so that none overwrites another's source, and breaks cycles with the scratch register. */
    static List<Move> sequence(List<Move> moves, int scratch) {
        List<Move> pending = new ArrayList<>(moves);
        List<Move> sequence = new ArrayList<>();
        while (!pending.isEmpty()) {
            Optional<Move> free = pending.stream()
                    .filter(move -> pending.stream().noneMatch(other -> other.source() == move.target()))
                    .findFirst();
            if (free.isPresent()) {
                pending.remove(free.get());
                sequence.add(free.get());
            } else {
                int saved = pending.get(0).target();
                sequence.add(new Move(scratch, saved));
                pending.replaceAll(move -> move.source() == saved ? new Move(move.target(), scratch) : move);
            }
        }
        return sequence;
    }
}
