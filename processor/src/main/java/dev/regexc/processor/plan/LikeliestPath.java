package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Lowering;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.plan.Step.Branch;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An accelerator for patterns with groups or a broad loop. At each choice it takes the first option that the next char
 * allows, and it never goes back. A backtracker would try that path first, so a match that it finds is the JDK's. It is
 * only built where the next char is a good guide, as in a pattern of fields and delimiters.
 */
final class LikeliestPath {
    /** Keeps the method small enough for the JIT compiler. */
    private static final int MAX_STEPS = 96;

    /** Generated code tests the members of a set past ASCII by comparisons. */
    private static final int MAX_LARGE_RANGES = 4;

    private static final CodePointSet PAIRS_AND_HALVES =
            CodePointSet.BMP.complement().union(CharSets.HALVES);

    /**
     * What comes after a node.
     *
     * @param possible the chars with which it may start
     * @param required those with which its first part that cannot be empty starts
     */
    private record Rest(CodePointSet possible, CodePointSet required) {
        Rest behind(Node node) {
            CodePointSet first = FirstChars.of(node).set();
            if (isEnd(node)) {
                return new Rest(Lowering.TERMINATORS, CodePointSet.EMPTY);
            }
            Node inner = Trees.unwrap(node instanceof Node.Group group ? group.body() : node);
            if (inner instanceof Node.Alternation
                    && isNullable(inner)
                    && inner.children().stream().allMatch(option -> isEnd(option) || !isNullable(option))) {
                // A delimiter or the end, as in (?:,|$).
                return new Rest(first.union(Lowering.TERMINATORS), first);
            }
            return isNullable(node) ? new Rest(possible.union(first), required) : new Rest(first, first);
        }
    }

    private boolean suitable = true;
    private int size;

    private LikeliestPath() {}

    static Optional<List<Step>> of(Node root) {
        LikeliestPath path = new LikeliestPath();
        List<Step> steps = path.steps(root, new Rest(CodePointSet.ALL, CodePointSet.EMPTY));
        return path.suitable ? Optional.of(steps) : Optional.empty();
    }

    private static boolean isEnd(Node node) {
        return Trees.unwrap(node) instanceof Node.Anchor anchor
                && anchor.kind().name().endsWith("_END")
                && anchor.kind() != Node.Anchor.Kind.PREVIOUS_MATCH_END;
    }

    private static boolean isNullable(Node node) {
        return Lengths.of(node).min() == 0;
    }

    private List<Step> steps(Node node, Rest rest) {
        if (!suitable) {
            return List.of();
        }
        if (node instanceof Node.Concat) {
            return sequence(node.children(), rest);
        }
        Optional<CodePointSet> single = Trees.singleSet(node);
        if (single.isPresent() && isLiteral(single.get())) {
            return List.of(new Step.Literal(
                    node.span(), Character.toString(single.get().first(0))));
        }
        suitable &= ++size <= MAX_STEPS;
        if (single.isPresent()) {
            return List.of(scan(node.span(), single.get(), 1, 1));
        }
        if (node instanceof Node.Group group) {
            return List.of(new Step.Capture(node.span(), group.number(), steps(group.body(), rest)));
        }
        if (node instanceof Node.Atomic atomic) {
            // What follows has no say in how the body matches.
            return steps(atomic.body(), new Rest(CodePointSet.ALL, CodePointSet.EMPTY));
        }
        if (node instanceof Node.Alternation) {
            return List.of(choice(node, rest));
        }
        if (node instanceof Node.Repeat loop) {
            return loop(loop, rest);
        }
        if (node instanceof Node.Anchor anchor && anchor.kind() != Node.Anchor.Kind.PREVIOUS_MATCH_END) {
            return List.of(new Step.Position(node.span(), anchor.kind()));
        }
        suitable = false;
        return List.of();
    }

    private static boolean isLiteral(CodePointSet set) {
        return set.size() == 1 && !set.intersects(PAIRS_AND_HALVES);
    }

    private List<Step> sequence(List<Node> parts, Rest after) {
        List<Step> steps = new ArrayList<>();
        Rest rest = after;
        for (int i = parts.size() - 1; i >= 0 && suitable; i--) {
            List<Step> own = steps(parts.get(i), rest);
            if (own.size() == 1
                    && own.get(0) instanceof Step.Literal head
                    && !steps.isEmpty()
                    && steps.get(0) instanceof Step.Literal tail) {
                Span both = new Span(head.span().start(), tail.span().end());
                steps.set(0, new Step.Literal(both, head.text() + tail.text()));
                suitable &= tail.text().length() % 4 != 0 || ++size <= MAX_STEPS;
            } else {
                steps.addAll(0, own);
                suitable &= own.size() != 1 || !(own.get(0) instanceof Step.Literal) || ++size <= MAX_STEPS;
            }
            rest = rest.behind(parts.get(i));
        }
        return steps;
    }

    private Step choice(Node alternation, Rest rest) {
        List<Branch> branches = new ArrayList<>();
        CodePointSet taken = CodePointSet.EMPTY;
        List<Node> options = alternation.children();
        for (Node option : options.subList(0, options.size() - 1)) {
            CodePointSet first = FirstChars.of(option).set();
            suitable &= !isNullable(option) && !first.intersects(taken);
            branches.add(new Branch(chars(first), steps(option, rest)));
            taken = taken.union(first);
        }
        Node last = options.get(options.size() - 1);
        suitable &= !rest.behind(last).required.intersects(taken);
        return new Step.Choice(alternation.span(), branches, steps(last, rest));
    }

    private List<Step> loop(Node.Repeat loop, Rest rest) {
        CodePointSet first = FirstChars.of(loop.body()).set();
        suitable &= !loop.greedy() || loop.min() == loop.max() || !first.intersects(rest.required);
        // A lazy loop goes on while the rest cannot start.
        CodePointSet guard = loop.greedy() ? first : first.minus(rest.possible);
        if (Trees.singleSet(loop.body()).isEmpty()) {
            suitable &= !isNullable(loop.body()) && (loop.greedy() || loop.min() == 0);
            Rest again = new Rest(rest.possible.union(first), rest.required);
            Branch body = new Branch(chars(guard), steps(loop.body(), again));
            return List.of(new Step.Loop(loop.span(), body, loop.min(), loop.max()));
        }
        if (loop.greedy() || loop.min() == 0) {
            return List.of(scan(loop.span(), guard, loop.min(), loop.max()));
        }
        int extra = loop.max() == Node.Repeat.UNBOUNDED ? loop.max() : loop.max() - loop.min();
        return List.of(scan(loop.span(), first, loop.min(), loop.min()), scan(loop.span(), guard, 0, extra));
    }

    private Step scan(Span span, CodePointSet set, int min, int max) {
        boolean counts = set.intersects(CharSets.HALVES) && (min > 1 || max != Node.Repeat.UNBOUNDED);
        return new Step.Scan(span, counts ? chars(set).minus(CharSets.HALVES) : chars(set), min, max, counts);
    }

    /** The chars of a set that treats all pairs and all their halves alike. */
    private CodePointSet chars(CodePointSet set) {
        CodePointSet large = set.minus(CodePointSet.range(0, Byte.MAX_VALUE));
        suitable &= large.rangeCount() <= MAX_LARGE_RANGES
                && (!set.intersects(PAIRS_AND_HALVES)
                        || PAIRS_AND_HALVES.minus(set).isEmpty());
        return set.intersect(CodePointSet.BMP);
    }
}
