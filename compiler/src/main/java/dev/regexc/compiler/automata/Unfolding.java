package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.Nfa.Kind;
import dev.regexc.compiler.automata.Nfa.Lookaround;
import dev.regexc.compiler.automata.Nfa.State;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Removes the markers from Thompson's graph by copying a vertex for each history that matters to it. After that, what
 * can happen from a state depends on the state and the position alone, which every linear-time matcher relies on.
 *
 * <p>An empty iteration ends its loop, so a copy knows how many of the iterations around it are still empty. An atomic
 * group takes a split's second branch only if the first cannot reach the group's end. That is a negative lookahead,
 * whose body is a <em>probe</em>: a copy of the rest of the group.
 */
final class Unfolding {
    private static final int NO_PROBE = -1;

    /** @param probe the end of the atomic group that this copy probes */
    private record Copy(int vertex, int emptyIterations, int probe) {
        Copy at(int next) {
            return new Copy(next, emptyIterations, probe);
        }
    }

    private record Pending(Copy copy, int id) {}

    private final List<Vertex> vertices;
    private final Budget budget;
    private final List<State> states = new ArrayList<>(List.of(new State(Kind.MATCH, 0, Nfa.MATCH)));
    private final Map<Copy, Integer> ids = new HashMap<>();

    /** The same for the copies without a history, which are nearly all. */
    private final int[] plainIds;

    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Interner<CodePointSet> sets = new Interner<>();
    private final Interner<Nfa.Run> runs = new Interner<>();
    private final Interner<Node> assertions = new Interner<>();
    private final Interner<Lookaround> lookarounds = new Interner<>();

    private Unfolding(List<Vertex> vertices, Budget budget) {
        this.vertices = vertices;
        this.budget = budget;
        plainIds = new int[vertices.size()];
    }

    static Nfa unfold(List<Vertex> vertices, int start, Budget budget) {
        return new Unfolding(vertices, budget).from(start);
    }

    private Nfa from(int vertex) {
        int start = idOf(new Copy(vertex, 0, NO_PROBE));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            states.set(next.id, stateOf(next.copy));
        }
        return new Nfa(
                List.copyOf(states), start, sets.values(), runs.values(), assertions.values(), lookarounds.values());
    }

    /** Passes over markers to the next real state. */
    private int idOf(Copy from) {
        Copy copy = from;
        while (true) {
            Vertex vertex = vertices.get(copy.vertex);
            if (vertex instanceof Vertex.Match || endsProbe(copy, vertex)) {
                return Nfa.MATCH;
            } else if (vertex instanceof Vertex.IterationStart start) {
                copy = new Copy(start.next(), copy.emptyIterations + 1, copy.probe);
            } else if (vertex instanceof Vertex.IterationEnd end) {
                copy = copy.emptyIterations > 0
                        ? new Copy(end.exit(), copy.emptyIterations - 1, copy.probe)
                        : copy.at(end.next());
            } else if (vertex instanceof Vertex.AtomicEnd end) {
                copy = copy.at(end.next());
            } else if (vertex instanceof Vertex.Save save && copy.probe != NO_PROBE) {
                copy = copy.at(save.next());
            } else {
                // A run that may be empty is in no iteration that may.
                boolean reads = vertex instanceof Vertex.Chars || vertex instanceof Vertex.Run;
                Copy key = reads ? new Copy(copy.vertex, 0, copy.probe) : copy;
                if (key.emptyIterations > 0 || key.probe != NO_PROBE) {
                    return ids.computeIfAbsent(key, this::reserve);
                }
                plainIds[key.vertex] = plainIds[key.vertex] == Nfa.MATCH ? reserve(key) : plainIds[key.vertex];
                return plainIds[key.vertex];
            }
        }
    }

    /** A probe only asks whether the end can be reached, so a split that offers it is as good as the end. */
    private static boolean endsProbe(Copy copy, Vertex vertex) {
        return copy.vertex == copy.probe
                || (vertex instanceof Vertex.Split split
                        && (split.first() == copy.probe || split.second() == copy.probe));
    }

    private int reserve(Copy copy) {
        int id = add(states.get(Nfa.MATCH));
        pending.push(new Pending(copy, id));
        return id;
    }

    private State stateOf(Copy copy) {
        Vertex vertex = vertices.get(copy.vertex);
        if (vertex instanceof Vertex.Chars chars) {
            Kind kind = chars.backward() ? Kind.CHARS_BEHIND : Kind.CHARS;
            return new State(kind, sets.idOf(chars.set()), idOf(copy.at(chars.next())));
        }
        if (vertex instanceof Vertex.Run loop) {
            return new State(Kind.RUN, runs.idOf(loop.run()), idOf(copy.at(loop.next())));
        }
        if (vertex instanceof Vertex.Save save) {
            return new State(Kind.SAVE, save.slot(), idOf(copy.at(save.next())));
        }
        if (vertex instanceof Vertex.Assert test) {
            return new State(Kind.ASSERT, assertions.idOf(test.assertion()), idOf(copy.at(test.next())));
        }
        if (vertex instanceof Vertex.Look look) {
            Lookaround body = look.body();
            int start = idOf(new Copy(body.start(), 0, NO_PROBE));
            int id = lookarounds.idOf(body.startingAt(start));
            return new State(look.negated() ? Kind.LOOK_NOT : Kind.LOOK, id, idOf(copy.at(look.next())));
        }
        return split(copy, (Vertex.Split) vertex);
    }

    private State split(Copy copy, Vertex.Split split) {
        int second = idOf(copy.at(split.second()));
        Integer atomic = split.atomic();
        if (atomic != null && atomic != copy.probe) {
            int probe = idOf(new Copy(split.first(), copy.emptyIterations, atomic));
            int guard = lookarounds.idOf(new Lookaround(probe, false, false, 0, false, split.scope(), null));
            second = add(new State(Kind.LOOK_NOT, guard, second));
        }
        return new State(Kind.SPLIT, second, idOf(copy.at(split.first())));
    }

    private int add(State state) {
        budget.spend(1);
        states.add(state);
        return states.size() - 1;
    }
}
