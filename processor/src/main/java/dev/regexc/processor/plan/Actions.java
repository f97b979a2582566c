package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.Dfa.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A DFA's moves as one number for each transition. Most transitions store the position in at most one register, and
 * their number is that register, or the scratch register; a loop can do that without a branch. The others have the
 * number of registers plus the index of a program.
 *
 * @param programs for each, the number of its moves, then for each move its target and its source plus one
 */
public record Actions(int registers, List<Integer> codes, List<Integer> programs) {
    static Optional<Actions> of(Dfa dfa) {
        if (dfa.slots() == 0) {
            return Optional.of(new Actions(0, List.of(), List.of()));
        }
        int scratch = dfa.slots();
        List<List<Move>> transitions = new ArrayList<>();
        int registers = scratch + 1;
        for (int i = 0; i < dfa.size() * dfa.columns(); i++) {
            transitions.add(dfa.moves(i / dfa.columns(), i % dfa.columns()));
            for (Move move : transitions.get(i)) {
                registers = Math.max(registers, 1 + Math.max(move.target(), move.source()));
            }
        }
        Map<List<Move>, Integer> known = new HashMap<>(Map.of(List.of(), scratch));
        List<Integer> codes = new ArrayList<>();
        List<Integer> programs = new ArrayList<>();
        for (List<Move> moves : transitions) {
            int offset = registers;
            codes.add(known.computeIfAbsent(
                    moves, m -> isStore(m) ? m.get(0).target() : offset + append(m, scratch, programs)));
            if (registers + programs.size() > Character.MAX_VALUE) {
                return Optional.empty();
            }
        }
        return Optional.of(new Actions(registers, List.copyOf(codes), List.copyOf(programs)));
    }

    private static boolean isStore(List<Move> moves) {
        return moves.size() == 1 && moves.get(0).source() == Move.POSITION;
    }

    private static int append(List<Move> moves, int scratch, List<Integer> programs) {
        int index = programs.size();
        List<Move> sequence = sequence(moves, scratch);
        programs.add(sequence.size());
        for (Move move : sequence) {
            programs.add(move.target());
            programs.add(move.source() + 1);
        }
        return index;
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
