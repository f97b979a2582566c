package dev.regexc.internal.legacy;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import java.util.Arrays;

/**
 * Translates a DFA of format 2. That has the fields below, a row of transitions for each live state, the actions, and
 * the start rows. Its states are numbered, with the final ones first and the idle ones last.
 */
final class Format2Dfa {
    private static final int SLOTS = 0;
    private static final int LIVE_STATES = 1;
    private static final int FIRST_IDLE = 2;
    static final int ACTIONS_LENGTH = 3;

    /** A start entry is twice a state, or twice the index of a start row plus one. */
    private static final int START = 4;

    private static final int HEADER_SIZE = 5;

    /** A transition is a number times the count of kinds, plus one that says: a state, so many ahead, or an action. */
    static final int TO_STATE = 0;

    private static final int AHEAD = 1;
    static final int TO_ACTION = 2;
    static final int KINDS = 3;

    /** An action is a target, a hint, a count, and for each move a register and its source plus one or 0. */
    private static final int ACTION_COUNT = 2;

    private static final int ACTION_MOVES = 3;

    private final int[] old;
    private final int columns;
    private final int idleStates;

    /** Where the old actions and start rows are. */
    private final int oldActions;

    private final int oldStarts;

    /** By the offset of an old action, that of the new one; or 0 if it has no moves, and so is not needed. */
    private final int[] actions;

    private final int starts;
    private final int firstState;

    private Format2Dfa(int[] old, int columns) {
        this.old = old;
        this.columns = columns;
        idleStates = Layout.FINAL_STATES + old[LIVE_STATES] - old[FIRST_IDLE];
        oldActions = HEADER_SIZE + old[LIVE_STATES] * columns;
        oldStarts = oldActions + old[ACTIONS_LENGTH];
        actions = new int[old[ACTIONS_LENGTH]];
        int size = Layout.DFA_ACTIONS;
        for (int at = 0; at < actions.length; at += ACTION_MOVES + 2 * moveCount(at)) {
            actions[at] = moveCount(at) == 0 ? 0 : size;
            size += moveCount(at) == 0 ? 0 : Layout.ACTION_MOVES + 2 * moveCount(at);
        }
        starts = size;
        firstState = starts + old.length - oldStarts;
    }

    static char[] translate(int[] old, int[] classMap) {
        ClassMap classes = new ClassMap(classMap);
        int[] table = new Format2Dfa(old, classes.count + 2).table(classes);
        return Arrays.copyOf(IntList.halves(table), table.length);
    }

    private int[] table(ClassMap classes) {
        int size = firstState + old[LIVE_STATES] * columns;
        if (size > Character.MAX_VALUE) {
            // This table quits at once, which leaves its job to the backtracker.
            int[] quitting = new int[Layout.DFA_ACTIONS];
            Arrays.fill(quitting, Layout.DFA_FIRST_STATE, Layout.DFA_FIRST_BUSY + 1, quitting.length);
            return quitting;
        }
        int[] table = new int[size];
        for (int c = 0; c < Layout.LATIN_1; c++) {
            table[c] = classes.of(c);
        }
        table[Layout.DFA_COLUMNS] = columns;
        table[Layout.DFA_SLOTS] = old[SLOTS];
        table[Layout.DFA_FIRST_STATE] = firstState;
        table[Layout.DFA_FIRST_BUSY] = firstState + idleStates * columns;
        table[Layout.DFA_START] = startEntry(old[START]);
        for (int at = 0; at < actions.length; at++) {
            if (actions[at] != 0) {
                writeAction(at, table);
            }
        }
        for (int at = oldStarts; at < old.length; at++) {
            table[starts + at - oldStarts] = startEntry(old[at]);
        }
        for (int i = 0; i < oldActions - HEADER_SIZE; i++) {
            int number = Layout.FINAL_STATES + i / columns;
            table[state(number) + i % columns] = entry(number, old[HEADER_SIZE + i]);
        }
        return table;
    }

    private int state(int number) {
        if (number < Layout.FINAL_STATES) {
            return number;
        }
        int row = number >= old[FIRST_IDLE] ? number - old[FIRST_IDLE] : idleStates + number - Layout.FINAL_STATES;
        return firstState + row * columns;
    }

    private int startEntry(int entry) {
        return entry % 2 == 0 ? state(entry / 2) : starts + entry / 2 * columns;
    }

    private int entry(int source, int transition) {
        int number = transition / KINDS;
        if (transition % KINDS == TO_ACTION) {
            return actions[number] != 0 ? actions[number] : state(old[oldActions + number]);
        }
        return state(transition % KINDS == AHEAD ? source + number : number);
    }

    private int moveCount(int action) {
        return old[oldActions + action + ACTION_COUNT];
    }

    /** The moves keep their order, and both stores go to the scratch register, which follows the slots. */
    private void writeAction(int action, int[] table) {
        int at = actions[action];
        table[at + Layout.ACTION_TARGET] = state(old[oldActions + action]);
        table[at + Layout.ACTION_STORES] = old[SLOTS];
        table[at + Layout.ACTION_STORES + 1] = old[SLOTS];
        table[at + Layout.ACTION_MOVE_COUNT] = moveCount(action);
        for (int i = 0; i < 2 * moveCount(action); i += 2) {
            int source = old[oldActions + action + ACTION_MOVES + i + 1];
            table[at + Layout.ACTION_MOVES + i] = old[oldActions + action + ACTION_MOVES + i];
            table[at + Layout.ACTION_MOVES + i + 1] =
                    source == 0 ? Layout.FROM_POSITION : Layout.FROM_REGISTER + source - 1;
        }
    }
}
