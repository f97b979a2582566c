package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Gives the threads of a DFA state their registers. Each slot has a pool, which is handed out in the order of the
 * threads. So equal states come out equal, and a lone thread holds each slot in the register of the same number.
 */
final class Registers {
    private final int slots;
    private final Budget budget;

    /** For each slot, the NFA states from which some path reaches the match without setting it. */
    private final List<BitSet> needed = new ArrayList<>();

    private final Interner<List<Integer>> spares = new Interner<>();

    Registers(Nfa nfa, int slots, Budget budget) {
        this.slots = slots;
        this.budget = budget;
        budget.spend((long) nfa.size() * slots / 4);
        Predecessors predecessors = new Predecessors(nfa.size(), 2 * nfa.size(), edge -> {
            Nfa.State state = nfa.state(edge / 2);
            return edge % 2 == 1 && state.kind() == Nfa.Kind.SPLIT ? state.arg() : state.next();
        });
        for (int slot = 0; slot < slots; slot++) {
            needed.add(statesNeeding(slot, nfa, predecessors));
        }
    }

    private static BitSet statesNeeding(int slot, Nfa nfa, Predecessors predecessors) {
        BitSet needing = new BitSet();
        needing.set(Nfa.MATCH);
        Deque<Integer> pending = new ArrayDeque<>(List.of(Nfa.MATCH));
        while (!pending.isEmpty()) {
            predecessors.forEach(pending.pop(), edge -> {
                Nfa.State state = nfa.state(edge / 2);
                if (!needing.get(edge / 2) && !(state.kind() == Nfa.Kind.SAVE && state.arg() == slot)) {
                    needing.set(edge / 2);
                    pending.push(edge / 2);
                }
            });
        }
        return needing;
    }

    /**
     * The registers of a thread that has set nothing. They hold -1 when a DFA starts. But a search starts threads later
     * too, when earlier ones may have used them.
     */
    Ints initial(boolean searching) {
        int[] ranks = new int[slots];
        Arrays.fill(ranks, searching ? NfaThread.UNSET : 0);
        return new Ints(ranks);
    }

    /** Adds the moves that clear the slots which the winning thread has not set. */
    void clearUnset(NfaThread winner, List<Move> moves) {
        for (int slot = 0; slot < slots; slot++) {
            if (winner.registers().get(slot) == NfaThread.UNSET) {
                moves.add(new Move(slot, Move.UNSET));
            }
        }
    }

    /** Returns the threads with their new registers, and adds the moves that fill those. */
    List<NfaThread> assign(List<NfaThread> threads, List<Move> moves) {
        budget.spend((long) threads.size() * slots / 4);
        int[][] assigned = new int[threads.size()][slots];
        int[] newRanks = new int[0];
        for (int slot = 0; slot < slots; slot++) {
            Arrays.fill(newRanks, 0);
            int used = 0;
            for (int t = 0; t < threads.size(); t++) {
                NfaThread thread = threads.get(t);
                if (!needed.get(slot).get(thread.state())) {
                    assigned[t][slot] = NfaThread.UNUSED;
                    continue;
                }
                int old = thread.registers().get(slot);
                if (old == NfaThread.UNSET) {
                    assigned[t][slot] = old;
                    continue;
                }
                int index = old - NfaThread.HERE;
                if (index >= newRanks.length) {
                    newRanks = Arrays.copyOf(newRanks, 2 * index + 2);
                }
                if (newRanks[index] == 0) {
                    if (old != used) {
                        int source = old == NfaThread.HERE ? Move.POSITION : register(slot, old);
                        moves.add(new Move(register(slot, used), source));
                    }
                    newRanks[index] = ++used;
                }
                assigned[t][slot] = newRanks[index] - 1;
            }
        }
        List<NfaThread> result = new ArrayList<>();
        for (int t = 0; t < threads.size(); t++) {
            result.add(new NfaThread(threads.get(t).state(), threads.get(t).condition(), new Ints(assigned[t])));
        }
        return result;
    }

    private int register(int slot, int rank) {
        budget.spend(2);
        return rank == 0 ? slot : slots + 1 + spares.idOf(List.of(slot, rank));
    }
}
