package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A DFA whose transitions report the numbers of rules, so that it can speak for many patterns. A report is a move that
 * stores the position in the rule's register. The only terminal state in use is {@link TaggedDfa#DEAD}: no more reports.
 *
 * @param sets what the alphabet was made from
 * @param contextSteps the context that follows each context and class; empty if the start state is always the same
 */
public record RuleDfa(TaggedDfa dfa, List<CodePointSet> sets, Partition alphabet, List<List<Integer>> contextSteps) {
    /** At run time, a state has to fit in a char. */
    static final int MAX_STATES = Character.MAX_VALUE;

    /** The register in which a pattern's own DFA keeps the end of the match. */
    private static final int END = 1;

    /** Reports the rule at the end of a text that matches as a whole. */
    public static Optional<RuleDfa> matching(int rule, Lowered lowered) {
        return of(lowered, Goal.whole(0))
                .map(own ->
                        own.fromTextStart().reporting(rule, edge -> own.target(edge) == TaggedDfa.ACCEPT, own::target));
    }

    /** Reports the rule at least once if it occurs in the text. A match must not be able to start inside a pair. */
    public static Optional<RuleDfa> occurring(int rule, Lowered lowered) {
        return of(lowered, new Goal(Goal.Extent.SEARCH, 0, false)).map(own -> {
            // After a report any state is right. Searching on spares a product from remembering who has been found.
            boolean anchored = own.edges().anyMatch(edge -> own.target(edge) == TaggedDfa.DEAD && !own.isAtEnd(edge));
            IntUnaryOperator target = edge -> own.target(edge) != TaggedDfa.ACCEPT || anchored || own.isAtEnd(edge)
                    ? own.target(edge)
                    : own.dfa.next(own.dfa.start(), edge % own.dfa.columns());
            return own.fromTextStart().reporting(rule, edge -> own.target(edge) == TaggedDfa.ACCEPT, target);
        });
    }

    /**
     * Reports the rule for the last time on the char after the match that {@code lookingAt} finds, and never if there
     * is none. That rules out a pattern that has to look further ahead before it knows where its match ended.
     */
    public static Optional<RuleDfa> offering(int rule, Lowered lowered) {
        return of(lowered, Goal.prefix(END + 1))
                .filter(RuleDfa::neverTakesBackAnEnd)
                .map(own -> own.reporting(rule, own::storesEnd, own::target));
    }

    /** Reports the rule wherever a match could end, whatever its priorities and its assertions say. */
    public static Optional<RuleDfa> possibleEnds(int rule, Node root) {
        Node loose = Trees.rewrite(root, node -> {
            if (node instanceof Node.Look || node instanceof Node.Anchor || node instanceof Node.WordBoundary) {
                return new Node.Concat(node.span(), List.of());
            }
            return node instanceof Node.Atomic atomic ? atomic.body() : node;
        });
        return Thompson.construct(Factoring.apply(loose), Thompson.MAX_STATES)
                .flatMap(nfa -> of(Lowered.of(nfa), Goal.whole(0)))
                .map(own -> own.reporting(
                        rule,
                        edge -> own.dfa.next(edge / own.dfa.columns(), own.alphabet.endColumn()) == TaggedDfa.ACCEPT,
                        own::target));
    }

    /** Whether it is certain that {@code lookingAt} finds no empty match, in any text and at any place. */
    public static boolean neverOffersEmpty(Node root) {
        Node whereItBegan = new Node.Anchor(Trees.NOWHERE, Node.Anchor.Kind.PREVIOUS_MATCH_END);
        Node empty = new Node.Concat(root.span(), List.of(new Node.Atomic(root.span(), root), whereItBegan));
        return Thompson.construct(Lowering.apply(empty), Thompson.MAX_STATES)
                .map(Lowered::of)
                .filter(RuleDfa::neverMatches)
                .isPresent();
    }

    /** Whether it is certain that {@code lookingAt} finds nothing, in any text and at any place. */
    public static boolean neverMatches(Lowered lowered) {
        // One text that matches spares the whole DFA.
        String likely = ShortestPath.text(lowered.nfa());
        return SubsetConstruction.mismatch(lowered.nfa(), lowered.alphabet(), likely)
                        .filter(OptionalInt::isEmpty)
                        .isEmpty()
                && of(lowered, Goal.prefix(0))
                        .filter(own -> IntStream.of(own.dfa.starts()).allMatch(start -> start == TaggedDfa.DEAD))
                        .isPresent();
    }

    /** The pattern's own DFA, which has yet to be given its reports. */
    private static Optional<RuleDfa> of(Lowered lowered, Goal goal) {
        return SubsetConstruction.determinize(lowered.nfa(), lowered.alphabet(), goal)
                .map(result -> of(result.dfa(), lowered.nfa().sets(), lowered.alphabet(), result.contextSteps()));
    }

