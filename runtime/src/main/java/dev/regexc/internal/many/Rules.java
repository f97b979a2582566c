package dev.regexc.internal.many;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Sections;

/**
 * The tables of a lexer. A rule's number is the ordinal of its constant, and the skip rule comes after all of those. It
 * is safe to share between threads.
 */
public final class Rules<E> {
    /** Marks an output of {@link #chain}, in the transition's sign bit. */
    static final int BOUNDARY = 1 << 15;

    final E[] kinds;

    /** Reads from the start of a token. On the char after each offer, its output is the best rule plus one. */
    final RuleTable table;

    /** The start state for each context, which is what the rules need to know of the text before a token. */
    final int[] starts;

    /** The context that follows each context and class; empty if there is only one. */
    final int[][] contextSteps;

    /** The rules that are not in the table, and for each class the indexes of those that may start with it. */
    public final int[] loners;

    final int[][] lonersByClass;

    /**
     * The table with each token's last transition joined to the next one's first, so that it reads on from token to
     * token. Its output is the rule that has just won. It starts in the dead state's row, and dies where it cannot tell.
     */
    final @Nullable RuleTable chain;

    public Rules(E[] kinds, char[] halves) {
        Sections sections = new Sections(halves);
        this.kinds = kinds;
        table = RuleTable.read(sections);
        starts = sections.list(Layout.RULE_STARTS);
        contextSteps = sections.lists(Layout.LEXER_CONTEXT_STEPS);
        loners = sections.list(Layout.LEXER_LONERS);
        lonersByClass = sections.lists(Layout.LEXER_LONERS_BY_CLASS);
        chain = sections.number(Layout.LEXER_CHAINED) != 0 ? chain() : null;
    }

    private RuleTable chain() {
        int[][] columns = new int[lonersByClass.length][];
        for (int c = 0; c < columns.length; c++) {
            int[] column = table.columns[c].clone();
            int first = lonersByClass[c].length == 0 ? RuleTable.target(column[starts[0]]) : RuleTable.DEAD;
            for (int state = 0; state < column.length; state++) {
                int target = RuleTable.target(column[state]);
                int rule = RuleTable.output(column[state]) - 1;
                boolean ends = target == RuleTable.DEAD && rule >= 0;
                column[state] = ends ? RuleTable.transition(first, BOUNDARY | rule) : target;
            }
            column[RuleTable.DEAD] = first;
            columns[c] = column;
        }
        return new RuleTable(table.classes, columns);
    }
}
