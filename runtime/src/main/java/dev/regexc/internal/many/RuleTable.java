package dev.regexc.internal.many;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Sections;

/**
 * A DFA over code points whose transitions have outputs, where 0 is none. It is stored by columns: finding the column
 * does not wait for the state, so a step costs one load. It is safe to share between threads.
 */
final class RuleTable {
    /** The state after which there is no more output. */
    static final int DEAD = 0;

    private static final int STATE_BITS = 16;

    final ClassMap classes;

    /** For each class and then for the end of the text, the transition of each state. */
    final int[][] columns;

    /** The column of each of the smallest chars. */
    final int[][] latin1 = new int[Layout.LATIN_1][];

    RuleTable(ClassMap classes, int[][] columns) {
        this.classes = classes;
        this.columns = columns;
        for (int c = 0; c < Layout.LATIN_1; c++) {
            latin1[c] = columns[classes.of(c)];
        }
    }

    static RuleTable read(Sections table) {
        ClassMap classes = new ClassMap(table.list(Layout.RULE_CLASSES));
        int[] targets = table.list(Layout.RULE_TARGETS);
        int[] outputs = table.list(Layout.RULE_OUTPUTS);
        int width = classes.count + 1;
        int[][] columns = new int[width][targets.length / width + 1];
        for (int i = 0; i < targets.length; i++) {
            columns[i % width][1 + i / width] = transition(targets[i], outputs[i]);
        }
        return new RuleTable(classes, columns);
    }

    static int transition(int target, int output) {
        return target | (output << STATE_BITS);
    }

    static int target(int transition) {
        return (char) transition;
    }

    static int output(int transition) {
        return transition >>> STATE_BITS;
    }

    int step(int state, int codePoint) {
        return (codePoint < Layout.LATIN_1 ? latin1[codePoint] : columns[classes.of(codePoint)])[state];
    }

    int stepAtEnd(int state) {
        return columns[classes.count][state];
    }

    /** Whether a state does the same as at the end of the text, whatever comes next. */
    boolean isSettled(int state) {
        for (int[] column : columns) {
            if (column[state] != stepAtEnd(state)) {
                return false;
            }
        }
        return true;
    }
}