    /** Drops the contexts if they make no difference. */
    static RuleDfa of(TaggedDfa dfa, List<CodePointSet> sets, Partition alphabet, List<List<Integer>> contextSteps) {
        boolean oneStart = IntStream.of(dfa.starts()).allMatch(start -> start == dfa.start());
        return new RuleDfa(dfa, sets, alphabet, oneStart ? List.of() : contextSteps);
    }

    private RuleDfa fromTextStart() {
        return new RuleDfa(dfa, sets, alphabet, List.of());
    }

    private boolean neverTakesBackAnEnd() {
        BitSet mayFail = statesBefore(edge -> target(edge) == TaggedDfa.DEAD, edge -> true);
        mayFail.set(TaggedDfa.DEAD);
        return edges().allMatch(edge -> !(storesEnd(edge) && mayFail.get(target(edge)))
                && moves(edge).stream().allMatch(move -> move.target() <= END && move.source() == Move.POSITION));
    }

    private boolean storesEnd(int edge) {
        return moves(edge).stream().anyMatch(move -> move.target() == END);
    }

    private RuleDfa reporting(int rule, IntPredicate reports, IntUnaryOperator target) {
        BitSet useful = statesBefore(reports, edge -> true);
        Rows rows = new Rows(alphabet);
        List<Move> report = List.of(report(rule));
        edges().forEach(edge -> {
            int next = target.applyAsInt(edge);
            rows.add(useful.get(next) ? next : TaggedDfa.DEAD, reports.test(edge) ? report : List.of());
        });
        return new RuleDfa(rows.build(dfa.starts()), sets, alphabet, contextSteps);
    }

    /** The live states from which some path over passable edges leads to one of the goal edges. */
    BitSet statesBefore(IntPredicate goal, IntPredicate passable) {
        BitSet found = new BitSet();
        edges().filter(goal).forEach(edge -> found.set(edge / dfa.columns()));
        Predecessors predecessors = Predecessors.of(dfa);
        Deque<Integer> pending = new ArrayDeque<>(found.stream().boxed().toList());
        while (!pending.isEmpty()) {
            predecessors.forEach(pending.pop(), edge -> {
                if (!found.get(edge / dfa.columns()) && passable.test(edge)) {
                    found.set(edge / dfa.columns());
                    pending.push(edge / dfa.columns());
                }
            });
        }
        return found;
    }

    /** The transitions of the live states. An edge's number is {@code state * columns + column}. */
    private IntStream edges() {
        return IntStream.range(TaggedDfa.FIRST_LIVE * dfa.columns(), entries());
    }

    int target(int edge) {
        return dfa.next(edge / dfa.columns(), edge % dfa.columns());
    }

    List<Move> moves(int edge) {
        return dfa.moves(edge / dfa.columns(), edge % dfa.columns());
    }

    private boolean isAtEnd(int edge) {
        return edge % dfa.columns() == alphabet.endColumn();
    }

    /** Whether some transition reports more than one rule. */
    public boolean reportsSeveral() {
        return edges().anyMatch(edge -> moves(edge).size() > 1);
    }

    /** The size of its table. */
    public int entries() {
        return dfa.size() * dfa.columns();
    }

    /** The rules that a transition reports, ascending. */
    public List<Integer> reports(int state, int column) {
        List<Move> moves = dfa.moves(state, column);
        return moves.isEmpty() ? List.of() : moves.stream().map(Move::target).toList();
    }

    /** The state to start in. Context 0 is that of the start of the text. */
    public int start(int context) {
        return context == Contexts.INITIAL ? dfa.start() : dfa.starts()[context];
    }

    int nextContext(int context, int column) {
        return contextSteps.isEmpty() ? context : contextSteps.get(context).get(column);
    }

    static Move report(int rule) {
        return new Move(rule, Move.POSITION);
    }

    /** Collects the transitions of the live states, row by row. */
    static final class Rows {
        private final int columns;
        private final IntStream.Builder next = IntStream.builder();
        private final List<List<Move>> moves = new ArrayList<>();

        Rows(Partition alphabet) {
            columns = alphabet.columns();
            for (int edge = 0; edge < TaggedDfa.FIRST_LIVE * columns; edge++) {
                add(edge / columns, List.of());
            }
        }

        void add(int target, List<Move> reports) {
            next.add(target);
            moves.add(reports);
        }

        TaggedDfa build(int[] starts) {
            return new TaggedDfa(columns, next.build().toArray(), moves, starts, new BitSet(), 0);
        }
    }
}
