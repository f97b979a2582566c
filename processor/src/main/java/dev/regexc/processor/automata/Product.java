package dev.regexc.processor.automata;

import dev.regexc.processor.automata.TaggedDfa.Move;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The product construction: one DFA that runs many side by side. Each factor has already settled its own flags,
 * priorities and lookarounds. A state lists only the factors that are still alive, so a thousand keywords cost what
 * their trie does.
 */
public final class Product {
    /** The steps of single factors that we allow for each entry of the largest table. */
    private static final int WORK_PER_ENTRY = 40;

    private static final int MAX_CONTEXTS = 256;

    private final List<RuleDfa> factors;
    private final List<CodePointSet> sets;
    private final Partition alphabet;
    private final boolean firstOnly;
    private final int maxEntries;
    private final Budget budget;

    /** For each factor, its own column for each of ours. */
    private final int[][] columns;

    /** A state is a list of pairs: a factor, and its state. */
    private final Interner<Ints> states = new Interner<>();

    private Product(List<RuleDfa> factors, Set<CodePointSet> sets, boolean firstOnly, int maxEntries) {
        this.factors = factors;
        this.sets = List.copyOf(sets);
        this.alphabet = new Partition(sets);
        this.firstOnly = firstOnly;
        this.maxEntries = maxEntries;
        this.budget = new Budget((long) WORK_PER_ENTRY * maxEntries);
        budget.spend((long) factors.size() * alphabet.size());
        int[] samples =
                alphabet.members().stream().mapToInt(set -> set.first(0)).toArray();
        this.columns = factors.stream()
                .map(RuleDfa::alphabet)
                .map(own -> IntStream.concat(
                                IntStream.of(samples).map(own::classOf),
                                IntStream.of(own.trailColumn(), own.endColumn()))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The minimal DFA that makes every report of its factors, unless its table would be too large. */
    public static Optional<RuleDfa> ofAll(List<RuleDfa> factors, int maxEntries) {
        return build(factors, List.of(), false, maxEntries);
    }

    /**
     * The same, but where several factors report at once, only the first is heard.
     *
     * @param distinguished more sets that must be unions of classes
     */
    public static Optional<RuleDfa> ofFirst(List<RuleDfa> factors, List<CodePointSet> distinguished, int maxEntries) {
        return build(factors, distinguished, true, maxEntries);
    }

    private static Optional<RuleDfa> build(
            List<RuleDfa> factors, List<CodePointSet> distinguished, boolean firstOnly, int maxEntries) {
        Set<CodePointSet> sets = new LinkedHashSet<>(distinguished);
        factors.forEach(factor -> sets.addAll(factor.sets()));
        return Budget.attempt(() -> new Product(factors, sets, firstOnly, maxEntries).build());
    }

    private RuleDfa build() {
        Interner<Ints> contexts = new Interner<>();
        List<List<Integer>> contextSteps = contextSteps(contexts);
        int[] starts = contexts.values().stream().mapToInt(this::start).toArray();
        RuleDfa.Rows rows = new RuleDfa.Rows(alphabet);
        for (int id = 0; id < states.size(); id++) {
            Budget.require(states.size() < RuleDfa.MAX_STATES);
            Budget.require((long) (TaggedDfa.FIRST_LIVE + states.size()) * alphabet.columns() <= maxEntries);
            for (int column = 0; column < alphabet.columns(); column++) {
                if (column == alphabet.trailColumn()) {
                    rows.add(TaggedDfa.FIRST_LIVE + id, List.of());
                } else {
                    step(states.get(id), column, rows);
                }
            }
        }
        return RuleDfa.of(Minimizer.minimize(rows.build(starts)), sets, alphabet, contextSteps);
    }

    /** A context of the product is one context of each factor. */
    private List<List<Integer>> contextSteps(Interner<Ints> contexts) {
        contexts.idOf(new Ints(new int[factors.size()]));
        List<List<Integer>> steps = new ArrayList<>();
        while (steps.size() < contexts.size()) {
            Budget.require(contexts.size() <= MAX_CONTEXTS);
            budget.spend((long) factors.size() * alphabet.size());
            Ints context = contexts.get(steps.size());
            List<Integer> row = new ArrayList<>();
            for (int column = 0; column < alphabet.size(); column++) {
                int[] next = new int[factors.size()];
                for (int factor = 0; factor < next.length; factor++) {
                    next[factor] = factors.get(factor).nextContext(context.get(factor), columns[factor][column]);
                }
                row.add(contexts.idOf(new Ints(next)));
            }
            steps.add(List.copyOf(row));
        }
        return List.copyOf(steps);
    }

    private int start(Ints context) {
        IntStream.Builder alive = IntStream.builder();
        for (int factor = 0; factor < factors.size(); factor++) {
            int start = factors.get(factor).start(context.get(factor));
            if (start >= TaggedDfa.FIRST_LIVE) {
                alive.add(factor).add(start);
            }
        }
        return stateOf(alive.build().toArray());
    }

    private void step(Ints state, int column, RuleDfa.Rows rows) {
        budget.spend(state.size() / 2);
        int[] alive = new int[state.size()];
        int size = 0;
        List<Move> reports = new ArrayList<>();
        for (int i = 0; i < state.size(); i += 2) {
            int factor = state.get(i);
            TaggedDfa dfa = factors.get(factor).dfa();
            List<Move> moves = dfa.moves(state.get(i + 1), columns[factor][column]);
            if (!moves.isEmpty() && (!firstOnly || reports.isEmpty())) {
                reports.addAll(moves);
            }
            int next = dfa.next(state.get(i + 1), columns[factor][column]);
            if (next >= TaggedDfa.FIRST_LIVE) {
                alive[size++] = factor;
                alive[size++] = next;
            }
        }
        rows.add(stateOf(Arrays.copyOf(alive, size)), List.copyOf(reports));
    }

    private int stateOf(int[] alive) {
        return alive.length == 0 ? TaggedDfa.DEAD : TaggedDfa.FIRST_LIVE + states.idOf(new Ints(alive));
    }
}
