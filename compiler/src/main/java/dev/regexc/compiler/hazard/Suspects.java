package dev.regexc.compiler.hazard;

import dev.regexc.compiler.automata.Budget;
import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.hazard.PositionAutomaton.Position;
import dev.regexc.compiler.hazard.Walks.Walk;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives the texts that may be slow or deep for a backtracker (Weber and Seidl, 1991; Weideman et al., 2016). Any cycle may
 * fill the stack. Two cycles from one state that read the same text may take exponential time. Two cycles and a path
 * between them that all read the same text may take polynomial time, and a search is such a cycle before the pattern.
 */
final class Suspects {
    private static final long WORK = 3_000_000;

    /**
     * A text without its end.
     *
     * @param suffixes ends that are likely to make the match fail
     * @param cycles for each cycle that the pump goes round, the loops around it, the outermost first
     * @param needsSearch whether one more cycle is that of a search
     */
    record Suspect(
            String prefix, String pump, List<String> suffixes, List<List<Node.Repeat>> cycles, boolean needsSearch) {
        /** How many pumps the counts of the loops allow. */
        double capacity() {
            return cycles.stream()
                            .mapToDouble(loops -> Lengths.of(loops.get(0)).max())
                            .min()
                            .orElse(0)
                    / pump.length();
        }
    }

    private final Map<List<Object>, Suspect> found = new LinkedHashMap<>();
    private final boolean complete;

    Suspects(Node written, boolean searched) {
        Budget budget = new Budget(WORK);
        complete = Budget.attempt(() -> derive(written, searched, budget)).isPresent();
    }

    List<Suspect> all() {
        return List.copyOf(found.values());
    }

    /** Whether the budget was enough to look at every loop. */
    boolean isComplete() {
        return complete;
    }

    /** The cheap and likely kinds come first, in case the budget runs out. */
    private boolean derive(Node written, boolean searched, Budget budget) {
        PositionAutomaton automaton = new PositionAutomaton(written, budget);
        List<Position> positions = automaton.positions();
        List<Integer> looping = IntStream.range(0, positions.size())
                .filter(state -> !positions.get(state).loops().isEmpty())
                .boxed()
                .toList();
        if (looping.isEmpty()) {
            return true;
        }
        Walks sparing = new Walks(automaton, true, budget);
        Trees.find(
                        written,
                        node -> node instanceof Node.Look look
                                && look.behind()
                                && Lengths.of(look.body()).max() == Lengths.UNBOUNDED)
                .flatMap(look -> Trees.find(
                        look, node -> node instanceof Node.Repeat loop && loop.max() == Node.Repeat.UNBOUNDED))
                .ifPresent(loop -> addLookbehind((Node.Repeat) loop, sparing));
        List<Finder> finders = Stream.of(sparing, new Walks(automaton, false, budget))
                .map(walks -> new Finder(positions, walks, sparing))
                .toList();
        for (Finder finder : finders) {
            looping.forEach(finder::cycles);
            looping.stream().filter(state -> searched).forEach(state -> finder.pair(PositionAutomaton.SEARCH, state));
        }
        for (Finder finder : finders) {
            looping.forEach(first ->
                    looping.stream().filter(second -> second > first).forEach(second -> finder.pair(first, second)));
        }
        return true;
    }

    /** The JDK tries a lookbehind without a bound from every earlier index, whatever the text is. */
    private void addLookbehind(Node.Repeat loop, Walks walks) {
        String word = walks.favourite(Gap.WORD);
        String other = walks.favourite(Gap.OTHER);
        for (String pump : List.of(word, other, word + other)) {
            found.put(List.of(pump), new Suspect("", pump, List.of(""), List.of(List.of(loop)), true));
        }
    }

    private final class Finder {
        private final List<Position> positions;
        private final Walks walks;
        private final Walks sparing;
        private final Map<List<Integer>, Optional<String>> prefixes = new HashMap<>();

        /** The pairs of innermost loops that have a suspect, with the kind of its last char. */
        private final Set<List<Object>> covered = new HashSet<>();

