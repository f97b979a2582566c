package dev.regexc.internal.many;

import dev.regexc.internal.table.ClassMap;

/**
 * A DFA over code points whose transitions have outputs, where 0 is none. It is stored by columns: finding the column
 * does not wait for the state, so a step costs one load. It is safe to share between threads.
 */
final class RuleTable {
    /** The state after which there is no more output. */
    static final int DEAD = 0;

    private static final int STATE_BITS = 16;
    private static final int LATIN_1 = 256;

    final ClassMap classes;

    /** For each class and then for the end of the text, the transition of each state. */
    final int[][] columns;

    /** The column of each of the smallest chars. */
    final int[][] latin1 = new int[LATIN_1][];

    RuleTable(ClassMap classes, int[][] columns) {
        this.classes = classes;
        this.columns = columns;
        for (int c = 0; c < LATIN_1; c++) {
            latin1[c] = columns[classes.of(c)];
        }
    }

    /** Reads the classes, the number of live states, their targets row by row, and their outputs likewise. */
    static RuleTable read(Numbers in) {
        ClassMap classes = new ClassMap(in.list(), 0);
        int live = in.next();
        int[][] columns = new int[classes.count + 1][live + 1];
        for (int shift = 0; shift <= STATE_BITS; shift += STATE_BITS) {
            for (int state = 1; state <= live; state++) {
                for (int[] column : columns) {
                    column[state] |= in.next() << shift;
                }
            }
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
        return (codePoint < LATIN_1 ? latin1[codePoint] : columns[classes.of(codePoint)])[state];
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
