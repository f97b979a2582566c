package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.Dfa.Move;
import dev.regexc.processor.plan.Shortcut.Edge;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses the states of a DFA that get a {@link Shortcut}. Each costs a mispredicted branch where the text varies. */
final class Shortcuts {
    /** Keeps a generated loop well below the size that HotSpot refuses to compile. */
    private static final int MAX_STATES = 48;

    private static final int MAX_EDGES = 3;
    private static final int MAX_MOVES = 4;

    /** A loop is wide if no more than this share of ordinary text leaves it. */
    private static final double WIDE = 0.08;

    /** Somewhat less than the share of letters in ordinary text. */
    private static final double LETTERS = 0.5;

    private static final CodePointSet SURROGATES = CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    private static final CodePointSet PAIRS = CodePointSet.BMP.complement().union(SURROGATES);

    private static final CodePointSet NO_EDGE = CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_CODE_POINT);

    /** Edges on these mostly lead to the states that {@code $} needs, which are not worth any code. */
    private static final CodePointSet LINE_ENDS = CodePointSet.of('\n', '\r', 0x85, 0x2028, 0x2029);

    private final Dfa dfa;
    private final Alphabet alphabet;
    private final List<CodePointSet> members;

    Shortcuts(Dfa dfa, Alphabet alphabet) {
        this.dfa = dfa;
        this.alphabet = alphabet;
        this.members = alphabet.members();
    }

    /**
     * A search meets all kinds of text, so it gets only scans, and only where runs are long.
     *
     * @param filtered whether a prefilter keeps most of the text away, which makes a run of letters likely to be long
     */
    List<Shortcut> forSearch(boolean filtered) {
        return IntStream.range(Dfa.FIRST_LIVE, dfa.size())
                .filter(this::loopsOnItself)
                .mapToObj(state -> new Shortcut(state, loop(state), List.of()))
                .filter(scan -> isWide(scan.loop())
                        || (filtered && !dfa.isIdle(scan.state()) && Frequencies.of(scan.loop()) > LETTERS))
                .limit(MAX_STATES)
                .toList();
    }

    /**
     * Text that is taken apart mostly has the pattern's shape, so the paths from the start become code. Without a loop
     * the match is short, and the table is as good.
     */
    List<Shortcut> forMatch() {
        List<Shortcut> order = new ArrayList<>();
        BitSet seen = new BitSet();
        if (dfa.start() >= Dfa.FIRST_LIVE) {
            visit(dfa.start(), seen, order);
        }
        Collections.reverse(order);
        order.removeIf(shortcut -> shortcut.loop().isEmpty() && shortcut.edges().isEmpty());
        return order.stream().allMatch(shortcut -> shortcut.loop().isEmpty()) ? List.of() : order;
    }

    /** In reverse postorder, a state is followed by the successor that was visited last. */
    private void visit(int state, BitSet seen, List<Shortcut> postorder) {
        seen.set(state);
        List<Edge> edges = edges(state);
        for (Edge edge : edges) {
            if (!seen.get(edge.target()) && seen.cardinality() < MAX_STATES) {
                visit(edge.target(), seen, postorder);
            }
        }
        postorder.add(new Shortcut(state, loop(state), edges));
    }

    private static boolean isWide(CodePointSet loop) {
        return Frequencies.of(CodePointSet.BMP.minus(loop)) < WIDE;
    }

    private boolean loopsOnItself(int state) {
        return IntStream.range(0, alphabet.size()).anyMatch(column -> dfa.next(state, column) == state);
    }

    private CodePointSet loop(int state) {
        List<Edge> loops = transitions(state).stream()
                .filter(edge -> edge.target() == state)
                .toList();
        if (loops.size() != 1 || !loops.get(0).moves().isEmpty()) {
            return CodePointSet.EMPTY;
        }
        CodePointSet set = loops.get(0).chars();
        boolean passesPairs = PAIRS.minus(set).isEmpty() && dfa.next(state, alphabet.trailColumn()) == state;
        return passesPairs ? set.intersect(CodePointSet.BMP) : set.minus(PAIRS);
    }

    /** Code may test for an edge by looking up its target, so that must tell it from the others. */
    private List<Edge> edges(int state) {
        List<Edge> all = transitions(state);
        List<Edge> likely = all.stream()
                .filter(edge -> edge.target() != state && isSimple(edge.moves()))
                .filter(edge -> all.stream()
                                .filter(other -> other.target() == edge.target())
                                .count()
                        == 1)
                .map(edge -> new Edge(edge.chars().minus(NO_EDGE), edge.target(), edge.moves()))
                .filter(edge -> !edge.chars().minus(LINE_ENDS).isEmpty())
                .sorted(Comparator.comparingDouble(edge -> Frequencies.of(edge.chars())))
                .toList();
        return likely.subList(Math.max(0, likely.size() - MAX_EDGES), likely.size());
    }

    private static boolean isSimple(List<Move> moves) {
        return moves.size() <= MAX_MOVES && moves.stream().allMatch(move -> move.source() == Move.POSITION);
    }

    /** The transitions to live states, each with all the code points that take it. */
    private List<Edge> transitions(int state) {
        record Effect(int target, List<Move> moves) {}
        Map<Effect, CodePointSet.Builder> sets = new LinkedHashMap<>();
        for (int column = 0; column < alphabet.size(); column++) {
            if (dfa.next(state, column) >= Dfa.FIRST_LIVE) {
                Effect effect = new Effect(dfa.next(state, column), dfa.moves(state, column));
                sets.computeIfAbsent(effect, e -> new CodePointSet.Builder()).add(members.get(column));
            }
        }
        List<Edge> edges = new ArrayList<>();
        sets.forEach((effect, set) -> edges.add(new Edge(set.build(), effect.target, effect.moves)));
        return edges;
    }
}
