package dev.regexc.compiler.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Picks a DFA's start state in the middle of a text, by reading backward until the earlier text no longer matters. A row
 * stands for a function from the context before the characters read so far to the start state.
 *
 * @param first where the reading begins; a {@link Start} if the text does not matter at all
 * @param rows the entry for each column. The column for the end of the text stands for its start.
 */
public record StartTable(Entry first, List<List<Entry>> rows) {
    private static final int MAX_ROWS = 128;

    public sealed interface Entry {}

    /** Start in this state, which is {@link TaggedDfa#QUIT} where the table would grow too large. */
    public record Start(int state) implements Entry {}

    /** Read another character, and look it up in this row. */
    public record Row(int index) implements Entry {}

    /** @param contextSteps the context that follows each context and class */
    static StartTable of(TaggedDfa dfa, int[][] contextSteps) {
        Interner<Ints> functions = new Interner<>();
        Entry first = entry(dfa.starts(), functions);
        List<List<Entry>> rows = new ArrayList<>();
        while (rows.size() < functions.size()) {
            Ints function = functions.get(rows.size());
            List<Entry> row = new ArrayList<>();
            for (int column = 0; column < contextSteps[0].length; column++) {
                int[] earlier = new int[function.size()];
                for (int context = 0; context < earlier.length; context++) {
                    earlier[context] = function.get(contextSteps[context][column]);
                }
                row.add(entry(earlier, functions));
            }
            row.add(new Start(TaggedDfa.QUIT));
            row.add(new Start(function.get(Contexts.INITIAL)));
            rows.add(List.copyOf(row));
        }
        return new StartTable(first, List.copyOf(rows));
    }

    /** The same table after {@link TaggedDfa#renumber}. */
    public StartTable renumber(int[] numbers) {
        UnaryOperator<Entry> renumber = entry -> entry instanceof Start start ? new Start(numbers[start.state]) : entry;
        return new StartTable(
                renumber.apply(first),
                rows.stream().map(row -> row.stream().map(renumber).toList()).toList());
    }

    private static Entry entry(int[] function, Interner<Ints> functions) {
        if (Arrays.stream(function).allMatch(state -> state == function[0])) {
            return new Start(function[0]);
        }
        return functions.size() < MAX_ROWS ? new Row(functions.idOf(new Ints(function))) : new Start(TaggedDfa.QUIT);
    }
}
