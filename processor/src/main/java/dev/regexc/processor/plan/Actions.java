package dev.regexc.processor.plan;

import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.automata.TaggedDfa.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a DFA's transitions do to its registers. */
public final class Actions {
    private Actions() {}

    /** How many registers it needs, with the scratch register. */
    public static int registers(TaggedDfa dfa) {
        int registers = dfa.slots() + 1;
        for (int i = 0; i < dfa.size() * dfa.columns(); i++) {
            for (Move move : dfa.moves(i / dfa.columns(), i % dfa.columns())) {
                registers = Math.max(registers, 1 + Math.max(move.target(), move.source()));
            }
        }
        return registers;
    }

    /** Orders simultaneous moves so that none overwrites another's source, and breaks cycles with the scratch register. */
    public static List<Move> sequence(List<Move> moves, int scratch) {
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
