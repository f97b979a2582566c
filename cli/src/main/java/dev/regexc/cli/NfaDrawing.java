package dev.regexc.cli;

import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.syntax.ParsedPattern;

/** An NFA with a solid edge for each character and a dashed one for each choice, group bound and test. */
final class NfaDrawing {
    /** The body of a lookaround shares the pattern's final state, but reads better with one of its own. */
    private record Place(int state, boolean inLookaround) {}

    private final Nfa nfa;
    private final GroupNames groups;
    private final Digraph<Place> graph;

    private NfaDrawing(Nfa nfa, ParsedPattern pattern) {
        this.nfa = nfa;
        this.groups = new GroupNames(pattern);
        this.graph = new Digraph<>(pattern.text());
    }

    static String of(Nfa nfa, ParsedPattern pattern) {
        NfaDrawing drawing = new NfaDrawing(nfa, pattern);
        return drawing.graph.draw(drawing.place(nfa.start(), false), drawing::addEdges);
    }

    /** Passes over the bounds of group 0, which every pattern has. */
    private Place place(int id, boolean inLookaround) {
        Nfa.State state = nfa.state(id);
        return state.kind() == Nfa.Kind.SAVE && state.arg() < 2
                ? place(state.next(), inLookaround)
                : new Place(id, inLookaround);
    }

    private void addEdges(Place from) {
        Nfa.State state = nfa.state(from.state());
        if (state.kind() == Nfa.Kind.MATCH) {
            graph.accepting(from);
            return;
        }
        int arg = state.arg();
        Place next = place(state.next(), from.inLookaround());
        switch (state.kind()) {
            case CHARS -> graph.edge(from, next, Labels.of(nfa.sets().get(arg)));
            case CHARS_BEHIND ->
                graph.edge(from, next, "back over " + Labels.of(nfa.sets().get(arg)));
            case RUN -> {
                Nfa.Run run = nfa.runs().get(arg);
                String count = "{" + run.min() + "," + (run.max() == Integer.MAX_VALUE ? "" : run.max()) + "}";
                String greed = run.greed() == Nfa.Greed.LAZY ? "?" : run.greed() == Nfa.Greed.POSSESSIVE ? "+" : "";
                graph.edge(from, next, Labels.of(run.set()) + count + greed);
            }
            case SPLIT -> {
                graph.dashedEdge(from, next, "1st");
                graph.dashedEdge(from, place(arg, from.inLookaround()), "2nd");
            }
            case SAVE ->
                graph.dashedEdge(from, next, (arg % 2 == 0 ? "open " : "close ") + groups.nameOrNumber(arg / 2));
            case ASSERT ->
                graph.dashedEdge(from, next, Outline.leaf(nfa.assertions().get(arg)));
            default -> {
                Nfa.Lookaround body = nfa.lookarounds().get(arg);
                String test = Outline.lookaround(body.behind(), state.kind() == Nfa.Kind.LOOK_NOT);
                graph.dashedEdge(from, next, test + " state " + graph.number(place(body.start(), true)));
            }
        }
    }
}
