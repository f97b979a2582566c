package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A DFA as it is emitted. Its states come in this order, so that one comparison tells each kind from the plain ones: the
 * terminal states, those with a shortcut, the plain ones, and the idle ones.
 *
 * @param hot whether it deserves a generated loop
 */
public record Table(Dfa dfa, StartTable starts, Actions actions, boolean hot, List<Shortcut> shortcuts) {
    /** Nothing if the actions do not fit in a table. */
    static Optional<Table> layOut(SubsetConstruction.Result result, boolean hot, List<Shortcut> shortcuts) {
        Dfa dfa = result.dfa();
        Set<Integer> order = new LinkedHashSet<>(List.of(Dfa.QUIT, Dfa.ACCEPT, Dfa.DEAD));
        shortcuts.forEach(shortcut -> order.add(shortcut.state()));
        IntStream.range(0, dfa.size()).filter(state -> !dfa.isIdle(state)).forEach(order::add);
        IntStream.range(0, dfa.size()).forEach(order::add);
        int[] numbers = new int[dfa.size()];
        int number = 0;
        for (int state : order) {
            numbers[state] = number++;
        }
        Dfa ordered = dfa.renumber(numbers);
        List<Shortcut> renumbered =
                shortcuts.stream().map(shortcut -> shortcut.renumber(numbers)).toList();
        return Actions.of(ordered)
                .map(actions -> new Table(ordered, result.starts().renumber(numbers), actions, hot, renumbered));
    }

    public int firstPlain() {
        return Dfa.FIRST_LIVE + shortcuts.size();
    }

    public int firstIdle() {
        int state = dfa.size();
        while (state > Dfa.FIRST_LIVE && dfa.isIdle(state - 1)) {
            state--;
        }
        return state;
    }
}
