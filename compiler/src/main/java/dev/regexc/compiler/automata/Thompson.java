package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Thompson's construction. It builds each node in front of its continuation, so there are no holes to patch. */
public final class Thompson {
    /** The largest NFA that we build. Loops that are not runs are written out, so this limits their counts' product. */
    public static final int MAX_STATES = 200_000;

    /** Some nodes, such as an empty group, take time and make no state. */
    private static final int VISITS_PER_STATE = 20;

    private static final int MATCH = 0;

    /** The expected size of a map. Most patterns put nothing in it. */
    private static final int FEW = 2;

    /** How a part of the graph reads the text. */
    private enum Reading {
        PLAIN,
        WITH_RUNS,
        BACKWARD
    }

    /**
     * What the nodes around a node mean for it.
     *
     * @param mayBeEmpty whether it is in an iteration that may match nothing
     */
    private record Setting(
            boolean captures, @Nullable Integer atomic, Nfa.Scope scope, Reading reading, boolean mayBeEmpty) {}

    private final List<Vertex> vertices = new ArrayList<>(List.of(new Vertex.Match()));
    private final IdentityHashMap<Node, Boolean> nullable = new IdentityHashMap<>(FEW);

    /** Copies of a lookaround, as in a counted loop, share one body. */
    private final IdentityHashMap<Node, Nfa.Lookaround> lookaheads = new IdentityHashMap<>(FEW);

    private final IdentityHashMap<Node, Nfa.Lookaround> lookbehinds = new IdentityHashMap<>(FEW);
    private final Budget budget;
    private final Budget visits;
    private final IdentityHashMap<Node, Optional<CodePointSet>> singleSets = new IdentityHashMap<>(FEW);

    private final Reading forward;

    private Thompson(int maxStates, Reading forward) {
        this.forward = forward;
        budget = new Budget(maxStates);
        visits = new Budget((long) VISITS_PER_STATE * maxStates);
    }

    /** The NFA of a tree without {@link Node.Irregular} nodes, unless it would have more than so many states. */
    public static Optional<Nfa> construct(Node root, int maxStates) {
        return construct(new Node.Group(root.span(), root, 0), maxStates, Reading.PLAIN);
    }

    /**
     * The same for a backtracker: a loop over one set is one state, a lookbehind reads backward where it can, and group 0
     * is not saved.
     */
    public static Optional<Nfa> counted(Node root, int maxStates) {
        return construct(
                Trees.rewrite(root, node -> AtomicTails.apply(Peeling.apply(node))), maxStates, Reading.WITH_RUNS);
    }

    private static Optional<Nfa> construct(Node root, int maxStates, Reading reading) {
        return Budget.attempt(() -> {
            Thompson thompson = new Thompson(maxStates, reading);
            int start = thompson.build(root, MATCH, new Setting(true, null, Nfa.Scope.PATTERN, reading, false));
            return Unfolding.unfold(thompson.vertices, start, new Budget(maxStates));
        });
    }

    private int build(Node node, int next, Setting setting) {
        visits.spend(1);
        Optional<Nfa.Run> run = setting.reading == Reading.WITH_RUNS ? asRun(node, setting) : Optional.empty();
        if (run.isPresent()) {
            return run(run.get(), next, setting);
        }
        boolean backward = setting.reading == Reading.BACKWARD;
        if (node instanceof Node.Chars chars) {
            return add(new Vertex.Chars(chars.set(), backward, next));
        }
        if (node instanceof Node.Concat) {
            int start = next;
            for (int i = 0, last = node.children().size() - 1; i <= last; i++) {
                start = build(node.children().get(backward ? i : last - i), start, setting);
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
            Setting inside = new Setting(setting.captures, end, setting.scope, setting.reading, setting.mayBeEmpty);
            return build(atomic.body(), end, inside);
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

    /** An atomic group guards each of its choices, so a run in one must have none. */
    private Optional<Nfa.Run> asRun(Node node, Setting setting) {
        boolean possessive = node instanceof Node.Atomic;
        Node inner = node instanceof Node.Atomic atomic ? Trees.unwrap(atomic.body()) : node;
        if (!(inner instanceof Node.Repeat loop) || loop.max() == 0 || (possessive && !loop.greedy())) {
            return Optional.empty();
        }
        boolean chooses = possessive ? loop.min() == 0 && setting.mayBeEmpty : loop.min() < loop.max();
        if (chooses && (possessive || setting.atomic != null)) {
            return Optional.empty();
        }
        Nfa.Greed greed = !chooses ? Nfa.Greed.POSSESSIVE : loop.greedy() ? Nfa.Greed.GREEDY : Nfa.Greed.LAZY;
        return singleSets
                .computeIfAbsent(loop.body(), Trees::singleSet)
                .map(set -> new Nfa.Run(set, loop.min(), loop.max(), greed));
    }

    /** Whether an iteration is empty has to show in the path, so there a run that may be becomes a choice. */
    private int run(Nfa.Run run, int next, Setting setting) {
        if (run.min() > 0 || !setting.mayBeEmpty) {
            return add(new Vertex.Run(run, next));
        }
        int some = add(new Vertex.Run(new Nfa.Run(run.set(), 1, run.max(), run.greed()), next));
        return add(choice(run.greed() == Nfa.Greed.GREEDY, some, next, setting));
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
            vertices.set(loop, choice(repeat.greedy(), iteration, exit, setting));
            start = required-- > 0 ? iteration : loop;
        } else {
            for (int optional = repeat.max() - required; optional > 0; optional--) {
                start = add(choice(repeat.greedy(), iteration(repeat.body(), start, exit, setting), exit, setting));
            }
        }
        for (; required > 0; required--) {
            start = iteration(repeat.body(), start, exit, setting);
        }
        return start;
    }

    private static Vertex choice(boolean greedy, int iteration, int exit, Setting setting) {
        return greedy
                ? new Vertex.Split(iteration, exit, setting.atomic, setting.scope)
                : new Vertex.Split(exit, iteration, setting.atomic, setting.scope);
    }

    private int iteration(Node body, int next, int exit, Setting setting) {
        if (!nullable.computeIfAbsent(body, node -> Lengths.of(node).min() == 0)) {
            return build(body, next, setting);
        }
        Setting inside = new Setting(setting.captures, setting.atomic, setting.scope, setting.reading, true);
        return add(new Vertex.IterationStart(build(body, add(new Vertex.IterationEnd(next, exit)), inside)));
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
            boolean reversed = look.behind() && forward == Reading.WITH_RUNS && !captures && isReversible(look.body());
            Reading reading = reversed ? Reading.BACKWARD : look.behind() ? Reading.PLAIN : forward;
            int start = build(look.body(), MATCH, new Setting(captures, null, scope, reading, false));
            int maxLength = look.behind() ? Lengths.of(look.body()).max() : 0;
            body = new Nfa.Lookaround(start, look.behind(), reversed, maxLength, captures, scope, look.body());
            known.put(look.body(), body);
        }
        return body;
    }

    /** Whether a node matches the same spans from either end. Priorities decide what the others match. */
    private static boolean isReversible(Node node) {
        if (node instanceof Node.Atomic
                || (node instanceof Node.Repeat loop
                        && loop.max() > 1
                        && Lengths.of(loop.body()).min() == 0)) {
            return false;
        }
        return node instanceof Node.Look || node.children().stream().allMatch(Thompson::isReversible);
    }

    private int add(Vertex vertex) {
        budget.spend(1);
        vertices.add(vertex);
        return vertices.size() - 1;
    }
}
