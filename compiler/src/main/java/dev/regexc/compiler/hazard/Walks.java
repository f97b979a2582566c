package dev.regexc.compiler.hazard;

import dev.regexc.compiler.automata.Budget;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.hazard.PositionAutomaton.Position;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds shortest texts that lead several paths through a {@link PositionAutomaton} at once. */
final class Walks {
    /** The chars that read best in a report come first. */
    private static final String LEGIBLE = "abcdefghijklmnopqrstuvwxyz0123456789A_ !-.,:;/#=@"
            + IntStream.rangeClosed('!', '~').mapToObj(Character::toString).collect(Collectors.joining()) + "\n\t\r";

    /** A char that stands for a class of chars, and the states that can read it. */
    private record Letter(int codePoint, int kind, BitSet readers) {}

    /**
     * Where the paths are.
     *
     * @param kind that of the last char
     * @param parted whether the first two have been in different states, if that matters
     */
    private record Point(List<Integer> states, int kind, boolean parted) {}

    private record Step(Point from, int codePoint) {}

    /** A text, and the points that it passes. */
    record Walk(String text, List<List<Integer>> states) {}

    private final List<Position> positions;
    private final List<Letter> letters;
    private final Budget budget;

    /**
     * @param sparing whether to prefer the chars that few states read. Those are the least likely to complete a match,
     *     and the others the most likely to draw in further loops.
     */
    Walks(PositionAutomaton automaton, boolean sparing, Budget budget) {
        this.budget = budget;
        positions = automaton.positions();
        Set<CodePointSet> sets = new LinkedHashSet<>(Gap.CHARS);
        positions.forEach(position -> sets.add(position.set()));
        letters = Partition.of(sets).members().stream()
                .map(this::letter)
                .sorted(Comparator.<Letter, Boolean>comparing(letter -> LEGIBLE.indexOf(letter.codePoint) < 0)
                        .thenComparing(letter -> (sparing ? 1 : -1) * letter.readers.cardinality())
                        .thenComparing(letter -> LEGIBLE.indexOf(letter.codePoint)))
                .toList();
    }

    private Letter letter(CodePointSet members) {
        int codePoint = LEGIBLE.chars().filter(members::contains).findFirst().orElse(members.first(0));
        BitSet readers = new BitSet();
        budget.spend(positions.size());
        for (int state = 0; state < positions.size(); state++) {
            readers.set(state, positions.get(state).set().contains(codePoint));
        }
        return new Letter(codePoint, Gap.kindOf(codePoint), readers);
    }

    /** The preferred char of some kind. */
    String favourite(int kind) {
        return letters.stream()
                .filter(letter -> letter.kind == kind)
                .map(letter -> Character.toString(letter.codePoint))
                .findFirst()
                .orElseThrow();
    }

    /** The preferred char that a state cannot read, or nothing. */
    String foreignTo(int state) {
        return letters.stream()
                .filter(letter -> !letter.readers.get(state))
                .map(letter -> Character.toString(letter.codePoint))
                .findFirst()
                .orElse("");
    }

    /** A text from the start to a state, with a last char of some kind. It skips text before the match only if it must. */
    Optional<String> prefix(int state, int kind) {
        Point start = new Point(List.of(PositionAutomaton.START), Gap.EDGE, false);
        Point goal = new Point(List.of(state), kind, false);
        return search(start, goal, false).or(() -> search(start, goal, true)).map(Walk::text);
    }

    /** A text that leads each of some states to its target, between two chars of one kind. */
    Optional<Walk> between(List<Integer> states, List<Integer> targets, int kind) {
        return search(
                new Point(states, kind, false),
                new Point(targets, kind, false),
                states.contains(PositionAutomaton.SEARCH));
    }

    /** A text that leads from a state through another and back. Each is reached by a char of some kind. */
    Optional<Walk> via(int state, int kind, int other, int otherKind) {
        Point home = new Point(List.of(state), kind, false);
        Point away = new Point(List.of(other), otherKind, false);
        return search(home, away, false)
                .flatMap(there -> search(away, home, false)
                        .map(back -> new Walk(
                                there.text + back.text,
                                Stream.concat(there.states.stream(), back.states.stream())
                                        .toList())));
    }

    /** A text that leads from a state back to it in two ways. */
    Optional<Walk> twoCycles(int state, int kind) {
        List<Integer> both = List.of(state, state);
        return search(new Point(both, kind, false), new Point(both, kind, true), false);
    }

    private Optional<Walk> search(Point start, Point goal, boolean maySkip) {
        Map<Point, Step> steps = new HashMap<>();
        Deque<Point> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && !steps.containsKey(goal)) {
            Point point = pending.remove();
            for (Letter letter : letters) {
                for (List<Integer> states : successors(point, letter, goal, maySkip)) {
                    Point next = new Point(
                            states,
                            letter.kind,
                            point.parted || (goal.parted && !states.get(0).equals(states.get(1))));
                    if (steps.putIfAbsent(next, new Step(point, letter.codePoint)) == null) {
                        pending.add(next);
                    }
                }
            }
        }
        return steps.containsKey(goal) ? Optional.of(spell(start, goal, steps)) : Optional.empty();
    }

    /** Every way for all the paths to read a letter. */
    private List<List<Integer>> successors(Point point, Letter letter, Point goal, boolean maySkip) {
        List<List<Integer>> ways = List.of(List.of());
        for (int path = 0; path < point.states.size() && !ways.isEmpty(); path++) {
            List<List<Integer>> longer = new ArrayList<>();
            Map<Integer, Integer> follow = positions.get(point.states.get(path)).follow();
            budget.spend(1 + follow.size() / 8);
            for (Map.Entry<Integer, Integer> edge : follow.entrySet()) {
                int next = edge.getKey();
                if (letter.readers.get(next)
                        && Gap.has(edge.getValue(), point.kind, letter.kind)
                        && mayReach(next, goal.states.get(path), maySkip)) {
                    budget.spend(4L * ways.size());
                    for (List<Integer> way : ways) {
                        List<Integer> extended = new ArrayList<>(way);
                        extended.add(next);
                        longer.add(extended);
                    }
                }
            }
            ways = longer;
        }
        return ways;
    }

    /** States are numbered from left to right, so only a loop around both leads back to an earlier one. */
    private boolean mayReach(int state, int goal, boolean maySkip) {
        if (state == PositionAutomaton.SEARCH) {
            return maySkip;
        }
        List<Node.Repeat> around = positions.get(state).loops();
        List<Node.Repeat> aroundGoal = positions.get(goal).loops();
        return state <= goal
                || (!around.isEmpty()
                        && !aroundGoal.isEmpty()
                        && around.get(0).span().equals(aroundGoal.get(0).span()));
    }

    private static Walk spell(Point start, Point goal, Map<Point, Step> steps) {
        StringBuilder text = new StringBuilder();
        List<List<Integer>> passed = new ArrayList<>();
        Point point = goal;
        do {
            Step step = Objects.requireNonNull(steps.get(point));
            text.insert(0, Character.toString(step.codePoint));
            passed.add(point.states);
            point = step.from;
        } while (!point.equals(start));
        return new Walk(text.toString(), passed);
    }
}
