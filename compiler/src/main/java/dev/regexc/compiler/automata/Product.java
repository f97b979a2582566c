package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** For each factor and each of its columns, our columns that it covers. An entry is null until it is needed. */
    private final BitSet[][] covered;

    /** The factors whose start state depends on the text before, ascending. */
    private final int[] sensitive;

    /** A state is a list of pairs: a factor, and its state. */
    private final Interner<Ints> states = new Interner<>();

    private Product(List<RuleDfa> factors, Set<CodePointSet> sets, boolean firstOnly, int maxEntries) {
        this.factors = factors;
        this.sets = List.copyOf(sets);
        this.alphabet = Partition.of(sets);
        this.firstOnly = firstOnly;
        this.maxEntries = maxEntries;
        this.budget = new Budget((long) WORK_PER_ENTRY * maxEntries);
        this.sensitive = IntStream.range(0, factors.size())
                .filter(factor -> !factors.get(factor).contextSteps().isEmpty())
                .toArray();
        this.covered = factors.stream()
                .map(factor -> new BitSet[factor.alphabet().columns()])
                .toArray(BitSet[][]::new);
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
            addRow(id, rows);
        }
        return RuleDfa.of(Minimizer.minimize(rows.build(starts)), sets, alphabet, contextSteps);
    }

    /** A context of the product is one context of each factor that has several. */
    private List<List<Integer>> contextSteps(Interner<Ints> contexts) {
        contexts.idOf(new Ints(new int[sensitive.length]));
        List<List<Integer>> steps = new ArrayList<>();
        while (steps.size() < contexts.size()) {
            Budget.require(contexts.size() <= MAX_CONTEXTS);
            budget.spend((long) sensitive.length * alphabet.size());
            Ints context = contexts.get(steps.size());
            int[][] next = new int[alphabet.size()][sensitive.length];
            for (int i = 0; i < sensitive.length; i++) {
                RuleDfa factor = factors.get(sensitive[i]);
                for (int own = 0; own < factor.alphabet().size(); own++) {
                    BitSet columns = covered(sensitive[i], own);
                    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
                        next[column][i] = factor.nextContext(context.get(i), own);
                    }
                }
            }
            steps.add(Stream.of(next).map(Ints::new).map(contexts::idOf).toList());
        }
        return List.copyOf(steps);
    }

    private int start(Ints context) {
        IntStream.Builder alive = IntStream.builder();
        for (int factor = 0; factor < factors.size(); factor++) {
            int place = Arrays.binarySearch(sensitive, factor);
            int start = factors.get(factor).start(place < 0 ? Contexts.INITIAL : context.get(place));
            if (start >= TaggedDfa.FIRST_LIVE) {
                alive.add(factor).add(start);
            }
        }
        return stateOf(alive.build().toArray());
    }

    /** Visits only the transitions on which a factor lives on or reports. A keyword has one or two in each state. */
    private void addRow(int id, RuleDfa.Rows rows) {
        Ints state = states.get(id);
        Map<Integer, Transition> row = new HashMap<>();
        for (int i = 0; i < state.size(); i += 2) {
            int factor = state.get(i);
            TaggedDfa dfa = factors.get(factor).dfa();
            budget.spend(dfa.columns());
            for (int own = 0; own < dfa.columns(); own++) {
                int next = dfa.next(state.get(i + 1), own);
                List<Move> moves = dfa.moves(state.get(i + 1), own);
                if (next >= TaggedDfa.FIRST_LIVE || !moves.isEmpty()) {
                    BitSet columns = covered(factor, own);
                    budget.spend(columns.cardinality());
                    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
                        row.computeIfAbsent(column, unseen -> new Transition()).add(factor, next, moves);
                    }
                }
            }
        }
        for (int column = 0; column < alphabet.columns(); column++) {
            Transition transition = row.get(column);
            if (transition != null) {
                rows.add(stateOf(transition.alive.build().toArray()), List.copyOf(transition.reports));
            } else {
                rows.add(column == alphabet.trailColumn() ? TaggedDfa.FIRST_LIVE + id : TaggedDfa.DEAD, List.of());
            }
        }
    }

    /** Nothing for the second half of a pair, on which no state changes. */
    private BitSet covered(int factor, int own) {
        BitSet[] known = covered[factor];
        if (known[own] == null) {
            Partition ownAlphabet = factors.get(factor).alphabet();
            known[own] = alphabet.classesWithin(ownAlphabet, own);
            known[own].set(alphabet.endColumn(), own == ownAlphabet.endColumn());
        }
        return known[own];
    }

    private int stateOf(int[] alive) {
        return alive.length == 0 ? TaggedDfa.DEAD : TaggedDfa.FIRST_LIVE + states.idOf(new Ints(alive));
    }

    /** What the factors do on one of our columns. */
    private final class Transition {
        final IntStream.Builder alive = IntStream.builder();
        final List<Move> reports = new ArrayList<>();

        void add(int factor, int next, List<Move> moves) {
            if (!firstOnly || reports.isEmpty()) {
                reports.addAll(moves);
            }
            if (next >= TaggedDfa.FIRST_LIVE) {
                alive.add(factor).add(next);
            }
        }
    }
}