        Finder(List<Position> positions, Walks walks, Walks sparing) {
            this.positions = positions;
            this.walks = walks;
            this.sparing = sparing;
        }

        void cycles(int state) {
            for (int kind : kinds(state, state)) {
                walks.between(List.of(state), List.of(state), kind).ifPresent(walk -> add(state, state, kind, walk));
                walks.twoCycles(state, kind).ifPresent(walk -> add(state, state, kind, walk));
                tour(state, kind).ifPresent(walk -> add(state, state, kind, walk));
            }
        }

        /** The shortest cycle stays in the innermost loop. This one passes the next state, in another part of an outer loop. */
        private Optional<Walk> tour(int state, int kind) {
            int next = state + 1;
            if (positions.get(state).loops().size() < 2
                    || next == positions.size()
                    || positions.get(next).loops().isEmpty()) {
                return Optional.empty();
            }
            return kinds(next, next).stream()
                    .flatMap(halfway -> walks.via(state, kind, next, halfway).stream())
                    .findFirst();
        }

        void pair(int first, int second) {
            for (int kind : kinds(first, second)) {
                List<Object> loops = List.of(innermost(first), innermost(second), kind);
                if (first == PositionAutomaton.SEARCH || !covered.contains(loops)) {
                    walks.between(List.of(first, first, second), List.of(first, second, second), kind)
                            .ifPresent(walk -> {
                                covered.add(loops);
                                add(first, second, kind, walk);
                            });
                }
            }
        }

        private Object innermost(int state) {
            List<Node.Repeat> loops = positions.get(state).loops();
            return loops.isEmpty() ? state : loops.get(loops.size() - 1).span();
        }

        /** The kinds of char that two states both read. */
        private List<Integer> kinds(int first, int second) {
            CodePointSet shared =
                    positions.get(first).set().intersect(positions.get(second).set());
            return Stream.of(Gap.WORD, Gap.OTHER, Gap.LINE_BREAK)
                    .filter(kind -> shared.intersects(Gap.CHARS.get(kind)))
                    .toList();
        }

        private void add(int first, int second, int kind, Walk walk) {
            // Of "abab", the part that is repeated is enough.
            String pump = walk.text().substring(0, walk.text().repeat(2).indexOf(walk.text(), 1));
            boolean needsSearch = first == PositionAutomaton.SEARCH;
            List<List<Node.Repeat>> cycles = new ArrayList<>();
            if (!needsSearch && first != second) {
                cycles.add(loopsAround(walk, 0));
            }
            cycles.add(loopsAround(walk, walk.states().get(0).size() - 1));
            List<String> suffixes = Stream.of(
                            "",
                            sparing.foreignTo(second),
                            sparing.favourite(Gap.OTHER),
                            sparing.favourite(Gap.WORD),
                            "\n" + sparing.favourite(Gap.OTHER))
                    .distinct()
                    .toList();
            // A search may match at once where the first pump lacks the char before it.
            Stream<String> starts = needsSearch
                    ? Stream.of("", sparing.favourite(Gap.OTHER))
                    : prefixes.computeIfAbsent(List.of(first, kind), unseen -> walks.prefix(first, kind)).stream();
            // One text may suit several pairs of loops, which the report marks together.
            Object loops = cycles.size() > 1 ? List.of(innermost(first), innermost(second)) : needsSearch;
            starts.forEach(start -> {
                String prefix = start;
                while (prefix.endsWith(pump)) {
                    prefix = prefix.substring(0, prefix.length() - pump.length());
                }
                found.putIfAbsent(
                        List.of(prefix, pump, loops), new Suspect(prefix, pump, suffixes, cycles, needsSearch));
            });
        }

        /** The loops that one path of a walk never leaves. */
        private List<Node.Repeat> loopsAround(Walk walk, int path) {
            List<Node.Repeat> common =
                    positions.get(walk.states().get(0).get(path)).loops();
            for (List<Integer> states : walk.states()) {
                List<Span> own = positions.get(states.get(path)).loops().stream()
                        .map(Node::span)
                        .toList();
                common = common.stream()
                        .filter(loop -> own.contains(loop.span()))
                        .toList();
            }
            return common;
        }
    }
}
