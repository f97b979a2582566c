package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.automata.TaggedDfa;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A DFA as it is emitted. Its states come in this order, so that one comparison tells each kind from the rest: the
 * terminal states, the busy ones, and the idle ones.
 */
public record Table(TaggedDfa dfa, StartTable starts) {
    static Table layOut(SubsetConstruction.Result result, Partition alphabet) {
        TaggedDfa dfa = result.dfa();
        Set<Integer> order = new LinkedHashSet<>(List.of(TaggedDfa.QUIT, TaggedDfa.ACCEPT, TaggedDfa.DEAD));
        double[] shares =
                alphabet.members().stream().mapToDouble(Frequencies::of).toArray();
        for (int first = 0; first < dfa.size(); first++) {
            // A counted loop reads a new row for each char. Rows that follow each other are fetched ahead of time.
            int state = first;
            while (!dfa.isIdle(state) && order.add(state)) {
                state = likeliestSuccessor(dfa, state, shares, order);
            }
        }
        IntStream.range(0, dfa.size()).forEach(order::add);
        int[] numbers = new int[dfa.size()];
        int number = 0;
        for (int state : order) {
            numbers[state] = number++;
        }
        return new Table(dfa.renumber(numbers), result.starts().renumber(numbers));
    }

    /** Of the busy states that have no place yet; or else the state itself. */
    private static int likeliestSuccessor(TaggedDfa dfa, int state, double[] shares, Set<Integer> placed) {
        Map<Integer, Double> chances = new TreeMap<>(Map.of(state, -1.0));
        for (int column = 0; column < shares.length; column++) {
            int target = dfa.next(state, column);
            if (!placed.contains(target) && !dfa.isIdle(target)) {
                chances.merge(target, shares[column], Double::sum);
            }
        }
        return Collections.max(chances.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    public int firstIdle() {
        int state = dfa.size();
        while (state > TaggedDfa.FIRST_LIVE && dfa.isIdle(state - 1)) {
            state--;
        }
        return state;
    }
}
