package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Goal;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.StartTable;
import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.internal.table.Layout;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A DFA as it is emitted. Its states come in this order, so that one comparison tells each kind from the rest: the
 * terminal states, the idle ones, and the busy ones.
 */
public record Table(TaggedDfa dfa, StartTable starts) {
    /** The table for a goal, unless it would be too large. */
    static Optional<Table> of(Nfa lowered, Partition alphabet, Goal goal, int maxTransitions, long work) {
        return SubsetConstruction.determinize(lowered, alphabet, goal, maxTransitions, work)
                .map(result -> layOut(result, alphabet))
                .filter(Table::fitsInChars);
    }

    private static Table layOut(SubsetConstruction.Result result, Partition alphabet) {
        TaggedDfa dfa = result.dfa();
        Set<Integer> order = new LinkedHashSet<>(List.of(TaggedDfa.QUIT, TaggedDfa.ACCEPT, TaggedDfa.DEAD));
        IntStream.range(0, dfa.size()).filter(dfa::isIdle).forEach(order::add);
        double[] shares =
                alphabet.members().stream().mapToDouble(Frequencies::of).toArray();
        for (int first = 0; first < dfa.size(); first++) {
            // A counted loop reads a new row for each char. Rows that follow each other are fetched ahead of time.
            int state = first;
            while (order.add(state)) {
                state = likeliestSuccessor(dfa, state, shares, order);
            }
        }
        int[] numbers = new int[dfa.size()];
        int number = 0;
        for (int state : order) {
            numbers[state] = number++;
        }
        return new Table(dfa.renumber(numbers), result.starts().renumber(numbers));
    }

    /** Of the states that have no place yet; or else the state itself. */
    private static int likeliestSuccessor(TaggedDfa dfa, int state, double[] shares, Set<Integer> placed) {
        Map<Integer, Double> chances = new TreeMap<>(Map.of(state, -1.0));
        for (int column = 0; column < shares.length; column++) {
            int target = dfa.next(state, column);
            if (!placed.contains(target)) {
                chances.merge(target, shares[column], Double::sum);
            }
        }
        return Collections.max(chances.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    public int firstBusy() {
        int state = TaggedDfa.FIRST_LIVE;
        while (state < dfa.size() && dfa.isIdle(state)) {
            state++;
        }
        return state;
    }

    /** The distinct actions of its transitions. */
    public List<Actions.Action> actions() {
        return IntStream.range(0, dfa.size() * dfa.columns())
                .mapToObj(i -> Actions.of(dfa, i / dfa.columns(), i % dfa.columns()))
                .flatMap(action -> action.stream())
                .distinct()
                .toList();
    }

    /** How many registers it needs. */
    public int registers() {
        return actions().stream().mapToInt(Actions.Action::registers).reduce(dfa.slots(), Math::max);
    }

    /** The most moves of one transition. */
    int mostMoves() {
        return actions().stream()
                .mapToInt(action -> action.moves().size())
                .max()
                .orElse(0);
    }

    /** Whether each offset into its table, and each register, fits in a char. */
    private boolean fitsInChars() {
        int rows = starts.rows().size() + dfa.size() - TaggedDfa.FIRST_LIVE;
        int size = Layout.DFA_ACTIONS
                + actions().stream().mapToInt(Actions.Action::size).sum()
                + rows * dfa.columns();
        return Math.max(size, Layout.FROM_REGISTER + registers()) <= Character.MAX_VALUE;
    }
}
