package dev.regexc.internal;

import java.util.Arrays;

/** The NFA states that are alive at one position, in the order of their priority, each with its groups. */
final class Threads {
    private final Nfa nfa;

    /** A state has been reached at this position if its mark is the current generation. */
    private final int[] marks;

    private int generation = 1;
    private final int[] states;
    private final int[][] groups;
    private int size;

    /** The branches that are still to be followed fill the same arrays from their far ends. */
    private int pending;

    Threads(Nfa nfa) {
        this.nfa = nfa;
        marks = new int[nfa.size()];
        states = new int[nfa.size() + 1];
        groups = new int[states.length][];
        pending = states.length;
    }

    void clear() {
        size = 0;
        pending = states.length;
        if (++generation == Integer.MAX_VALUE) {
            Arrays.fill(marks, 0);
            generation = 1;
        }
    }

    int size() {
        return size;
    }

    int state(int index) {
        return states[index];
    }

    int[] groups(int index) {
        return groups[index];
    }

    boolean hasMatched() {
        return marks[Nfa.MATCH] == generation;
    }

    /**
     * Adds the ε-closure of a state.
     *
     * @param saved the thread's groups, which are never changed in place; empty if groups do not matter
     * @param tester tests assertions and lookarounds. Without one, threads stop at those states.
     */
    void add(int start, int[] saved, @Nullable NfaMatcher tester, int at, int scope) {
        postpone(start, saved);
        while (pending < states.length) {
            int[] own = groups[pending];
            for (int state = states[pending++]; marks[state] != generation; state = nfa.next[state]) {
                marks[state] = generation;
                int kind = nfa.kinds[state];
                if (kind == Nfa.SPLIT) {
                    postpone(nfa.args[state], own);
                } else if (kind == Nfa.SAVE) {
                    own = with(own, nfa.args[state], at);
                } else if (kind <= Nfa.CHARS || tester == null) {
                    states[size] = state;
                    groups[size++] = own;
                    break;
                } else {
                    int[] found = tester.test(state, at, scope);
                    if (found == null) {
                        break;
                    }
                    for (int slot = 0; slot < found.length; slot++) {
                        own = found[slot] >= 0 ? with(own, slot, found[slot]) : own;
                    }
                }
            }
        }
    }

    /** Adds the threads of another list that can read a class. */
    void addAfter(Threads earlier, int charClass, @Nullable NfaMatcher tester, int at, int scope) {
        for (int i = 0; i < earlier.size; i++) {
            int state = earlier.states[i];
            if (nfa.kinds[state] == Nfa.CHARS && nfa.reads(state, charClass)) {
                add(nfa.next[state], earlier.groups[i], tester, at, scope);
            }
        }
    }

    private void postpone(int state, int[] saved) {
        states[--pending] = state;
        groups[pending] = saved;
    }

    private static int[] with(int[] saved, int slot, int value) {
        if (saved.length == 0) {
            return saved;
        }
        int[] copy = saved.clone();
        copy[slot] = value;
        return copy;
    }
}
