package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.Expression;
import dk.brics.automaton.AutomatonMatcher;
import dk.brics.automaton.RunAutomaton;

/** dk.brics.automaton. It has no groups, replace or split, and its matcher cannot be reused. */
final class BricsSearcher implements Searcher {
    private final RunAutomaton automaton;
    private AutomatonMatcher matcher;

    BricsSearcher(Expression expression) {
        automaton = BricsAutomata.compile(expression);
        matcher = automaton.newMatcher("");
    }

    @Override
    public boolean matches(CharSequence text) {
        return automaton.run(text.toString());
    }

    @Override
    public boolean contains(CharSequence text) {
        return automaton.newMatcher(text).find();
    }

    @Override
    public void reset(CharSequence text) {
        matcher = automaton.newMatcher(text);
    }

    @Override
    public boolean find() {
        return matcher.find();
    }

    @Override
    public int start() {
        return matcher.start();
    }

    @Override
    public int end() {
        return matcher.end();
    }

    @Override
    public int groupCount() {
        return matcher.groupCount();
    }

    @Override
    public int start(int group) {
        return matcher.start(group);
    }

    @Override
    public int end(int group) {
        return matcher.end(group);
    }
}
