package dev.regexc.cli;

import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.derivatives.Derivative;
import dev.regexc.compiler.derivatives.DerivativeMatcher;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Job;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.PatternException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest text that matches as a whole, by a breadth-first search. It searches the DFA if there is one.
 * Otherwise it searches the derivatives of a pattern that accepts at least as much, and then tries the result.
 */
final class ShortestText {
    private static final int MAX_STEPS = 2_000_000;
    private static final String UNKNOWN = "unknown: the pattern has no DFA to search";

    /** Where to take an example of a class from, best first. A lone surrogate might pair with its neighbour. */
    private static final List<CodePointSet> READABLE = List.of(
            CodePointSet.range('a', 'z'),
            CodePointSet.range('A', 'Z'),
            CodePointSet.range('0', '9'),
            CodePointSet.range(' ', '~'),
            CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE).complement(),
            CodePointSet.ALL);

    private record Path<S>(S state, int codePoint, @Nullable Path<S> before) {
        String text() {
            Deque<String> letters = new ArrayDeque<>();
            for (Path<S> path = this; path.before != null; path = path.before) {
                letters.addFirst(Character.toString(path.codePoint));
            }
            return String.join("", letters);
        }
    }

    private ShortestText() {}

    static String describe(Plan plan) throws PatternException {
        if (plan instanceof AutomatonPlan automata && automata.table(Job.WHOLE).isPresent()) {
            TaggedDfa dfa = automata.table(Job.WHOLE).orElseThrow().dfa();
            Partition alphabet = automata.alphabet();
            return search(
                    dfa.start(),
                    alphabet.members(),
                    (state, c) -> List.of(dfa.next(state, alphabet.classOf(c))),
                    state -> dfa.next(state, alphabet.endColumn()) == TaggedDfa.ACCEPT,
                    text -> true);
        }
        Node root = relax(plan.pattern().root());
        DerivativeMatcher relaxed = DerivativeMatcher.of(new ParsedPattern("", 0, root, root, 0, Map.of(), false));
        return search(
                relaxed.start(),
                relaxed.alphabet(),
                (state, c) -> state.after(c).alternatives(),
                Derivative::accepts,
                text -> plan.mismatch(text).isEmpty());
    }

    /** A node that derivatives cover, and that matches whatever this one does. */
    private static Node relax(Node node) {
        if (node instanceof Node.Irregular) {
            Node any = new Node.Chars(node.span(), CodePointSet.ALL);
            return new Node.Repeat(node.span(), any, 0, Node.Repeat.UNBOUNDED, true);
        }
        if (node instanceof Node.Look) {
            return new Node.Concat(node.span(), List.of());
        }
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(relax(child));
        }
        if (node instanceof Node.Repeat repeat) {
            return new Node.Repeat(node.span(), children.get(0), repeat.min(), repeat.max(), true);
        }
        if (node instanceof Node.Alternation) {
            return new Node.Alternation(node.span(), children);
        }
        return children.isEmpty() ? node : new Node.Concat(node.span(), children);
    }

    private static <S> String search(
            S start,
            List<CodePointSet> classes,
            BiFunction<S, Integer, List<S>> successors,
            Predicate<S> accepts,
            Predicate<String> confirms) {
        List<Integer> letters = classes.stream()
                .map(ShortestText::example)
                .sorted(Comparator.comparing((Integer c) -> rank(CodePointSet.of(c)))
                        .thenComparing(c -> c))
                .toList();
        Set<S> seen = new HashSet<>(List.of(start));
        Queue<Path<S>> queue = new ArrayDeque<>(List.of(new Path<>(start, 0, null)));
        for (int steps = 0; !queue.isEmpty() && steps < MAX_STEPS; steps += letters.size()) {
            Path<S> path = queue.remove();
            if (accepts.test(path.state())) {
                return confirms.test(path.text()) ? Quoted.of(path.text()) : UNKNOWN;
            }
            for (int letter : letters) {
                for (S next : successors.apply(path.state(), letter)) {
                    if (seen.add(next)) {
                        queue.add(new Path<>(next, letter, path));
                    }
                }
            }
        }
        return queue.isEmpty() ? "none: no text matches as a whole" : UNKNOWN;
    }

    private static int example(CodePointSet set) {
        return set.intersect(READABLE.get(rank(set))).first(0);
    }

    private static int rank(CodePointSet set) {
        int rank = 0;
        while (!set.intersects(READABLE.get(rank))) {
            rank++;
        }
        return rank;
    }
}
