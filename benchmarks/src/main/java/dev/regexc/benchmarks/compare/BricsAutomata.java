package dev.regexc.benchmarks.compare;

import static java.util.stream.Collectors.joining;

import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Rewrites a pattern into the syntax of dk.brics.automaton and compiles it. Brics takes the longest match and reads
 * chars, not code points, so the result is only a candidate, whose answers must be checked.
 */
public final class BricsAutomata {
    private static final int MAX_STATES = 50_000;

    private BricsAutomata() {}

    public static RunAutomaton compile(Expression expression) {
        Automaton automaton = new RegExp(syntax(expression)).toAutomaton(false);
        if (explodes(automaton)) {
            throw new UnsupportedOperationException("its DFA has over " + MAX_STATES + " states");
        }
        automaton.minimize();
        return new RunAutomaton(automaton, true);
    }

    private static String syntax(Expression expression) {
        try {
            return syntax(Parser.parse(expression.pattern(), expression.flags()).root());
        } catch (PatternException e) {
            throw new UnsupportedOperationException(e);
        }
    }

    private static String syntax(Node node) {
        if (node instanceof Node.Chars chars) {
            return syntax(chars.set().intersect(CodePointSet.BMP));
        }
        if (node instanceof Node.Repeat repeat) {
            String max = repeat.max() == Node.Repeat.UNBOUNDED ? "" : Integer.toString(repeat.max());
            return "(" + syntax(repeat.body()) + "){" + repeat.min() + "," + max + "}";
        }
        if (node instanceof Node.Concat || node instanceof Node.Group || node instanceof Node.Alternation) {
            String separator = node instanceof Node.Alternation ? "|" : "";
            return node.children().stream().map(BricsAutomata::syntax).collect(joining(separator, "(", ")"));
        }
        throw new UnsupportedOperationException(
                "no syntax for " + node.getClass().getSimpleName());
    }

    private static String syntax(CodePointSet set) {
        StringBuilder ranges = new StringBuilder();
        for (int i = 0; i < set.rangeCount(); i++) {
            ranges.append('\\').append((char) set.first(i)).append("-\\").append((char) set.last(i));
        }
        return set.isEmpty() ? "#" : "[" + ranges + "]";
    }

    /** Counts subsets first, because brics's own construction has no limit and cannot be interrupted. */
    private static boolean explodes(Automaton nfa) {
        Set<Set<State>> seen = new HashSet<>();
        Deque<Set<State>> pending = new ArrayDeque<>(List.of(Set.of(nfa.getInitialState())));
        while (!pending.isEmpty() && seen.size() <= MAX_STATES) {
            List<Transition> edges = pending.remove().stream()
                    .flatMap(state -> state.getTransitions().stream())
                    .toList();
            Set<Integer> cuts = new HashSet<>();
            for (Transition edge : edges) {
                cuts.add((int) edge.getMin());
                cuts.add(edge.getMax() + 1);
            }
            for (int c : cuts) {
                Set<State> next = edges.stream()
                        .filter(edge -> edge.getMin() <= c && c <= edge.getMax())
                        .map(Transition::getDest)
                        .collect(Collectors.toSet());
                if (seen.add(next)) {
                    pending.add(next);
                }
            }
        }
        return seen.size() > MAX_STATES;
    }
}
