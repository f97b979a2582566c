package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A DFA as it is emitted. Its states come in this order, so that one comparison tells each kind from the plain ones: the
 * terminal states, those with a scan, the plain ones, and the idle ones.
 */
public record Table(Dfa dfa, StartTable starts, Actions actions, List<Scan> scans) {
    /** Keeps a generated loop small enough for the JIT compiler to inline. */
    private static final int MAX_SCANS = 24;

    /**
     * Nothing if the actions do not fit in a table.
     *
     * @param pays which scans to use
     */
    static Optional<Table> layOut(SubsetConstruction.Result result, Alphabet alphabet, Predicate<Scan> pays) {
        Dfa dfa = result.dfa();
        List<CodePointSet> members = alphabet.members();
        List<Scan> scans = IntStream.range(Dfa.FIRST_LIVE, dfa.size())
                .filter(state -> !dfa.isIdle(state))
                .mapToObj(state -> Scan.of(dfa, state, alphabet, members))
                .flatMap(Optional::stream)
                .filter(pays)
                .limit(MAX_SCANS)
                .toList();
        List<Integer> scanning = scans.stream().map(Scan::state).toList();
        List<Integer> order = IntStream.range(0, dfa.size())
                .boxed()
                .sorted(Comparator.comparing(
                        state -> state < Dfa.FIRST_LIVE || scanning.contains(state) ? 0 : dfa.isIdle(state) ? 2 : 1))
                .toList();
        int[] numbers = new int[dfa.size()];
        for (int number = 0; number < numbers.length; number++) {
            numbers[order.get(number)] = number;
        }
        Dfa ordered = dfa.renumber(numbers);
        List<Scan> renumbered = new ArrayList<>();
        for (Scan scan : scans) {
            renumbered.add(new Scan(numbers[scan.state()], scan.chars()));
        }
        return Actions.of(ordered)
                .map(actions ->
                        new Table(ordered, result.starts().renumber(numbers), actions, List.copyOf(renumbered)));
    }

    public int firstPlain() {
        return Dfa.FIRST_LIVE + scans.size();
    }

    public int firstIdle() {
        int state = dfa.size();
        while (state > Dfa.FIRST_LIVE && dfa.isIdle(state - 1)) {
            state--;
        }
        return state;
    }
}
