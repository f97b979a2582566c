package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Goal;
import dev.regexc.compiler.automata.Lowering;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.automata.Thompson;
import dev.regexc.compiler.plan.Conditions.Condition;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits a DFA for whole texts that is too large into several, which a text must all pass. The states of a pattern's
 * {@linkplain Conditions lookaheads} and counts multiply in one table, as in a rule for passwords, and only add up in these.
 */
public final class Factors {
    /**
     * One of the DFAs, which has character classes of its own.
     *
     * @param leads whether it only tests lookaheads at the start, so that no prefix matches if it fails
     */
    public record Factor(Table table, Partition alphabet, boolean leads) {}

    /** A larger table is split further if it can be. */
    private static final int USUAL_TRANSITIONS = 16 * 1024;

    private static final int MAX_TOTAL_TRANSITIONS = 2 * SubsetConstruction.MAX_TRANSITIONS;
    private static final int MAX_CONSTRUCTIONS = 48;

    /** A construction that fails may have used up its whole budget. */
    private static final int MAX_FAILURES = 12;

    private final Conditions conditions;
    private final Options options;
    private final int usualTransitions;
    private final List<Factor> factors = new ArrayList<>();
    private int transitions;
    private int constructions;
    private int failures;

    private Factors(Node root, Options options, int usualTransitions) {
        this.options = options;
        conditions = new Conditions(root);
        this.usualTransitions = usualTransitions;
    }

    /** None if the pattern has no lookahead to split off, or if the tables would still be too large. */
    static List<Factor> of(Node root, Options options) {
        return of(root, options, USUAL_TRANSITIONS);
    }

    static List<Factor> of(Node root, Options options, int usualTransitions) {
        Factors split = new Factors(root, options, usualTransitions);
        List<Condition> all = split.conditions.all();
        boolean fits = !all.isEmpty()
                && split.add(split.conditions.rest(), false, SubsetConstruction.MAX_TRANSITIONS)
                && split.cover(all);
        return fits ? List.copyOf(split.factors) : List.of();
    }

    /** Adds one table for some conditions, or else goes on with each half of them. */
    private boolean cover(List<Condition> some) {
        List<List<Condition>> halves = some.size() == 1
                ? some.get(0).halves().stream().map(List::of).toList()
                : List.of(some.subList(0, some.size() / 2), some.subList(some.size() / 2, some.size()));
        int limit = halves.isEmpty() ? SubsetConstruction.MAX_TRANSITIONS : usualTransitions;
        return add(conditions.checking(some), conditions.lead(some), limit)
                || (!halves.isEmpty() && halves.stream().allMatch(this::cover));
    }

    private boolean add(Node pattern, boolean leads, int maxTransitions) {
        if (++constructions > MAX_CONSTRUCTIONS || failures > MAX_FAILURES) {
            return false;
        }
        int limit = Math.min(maxTransitions, MAX_TOTAL_TRANSITIONS - transitions);
        Optional<Factor> factor = Thompson.construct(Lowering.apply(pattern), options.maxStates())
                .flatMap(nfa -> {
                    Partition alphabet = Partition.of(nfa.sets());
                    return Table.of(nfa, alphabet, Goal.whole(0), limit, options.work())
                            .map(table -> new Factor(table, alphabet, leads));
                });
        failures += factor.isPresent() ? 0 : 1;
        factor.ifPresent(fitting -> {
            factors.add(fitting);
            transitions += fitting.table.dfa().size() * fitting.table.dfa().columns();
        });
        return factor.isPresent();
    }
}
