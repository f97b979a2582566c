package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The subset construction, for an NFA whose assertions are {@linkplain Lowering lowered}.
 *
 * <p>A DFA state is a list of {@linkplain NfaThread threads} in the order of their priority, and a {@linkplain Contexts
 * context}. A thread that matches waits in the list, and the DFA accepts once that thread is the first and its
 * lookaheads have held. The ε-closure is taken on leaving a state, when the next character is known, so only the
 * threads that survive it cause any moves (Trofimovich's one-character lookahead).
 */
public final class SubsetConstruction {
    /** The budget of a build for one DFA, in steps of some tens of nanoseconds each. */
    public static final long WORK = 1_500_000;

    /** A larger table would be slow to unpack, and to read. */
    public static final int MAX_TRANSITIONS = Character.MAX_VALUE;

    /** How much we count on minimisation to shrink a table. */
    private static final int SHRINKAGE = 2;

    /**
     * A minimal DFA, and where to start it.
     *
     * @param contextSteps the context that follows each context and class; empty if it only starts at the text's start
     */
    public record Result(TaggedDfa dfa, StartTable starts, List<List<Integer>> contextSteps) {}

    /** @param searching whether a later position can still be the start of the match */
    private record Subset(int context, List<NfaThread> threads, boolean searching) {}

    private final Goal goal;
    private final Partition alphabet;
    private final Stepper stepper;
    private final Contexts contexts;
    private final Registers registers;
    private final NfaThread fresh;
    private final Interner<Subset> subsets = new Interner<>();

    private SubsetConstruction(Nfa nfa, Partition alphabet, Goal goal, long work) {
        this.goal = goal;
        this.alphabet = alphabet;
        this.stepper = new Stepper(nfa, alphabet, new Budget(work));
        this.contexts = new Contexts(stepper);
        this.registers = new Registers(nfa, goal.slots(), stepper.budget);
        this.fresh = new NfaThread(nfa.start(), Bdd.TRUE, registers.initial(goal.extent() == Goal.Extent.SEARCH));
    }

    /** The minimal DFA for a goal, unless it takes too much work or too large a table. */
    public static Optional<Result> determinize(Nfa nfa, Partition alphabet, Goal goal) {
        return determinize(nfa, alphabet, goal, MAX_TRANSITIONS, WORK);
    }

    /** The same, with limits of its own on the table and the work. */
    public static Optional<Result> determinize(Nfa nfa, Partition alphabet, Goal goal, int maxTransitions, long work) {
        return Budget.attempt(() -> new SubsetConstruction(nfa, alphabet, goal, work).build(maxTransitions));
    }

    /**
     * Builds only the states that one text passes through, which works even if the DFA would explode.
     *
     * @return the index at which the text stops matching, if it does not match as a whole; nothing if even that is too
     *     much work
     */
    public static Optional<OptionalInt> mismatch(Nfa nfa, Partition alphabet, String text) {
        return Budget.attempt(() -> new SubsetConstruction(nfa, alphabet, Goal.whole(0), 10 * WORK).walk(text));
    }

    private OptionalInt walk(String text) {
        int state = start(Contexts.INITIAL);
        for (int i = 0; ; i = text.offsetByCodePoints(i, 1)) {
            Subset subset = subsets.get(state - TaggedDfa.FIRST_LIVE);
            int column = i < text.length() ? alphabet.classOf(text.codePointAt(i)) : alphabet.endColumn();
            state = step(subset, close(subset), column, new ArrayList<>());
            if (state < TaggedDfa.FIRST_LIVE) {
                return state == TaggedDfa.ACCEPT ? OptionalInt.empty() : OptionalInt.of(i);
            }
        }
    }

    private Result build(int maxTransitions) {
        int[][] contextSteps = goal.extent() == Goal.Extent.WHOLE ? new int[1][] : allContexts();
        int[] starts = IntStream.range(0, contextSteps.length).map(this::start).toArray();
        int columns = alphabet.columns();
        IntStream.Builder next = IntStream.builder();
        List<List<Move>> moves = new ArrayList<>();
        BitSet idle = new BitSet();
        for (int i = 0; i < TaggedDfa.FIRST_LIVE * columns; i++) {
            next.add(i / columns);
            moves.add(List.of());
        }
        for (int id = 0; id < subsets.size(); id++) {
            Budget.require((long) subsets.size() * columns <= (long) SHRINKAGE * maxTransitions);
            Subset subset = subsets.get(id);
            List<NfaThread> closed = close(subset);
            idle.set(TaggedDfa.FIRST_LIVE + id, subset.threads.isEmpty());
            for (int column = 0; column < columns; column++) {
                List<Move> made = new ArrayList<>();
                if (column == alphabet.trailColumn()) {
                    next.add(subset.searching && goal.quitsInPairs() ? TaggedDfa.QUIT : TaggedDfa.FIRST_LIVE + id);
                } else {
                    next.add(step(subset, closed, column, made));
                }
                moves.add(List.copyOf(made));
            }
        }
        TaggedDfa dfa = new TaggedDfa(columns, next.build().toArray(), moves, starts, idle, goal.slots());
        TaggedDfa minimal = Minimizer.minimize(Liveness.prune(dfa, stepper.budget));
        Budget.require(minimal.size() * columns <= maxTransitions);
        List<List<Integer>> steps = goal.extent() == Goal.Extent.WHOLE
                ? List.of()
                : Arrays.stream(contextSteps)
                        .map(row -> IntStream.of(row).boxed().toList())
                        .toList();
        return new Result(minimal, StartTable.of(minimal, contextSteps), steps);
    }

    /** The context that follows each context and class. */
    private int[][] allContexts() {
        List<int[]> rows = new ArrayList<>();
        while (rows.size() < contexts.size()) {
            int context = rows.size();
            rows.add(IntStream.range(0, alphabet.size())
                    .map(column -> contexts.next(context, column))
                    .toArray());
        }
        return rows.toArray(int[][]::new);
    }

    private int start(int context) {
        boolean searching = goal.extent() == Goal.Extent.SEARCH;
        return stateOf(new Subset(contexts.atSearchStart(context), searching ? List.of() : List.of(fresh), searching));
    }

    private List<NfaThread> close(Subset subset) {
        List<NfaThread> threads = new ArrayList<>(subset.threads);
        if (subset.searching) {
            threads.add(fresh);
        }
        return contexts.close(subset.context, threads);
    }

    /** Returns the next state, and adds the moves on the way there. */
    private int step(Subset subset, List<NfaThread> closed, int column, List<Move> moves) {
        boolean atEnd = column == alphabet.endColumn();
        List<NfaThread> moved = stepper.read(closed, column, atEnd || goal.extent() != Goal.Extent.WHOLE);
        List<NfaThread> threads = goal.slots() == 0 ? stepper.asSet(moved) : registers.assign(contenders(moved), moves);
        if (!threads.isEmpty() && hasMatched(threads.get(0))) {
            registers.clearUnset(threads.get(0), moves);
            return TaggedDfa.ACCEPT;
        }
        boolean searching = subset.searching && threads.stream().noneMatch(SubsetConstruction::hasMatched);
        if (atEnd || (threads.isEmpty() && !searching)) {
            return TaggedDfa.DEAD;
        }
        return stateOf(new Subset(contexts.next(subset.context, column), threads, searching));
    }

    /** Drops each thread that, on any text where it is alive, loses to an earlier one. */
    private List<NfaThread> contenders(List<NfaThread> threads) {
        List<NfaThread> contenders = new ArrayList<>();
        Map<Integer, Integer> reached = new HashMap<>();
        for (NfaThread thread : threads) {
            int matched = reached.getOrDefault(Nfa.MATCH, Bdd.FALSE);
            if (!stepper.bdd.implies(thread.condition(), matched) && stepper.isNew(thread, reached)) {
                contenders.add(thread);
            }
        }
        return contenders;
    }

    private static boolean hasMatched(NfaThread thread) {
        return thread.state() == Nfa.MATCH && thread.condition() == Bdd.TRUE;
    }

    private int stateOf(Subset subset) {
        stepper.budget.spend(2 + subset.threads.size());
        return TaggedDfa.FIRST_LIVE + subsets.idOf(subset);
    }
}
