package dev.regexc.processor.automata;

import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Thompson's construction. It builds each node in front of its continuation, so there are no holes to patch. */
public final class Thompson {
    /** The largest NFA that we build. Counted loops are written out, so this limits their product. */
    public static final int MAX_STATES = 200_000;

    private static final int MATCH = 0;

    /** What the nodes around a node mean for it. */
    private record Setting(boolean captures, @Nullable Integer atomic, Nfa.Scope scope) {}

    private final List<Vertex> vertices = new ArrayList<>(List.of(new Vertex.Match()));
    private final IdentityHashMap<Node, Boolean> nullable = new IdentityHashMap<>();

    /** Copies of a lookaround, as in a counted loop, share one body. */
    private final IdentityHashMap<Node, Nfa.Lookaround> lookaheads = new IdentityHashMap<>();

    private final IdentityHashMap<Node, Nfa.Lookaround> lookbehinds = new IdentityHashMap<>();
    private final Budget budget;

    private Thompson(int maxStates) {
        budget = new Budget(maxStates);
    }

    /** The NFA of a tree without {@link Node.Irregular} nodes, unless it would have more than so many states. */
    public static Optional<Nfa> construct(Node root, int maxStates) {
        return Budget.attempt(() -> {
            Thompson thompson = new Thompson(maxStates);
            Node whole = new Node.Group(root.span(), root, 0);
            int start = thompson.build(whole, MATCH, new Setting(true, null, Nfa.Scope.PATTERN));
            return Unfolding.unfold(thompson.vertices, start, new Budget(maxStates));
        });
    }

    private int build(Node node, int next, Setting setting) {
        if (node instanceof Node.Chars chars) {
            return add(new Vertex.Chars(chars.set(), next));
        }
        if (node instanceof Node.Concat) {
            int start = next;
            for (int i = node.children().size() - 1; i >= 0; i--) {
                start = build(node.children().get(i), start, setting);
            }
            return start;
        }
        if (node instanceof Node.Alternation) {
            return alternation(node.children(), next, setting);
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, next, setting);
        }
        if (node instanceof Node.Group group) {
            if (!setting.captures) {
                return build(group.body(), next, setting);
            }
            int end = add(new Vertex.Save(2 * group.number() + 1, next));
            return add(new Vertex.Save(2 * group.number(), build(group.body(), end, setting)));
        }
        if (node instanceof Node.Bound bound) {
            return setting.captures ? add(new Vertex.Save(2 * bound.number() + (bound.end() ? 1 : 0), next)) : next;
        }
        if (node instanceof Node.Atomic atomic) {
            int end = add(new Vertex.AtomicEnd(next));
            return build(atomic.body(), end, new Setting(setting.captures, end, setting.scope));
        }
        if (node instanceof Node.Look look) {
            return add(new Vertex.Look(body(look, setting), look.negated(), next));
        }
        // Without their places, equal assertions are one test.
        if (node instanceof Node.Anchor anchor) {
            return add(new Vertex.Assert(new Node.Anchor(Trees.NOWHERE, anchor.kind()), next));
        }
        if (node instanceof Node.WordBoundary b) {
            Node boundary = new Node.WordBoundary(Trees.NOWHERE, b.negated(), b.word(), b.bases(), b.marks());
            return add(new Vertex.Assert(boundary, next));
        }
        throw new IllegalArgumentException("no automaton can express " + node);
    }

    /** A balanced tree of splits, which a matcher that looks at the next character descends in a few steps. */
    private int alternation(List<Node> branches, int next, Setting setting) {
        if (branches.size() == 1) {
            return build(branches.get(0), next, setting);
        }
        int half = branches.size() / 2;
        int first = alternation(branches.subList(0, half), next, setting);
        int second = alternation(branches.subList(half, branches.size()), next, setting);
        return add(new Vertex.Split(first, second, setting.atomic, setting.scope));
    }

    private int repeat(Node.Repeat repeat, int exit, Setting setting) {
        int start = exit;
        int required = repeat.min();
        if (repeat.max() == Node.Repeat.UNBOUNDED) {
            int loop = add(new Vertex.Match());
            int iteration = iteration(repeat.body(), loop, exit, setting);
            vertices.set(loop, choice(repeat, iteration, exit, setting));
            start = required-- > 0 ? iteration : loop;
        } else {
            for (int optional = repeat.max() - required; optional > 0; optional--) {
                start = add(choice(repeat, iteration(repeat.body(), start, exit, setting), exit, setting));
            }
        }
        for (; required > 0; required--) {
            start = iteration(repeat.body(), start, exit, setting);
        }
        return start;
    }

    private static Vertex choice(Node.Repeat repeat, int iteration, int exit, Setting setting) {
        return repeat.greedy()
                ? new Vertex.Split(iteration, exit, setting.atomic, setting.scope)
                : new Vertex.Split(exit, iteration, setting.atomic, setting.scope);
    }

    private int iteration(Node body, int next, int exit, Setting setting) {
        if (!nullable.computeIfAbsent(body, node -> Lengths.of(node).min() == 0)) {
            return build(body, next, setting);
        }
        return add(new Vertex.IterationStart(build(body, add(new Vertex.IterationEnd(next, exit)), setting)));
    }

    private Nfa.Lookaround body(Node.Look look, Setting outer) {
        IdentityHashMap<Node, Nfa.Lookaround> known = look.behind() ? lookbehinds : lookaheads;
        Nfa.Lookaround body = known.get(look.body());
        if (body == null) {
            boolean captures = outer.captures
                    && !look.negated()
                    && Trees.find(look, node -> node instanceof Node.Group || node instanceof Node.Bound)
                            .isPresent();
            Nfa.Scope scope = outer.scope.enter(look.behind());
            int start = build(look.body(), MATCH, new Setting(captures, null, scope));
            int maxLength = look.behind() ? Lengths.of(look.body()).max() : 0;
            body = new Nfa.Lookaround(start, look.behind(), maxLength, captures, scope);
            known.put(look.body(), body);
        }
        return body;
    }

    private int add(Vertex vertex) {
        budget.spend(1);
        vertices.add(vertex);
        return vertices.size() - 1;
    }
}
