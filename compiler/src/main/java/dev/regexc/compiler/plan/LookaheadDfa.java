package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Goal;
import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Lowering;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.automata.Thompson;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.Node;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A DFA that tells whether the body of a lookahead matches at an index. The backtracker is slow on a body such as that of
 * {@code (?!.*(\w)\1\1)}, which is written out into 63 alternatives, because it chooses among those at every char.
 */
public record LookaheadDfa(Table table, Partition alphabet) {
    private static final int MIN_BRANCHES = 8;

    /** A construction that fails may have used up its whole budget. */
    private static final int MAX_CONSTRUCTIONS = 2;

    /** Each gets the budget of so many other DFAs, which is enough for a group that takes any printable char of ASCII. */
    private static final int BUDGETS = 2;

    /** The DFAs that pay in a counted NFA, by the numbers of their lookarounds. */
    static Map<Integer, LookaheadDfa> allOf(Nfa counted, Options options) {
        Map<Integer, LookaheadDfa> dfas = new TreeMap<>();
        int constructions = 0;
        for (int number = 0; number < counted.lookarounds().size() && constructions < MAX_CONSTRUCTIONS; number++) {
            Nfa.Lookaround look = counted.lookarounds().get(number);
            Node body = look.tree();
            if (body != null && !look.scope().inLookbehind() && !look.captures() && isSlow(body)) {
                int key = number;
                constructions++;
                of(body, options).ifPresent(dfa -> dfas.put(key, dfa));
            }
        }
        return dfas;
    }

    private static boolean isSlow(Node body) {
        return Trees.find(body, LookaheadDfa::isWideChoice).isPresent()
                && Lengths.of(body).max() == Lengths.UNBOUNDED;
    }

    private static boolean isWideChoice(Node node) {
        return node instanceof Node.Alternation && node.children().size() >= MIN_BRANCHES;
    }

    private static Optional<LookaheadDfa> of(Node body, Options options) {
        return Thompson.construct(Lowering.apply(body), options.maxStates()).flatMap(nfa -> {
            Partition alphabet = Partition.of(nfa.sets());
            return Table.of(nfa, alphabet, Goal.prefix(0), SubsetConstruction.MAX_TRANSITIONS, BUDGETS * options.work())
                    .map(table -> new LookaheadDfa(table, alphabet));
        });
    }
}
