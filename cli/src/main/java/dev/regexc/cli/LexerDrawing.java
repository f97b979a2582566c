package dev.regexc.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.automata.RuleDfa;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.plan.LexerPlan;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A lexer's DFA without its dead state. Beside each state where a token may end stands the rule that wins there. */
final class LexerDrawing {
    private final RuleDfa table;
    private final List<CodePointSet> classes;
    private final Map<Integer, String> names;
    private final Digraph<Integer> graph;

    private LexerDrawing(LexerPlan plan) {
        table = plan.table();
        classes = table.alphabet().members();
        names = plan.rules().stream().collect(toMap(Member::number, Member::name));
        graph = new Digraph<>(plan.rules().stream()
                .map(rule -> rule.name() + "=" + rule.plan().pattern().text())
                .collect(joining("  ")));
    }

    static String of(LexerPlan plan) {
        LexerDrawing drawing = new LexerDrawing(plan);
        drawing.addEntries();
        return drawing.graph.draw(plan.table().start(0), drawing::describe);
    }

    /** Each further start state is labelled with a shortest text that leads to it. Contexts are in breadth-first order. */
    private void addEntries() {
        graph.number(table.start(0));
        Set<Integer> drawn = new HashSet<>(Set.of(table.start(0), TaggedDfa.DEAD));
        List<String> examples = new ArrayList<>(List.of(""));
        for (int context = 0; context < table.contextSteps().size(); context++) {
            if (drawn.add(table.start(context))) {
                graph.entry(table.start(context), "as after " + Quoted.of(examples.get(context)));
            }
            for (int column = 0; column < classes.size(); column++) {
                if (table.contextSteps().get(context).get(column) == examples.size()) {
                    examples.add(examples.get(context) + Character.toString(sample(classes.get(column))));
                }
            }
        }
    }

    private static int sample(CodePointSet set) {
        CodePointSet visible = set.intersect(CodePointSet.range(' ', '~'));
        return (visible.isEmpty() ? set : visible).first(0);
    }

    private void describe(int state) {
        Map<Integer, CodePointSet> edges = new LinkedHashMap<>();
        Map<Integer, CodePointSet> winners = new TreeMap<>();
        for (int column = 0; column < classes.size(); column++) {
            CodePointSet next = classes.get(column);
            edges.merge(table.dfa().next(state, column), next, CodePointSet::union);
            table.reports(state, column).forEach(rule -> winners.merge(rule, next, CodePointSet::union));
        }
        List<Integer> atEnd = table.reports(state, table.alphabet().endColumn());
        atEnd.forEach(rule -> winners.putIfAbsent(rule, CodePointSet.EMPTY));
        if (!winners.isEmpty()) {
            graph.accepting(state);
            graph.note(
                    state,
                    winners.entrySet().stream()
                            .map(winner -> names.get(winner.getKey())
                                    + condition(winner.getValue(), atEnd.contains(winner.getKey())))
                            .toList());
        }
        edges.remove(TaggedDfa.DEAD);
        edges.forEach((target, set) -> graph.edge(state, target, Labels.of(set)));
    }

    private static String condition(CodePointSet next, boolean atEnd) {
        if (next.isEmpty()) {
            return " at the end";
        }
        return atEnd && next.equals(CodePointSet.ALL)
                ? ""
                : " before " + Labels.of(next) + (atEnd ? " or the end" : "");
    }
}
