package dev.regexc.cli;

import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A DFA as a textbook draws it: one edge for all the classes between two states, and no dead state. */
final class DfaDrawing {
    private DfaDrawing() {}

    static String of(TaggedDfa dfa, Partition alphabet, ParsedPattern pattern) {
        List<CodePointSet> members = alphabet.members();
        Digraph<Integer> graph = new Digraph<>(pattern.text());
        return graph.draw(dfa.start(), state -> {
            if (dfa.next(state, alphabet.endColumn()) == TaggedDfa.ACCEPT) {
                graph.accepting(state);
            }
            Map<Integer, CodePointSet> edges = new LinkedHashMap<>();
            for (int column = 0; column < alphabet.size(); column++) {
                edges.merge(dfa.next(state, column), members.get(column), CodePointSet::union);
            }
            edges.remove(TaggedDfa.DEAD);
            edges.forEach((target, set) -> graph.edge(state, target, Labels.of(set)));
        });
    }
}
