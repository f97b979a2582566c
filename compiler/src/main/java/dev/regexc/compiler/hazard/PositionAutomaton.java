package dev.regexc.compiler.hazard;

import dev.regexc.compiler.automata.Budget;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Glushkov's NFA, which has a state for each place where the pattern reads a char. So a cycle in it names a loop of the
 * pattern. It models the paths that a backtracker tries, and errs toward too many: atomic groups give back, long counts are
 * loops, and a lookahead is a branch that leads nowhere.
 */
final class PositionAutomaton {
    static final int START = 0;

    /** A state that reads any text before the start, as a search does. */
    static final int SEARCH = 1;

    /** Past this size, counts are no longer written out. */
    private static final int MAX_COPIED_STATES = 1_500;

    private static final int MAX_COPIES = 80;

    /** A count from here on is taken for a loop. */
    private static final int LOOP_COUNT = 8;

    /**
     * A state.
     *
     * @param loops those around it, the outermost first
     * @param follow its successors, each with the {@link Gap}s that allow the step
     */
    record Position(CodePointSet set, List<Node.Repeat> loops, Map<Integer, Integer> follow) {}

    /** The states where a node's paths begin and end, each with its gaps, and the gaps at which it can be empty. */
    private record Fragment(Map<Integer, Integer> first, Map<Integer, Integer> last, int empty) {
        static Fragment test(int gaps) {
            return new Fragment(Map.of(), Map.of(), gaps);
        }

        Fragment or(Fragment other) {
            return new Fragment(
                    merge(first, other.first, Gap.ANY), merge(last, other.last, Gap.ANY), empty | other.empty);
        }
    }

    private final List<Position> positions = new ArrayList<>();
    private final Map<Integer, Node> groups = new HashMap<>();
    private final Budget budget;

    PositionAutomaton(Node written, Budget budget) {
        this.budget = budget;
        add(CodePointSet.EMPTY, List.of());
        add(CodePointSet.ALL, List.of());
        Map<Integer, Integer> first = build(written, List.of()).first;
        link(Map.of(START, Gap.ANY, SEARCH, Gap.ANY), merge(first, Map.of(SEARCH, Gap.ANY), Gap.ANY));
    }

    List<Position> positions() {
        return positions;
    }

    private Fragment build(Node node, List<Node.Repeat> loops) {
        budget.spend(1);
        if (node instanceof Node.Chars chars) {
            return add(chars.set(), loops);
        } else if (node instanceof Node.Irregular) {
            return add(CodePointSet.ALL, loops);
        } else if (node instanceof Node.Anchor anchor) {
            return Fragment.test(Gap.of(anchor));
        } else if (node instanceof Node.WordBoundary boundary) {
            return Fragment.test(Gap.of(boundary));
        } else if (node instanceof Node.Look look) {
            return lookaround(look, loops);
        } else if (node instanceof Node.Repeat loop) {
            return repeat(loop, loops);
        } else if (node instanceof Node.Backreference reference) {
            return reference(reference.number(), loops);
        }
        boolean either = node instanceof Node.Alternation;
        Fragment all = Fragment.test(either ? 0 : Gap.ANY);
        for (Node child : node.children()) {
            budget.spend(all.first.size() + all.last.size());
            all = either ? all.or(build(child, loops)) : then(all, build(child, loops));
        }
        if (node instanceof Node.Group group) {
            groups.put(group.number(), group.body());
        }
        return all;
    }

    /** A copy of the group. While that is built, a reference to it from within counts as empty. */
    private Fragment reference(int number, List<Node.Repeat> loops) {
        Node body = groups.remove(number);
        if (body == null) {
            return Fragment.test(Gap.ANY);
        }
        Fragment copy = build(body, loops);
        groups.put(number, body);
        return copy;
    }

    private Fragment lookaround(Node.Look look, List<Node.Repeat> loops) {
        Optional<CodePointSet> oneChar = Trees.singleSet(look.body());
        if (!look.behind()) {
            return new Fragment(
                    build(look.body(), List.of()).first,
                    Map.of(),
                    oneChar.map(set -> Gap.of(look, set)).orElse(Gap.ANY));
        }
        if (look.negated() && oneChar.isPresent()) {
            return Fragment.test(Gap.of(look, oneChar.get()));
        }
        // Reading the body puts the text that it asks for into the attack.
        Fragment body = build(look.body(), loops);
        return look.negated() || !loops.isEmpty() ? body.or(Fragment.test(Gap.ANY)) : body;
    }

    private Fragment repeat(Node.Repeat loop, List<Node.Repeat> outer) {
        boolean isLoop = loop.max() >= LOOP_COUNT;
        // The many turns that a group requires may be the very ones that explode, so they belong in the pump.
        int required = loop.min() >= LOOP_COUNT && Trees.singleSet(loop.body()).isEmpty()
                ? 1
                : Math.min(loop.min(), MAX_COPIES);
        int copies = isLoop ? Math.max(1, required) : loop.max();
        Fragment all = Fragment.test(Gap.ANY);
        for (int copy = 0; copy < copies; copy++) {
            boolean isLast = copy == copies - 1;
            if (!isLast && positions.size() > MAX_COPIED_STATES) {
                continue;
            }
            Fragment turn = build(
                    loop.body(),
                    isLoop && isLast
                            ? Stream.concat(outer.stream(), Stream.of(loop)).toList()
                            : outer);
            if (isLoop && isLast) {
                link(turn.last, turn.first);
            }
            all = then(all, copy < required ? turn : turn.or(Fragment.test(Gap.ANY)));
        }
        return all;
    }

    private Fragment add(CodePointSet set, List<Node.Repeat> loops) {
        Map<Integer, Integer> only = Map.of(positions.size(), Gap.ANY);
        positions.add(new Position(set, loops, new TreeMap<>()));
        return new Fragment(only, only, 0);
    }

    private Fragment then(Fragment head, Fragment tail) {
        link(head.last, tail.first);
        return new Fragment(
                merge(head.first, tail.first, head.empty),
                merge(tail.last, head.last, tail.empty),
                head.empty & tail.empty);
    }

    private void link(Map<Integer, Integer> sources, Map<Integer, Integer> targets) {
        budget.spend((long) sources.size() * targets.size());
        sources.forEach((source, before) -> targets.forEach((target, after) ->
                positions.get(source).follow.merge(target, before & after, (old, more) -> old | more)));
    }

    /** Some states, and more of them that are only reached at some gaps. */
    private static Map<Integer, Integer> merge(Map<Integer, Integer> some, Map<Integer, Integer> more, int gaps) {
        if (gaps == 0 || more.isEmpty()) {
            return some;
        }
        Map<Integer, Integer> all = new HashMap<>(some);
        more.forEach((state, own) -> all.merge(state, own & gaps, (old, added) -> old | added));
        return all;
    }
}
