package dev.regexc.compiler.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Hopcroft's algorithm. Two states are equivalent if every text leads from them to the same end by the same moves. */
final class Minimizer {
    /** The states, arranged so that each block is a range, whose marked states come first. */
    private final int[] states;

    private final int[] indexOf;
    private final int[] blockOf;
    private final int[] blockStart;
    private final int[] blockEnd;
    private final int[] marked;
    private int blocks;
    private final Deque<Integer> splitters = new ArrayDeque<>();

    private Minimizer(int size) {
        states = new int[size];
        Arrays.setAll(states, state -> state);
        indexOf = states.clone();
        blockOf = new int[size];
        blockStart = new int[size];
        blockEnd = new int[size];
        marked = new int[size];
        blockEnd[blocks++] = size;
    }

    static TaggedDfa minimize(TaggedDfa dfa) {
        Minimizer minimizer = new Minimizer(dfa.size());
        minimizer.splitByOutput(dfa);
        minimizer.refine(dfa);
        Interner<Integer> numbers = new Interner<>();
        return dfa.renumber(Arrays.stream(minimizer.blockOf).map(numbers::idOf).toArray());
    }

    private void splitByOutput(TaggedDfa dfa) {
        record Output(int terminal, boolean idle, List<List<TaggedDfa.Move>> moves) {}
        Interner<Output> outputs = new Interner<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int state = 0; state < dfa.size(); state++) {
            List<List<TaggedDfa.Move>> moves = new ArrayList<>();
            for (int column = 0; column < dfa.columns(); column++) {
                moves.add(dfa.moves(state, column));
            }
            int group = outputs.idOf(new Output(Math.min(state, TaggedDfa.FIRST_LIVE), dfa.isIdle(state), moves));
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(state);
        }
        groups.forEach(this::split);
    }

    private void refine(TaggedDfa dfa) {
        Predecessors predecessors = Predecessors.of(dfa);
        List<List<Integer>> byColumn = new ArrayList<>();
        for (int column = 0; column < dfa.columns(); column++) {
            byColumn.add(new ArrayList<>());
        }
        while (!splitters.isEmpty()) {
            int block = splitters.pop();
            for (int i = blockStart[block]; i < blockEnd[block]; i++) {
                predecessors.forEach(
                        states[i], edge -> byColumn.get(edge % dfa.columns()).add(edge / dfa.columns()));
            }
            for (List<Integer> sources : byColumn) {
                split(sources);
                sources.clear();
            }
        }
    }

    /** Separates some distinct states from the others in their blocks. The smaller part becomes a new splitter. */
    private void split(List<Integer> some) {
        for (int state : some) {
            int block = blockOf[state];
            swap(indexOf[state], blockStart[block] + marked[block]++);
        }
        for (int state : some) {
            int block = blockOf[state];
            int middle = blockStart[block] + marked[block];
            marked[block] = 0;
            if (middle == blockStart[block] || middle == blockEnd[block]) {
                continue;
            }
            int part = blocks++;
            if (middle - blockStart[block] <= blockEnd[block] - middle) {
                blockStart[part] = blockStart[block];
                blockEnd[part] = middle;
                blockStart[block] = middle;
            } else {
                blockStart[part] = middle;
                blockEnd[part] = blockEnd[block];
                blockEnd[block] = middle;
            }
            for (int i = blockStart[part]; i < blockEnd[part]; i++) {
                blockOf[states[i]] = part;
            }
            splitters.push(part);
        }
    }

    private void swap(int i, int j) {
        int state = states[i];
        states[i] = states[j];
        states[j] = state;
        indexOf[states[i]] = i;
        indexOf[state] = j;
    }
}
