package dev.regexc.internal.legacy;

import dev.regexc.internal.table.Layout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A DFA of format 1. A transition has the index of the next state's row in its low half, and an action in the high. */
public final class Format1Dfa {
    final int registers;
    private final int columns;
    private final int[] table;
    private final int slots;
    private final int firstIdle;
    private final int[] starts;
    private final int[] programs;

    public Format1Dfa(int columns, int[] table, int[] header, int[] starts, int[] programs) {
        this.columns = columns;
        this.table = table;
        this.starts = starts;
        this.programs = programs;
        slots = header[0];
        registers = header[1];
        firstIdle = header[2];
    }

    public int atEnd(int row) {
        return table[row + columns - 1];
    }

    /** For each move its register, and its source plus one or 0. The register after the slots stands for no move. */
    public int[] moves(int action) {
        if (slots == 0 || action == slots) {
            return new int[0];
        }
        int at = action - registers;
        return at < 0 ? new int[] {action, 0} : Arrays.copyOfRange(programs, at + 1, at + 1 + 2 * programs[at]);
    }

    int[] translate() {
        IntList out = new IntList().add(slots, table.length / columns - Layout.FINAL_STATES, firstIdle, 0, starts[0]);
        IntList actions = new IntList();
        Map<Integer, Integer> offsets = new HashMap<>();
        for (int i = Layout.FINAL_STATES * columns; i < table.length; i++) {
            int target = (char) table[i] / columns;
            int[] moves = moves(table[i] >>> Character.SIZE);
            if (moves.length == 0) {
                out.add(target * Format2Dfa.KINDS + Format2Dfa.TO_STATE);
                continue;
            }
            if (offsets.putIfAbsent(table[i], actions.size()) == null) {
                actions.add(target, 0, moves.length / 2).add(moves);
            }
            out.add(offsets.getOrDefault(table[i], 0) * Format2Dfa.KINDS + Format2Dfa.TO_ACTION);
        }
        out.set(Format2Dfa.ACTIONS_LENGTH, actions.size());
        return out.add(actions.toArray())
                .add(Arrays.copyOfRange(starts, 1, starts.length))
                .toArray();
    }
}
