package dev.regexc.compiler.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** The two halves of a step of the subset construction: following ε-transitions, and reading a character. */
final class Stepper {
    final Nfa nfa;
    final Partition alphabet;
    final Budget budget;
    final Bdd bdd;
    private final BitSet[] classesOfSet;
    private final Map<Integer, Map<Integer, Integer>> afterReading = new HashMap<>();

    Stepper(Nfa nfa, Partition alphabet, Budget budget) {
        this.nfa = nfa;
        this.alphabet = alphabet;
        this.budget = budget;
        this.bdd = new Bdd(budget);
        budget.spend((long) nfa.sets().size() * alphabet.size() / 16);
        this.classesOfSet = nfa.sets().stream().map(alphabet::classesOf).toArray(BitSet[]::new);
    }

    /**
     * Takes threads as far as they go without reading, in the order of their priority.
     *
     * @param test gives the condition under which an assertion or a lookaround holds here
     */
    List<NfaThread> close(List<NfaThread> threads, ToIntFunction<Nfa.State> test) {
        List<NfaThread> closed = new ArrayList<>();
        Map<Integer, Integer> reached = new HashMap<>();
        Deque<NfaThread> stack = new ArrayDeque<>(threads);
        while (!stack.isEmpty()) {
            budget.spend(2);
            NfaThread thread = stack.pop();
            if (!isNew(thread, reached)) {
                continue;
            }
            Nfa.State state = nfa.state(thread.state());
            switch (state.kind()) {
                case MATCH, CHARS -> closed.add(thread);
                case CHARS_BEHIND, RUN -> throw new IllegalArgumentException("only a plain NFA has a DFA");
                case SPLIT -> {
                    stack.push(thread.at(state.arg()));
                    stack.push(thread.at(state.next()));
                }
                case SAVE -> stack.push(saved(thread, state));
                case ASSERT, LOOK, LOOK_NOT -> {
                    int condition = bdd.and(thread.condition(), test.applyAsInt(state));
                    stack.push(new NfaThread(state.next(), condition, thread.registers()));
                }
            }
        }
        return closed;
    }

    private NfaThread saved(NfaThread thread, Nfa.State save) {
        Ints registers = thread.registers();
        if (save.arg() >= registers.size()) {
            return thread.at(save.next());
        }
        budget.spend(registers.size() / 4);
        return new NfaThread(save.next(), thread.condition(), registers.with(save.arg(), NfaThread.HERE));
    }

    /** Whether a thread can be alive on some text on which no earlier thread in its state is. Notes it as reached. */
    boolean isNew(NfaThread thread, Map<Integer, Integer> reached) {
        int earlier = reached.getOrDefault(thread.state(), Bdd.FALSE);
        int now = bdd.or(earlier, thread.condition());
        reached.put(thread.state(), now);
        return now != earlier;
    }

    /**
     * The closed threads that survive a column, each in its next state.
     *
     * @param keepMatches whether a thread that has matched waits in its state or dies
     */
    List<NfaThread> read(List<NfaThread> closed, int column, boolean keepMatches) {
        budget.spend(1 + closed.size() / 2);
        List<NfaThread> moved = new ArrayList<>();
        for (NfaThread thread : closed) {
            Nfa.State state = nfa.state(thread.state());
            if (thread.state() == Nfa.MATCH ? keepMatches : reads(state, column)) {
                budget.spend(2);
                int condition = read(thread.condition(), column);
                if (condition != Bdd.FALSE) {
                    moved.add(new NfaThread(state.next(), condition, thread.registers()));
                }
            }
        }
        return moved;
    }

    private int read(int condition, int column) {
        if (condition == Bdd.TRUE) {
            return condition;
        }
        IntUnaryOperator advance =
                id -> reads(nfa.state(id), column) ? finishes(nfa.state(id).next()) : Bdd.FALSE;
        return bdd.substitute(condition, advance, afterReading.computeIfAbsent(column, c -> new HashMap<>()));
    }

    private int finishes(int state) {
        return state == Nfa.MATCH ? Bdd.TRUE : bdd.variable(state);
    }

    private boolean reads(Nfa.State chars, int column) {
        return classesOfSet[chars.arg()].get(column);
    }

    /** The canonical form of threads whose priorities do not matter. */
    List<NfaThread> asSet(List<NfaThread> threads) {
        Map<Integer, Integer> conditions = new TreeMap<>();
        for (NfaThread thread : threads) {
            conditions.merge(thread.state(), thread.condition(), bdd::or);
        }
        List<NfaThread> set = new ArrayList<>();
        conditions.forEach((state, condition) -> set.add(new NfaThread(state, condition, NfaThread.NO_REGISTERS)));
        return set;
    }
}
