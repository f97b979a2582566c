package dev.regexc.cli;

import dev.regexc.cli.text.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes an automaton in Graphviz's DOT language. States are numbered from 0, in the order they are reached. */
final class Digraph<S> {
    /** Graphviz refuses a very long string, and a long title makes the picture wide. */
    private static final int MAX_TITLE = 100;

    private final StringBuilder dot = new StringBuilder();
    private final List<S> states = new ArrayList<>();
    private final Map<S, Integer> numbers = new HashMap<>();

    Digraph(String title) {
        boolean cut = title.codePointCount(0, title.length()) > MAX_TITLE;
        String shown = cut ? title.substring(0, title.offsetByCodePoints(0, MAX_TITLE)) + "..." : title;
        dot.append("""
                digraph {
                  rankdir=LR
                  label=%s
                  labelloc=t
                  fontname=monospace
                  node [shape=circle, fontname="sans-serif"]
                  edge [fontname=monospace]
                  start [shape=point]
                  start -> 0
                """.formatted(quote(Quoted.visible(shown))));
    }

    /** @param describe is called once for each state reached, to add its edges */
    String draw(S start, Consumer<S> describe) {
        for (int done = number(start); done < states.size(); done++) {
            describe.accept(states.get(done));
        }
        return dot + "}\n";
    }

    /** A state's number in the picture. To ask for it is to have the state drawn. */
    int number(S state) {
        if (numbers.putIfAbsent(state, states.size()) == null) {
            states.add(state);
        }
        return numbers.getOrDefault(state, 0);
    }

    void accepting(S state) {
        dot.append("  %s [shape=doublecircle]\n".formatted(number(state)));
    }

    /** Writes lines of text beside a state. */
    void note(S state, List<String> lines) {
        dot.append("  %s [xlabel=%s]\n"
                .formatted(number(state), quote(String.join("\n", lines)).replace("\n", "\\n")));
    }

    /** One more state to start in. */
    void entry(S state, String label) {
        dot.append("  start -> %s [label=%s]\n".formatted(number(state), quote(label)));
    }

    /** An edge that reads a character. */
    void edge(S from, S to, String label) {
        dot.append("  %s -> %s [label=%s]\n".formatted(number(from), number(to), quote(label)));
    }

    /** An edge that reads nothing. */
    void dashedEdge(S from, S to, String label) {
        dot.append("  %s -> %s [label=%s, style=dashed]\n".formatted(number(from), number(to), quote(label)));
    }

    /** Graphviz gives a meaning to backslashes and to HTML entities even in a quoted string. */
    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
