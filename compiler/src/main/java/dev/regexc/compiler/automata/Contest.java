package dev.regexc.compiler.automata;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Proves that a rule never wins in a lexer, by running the two DFAs side by side on every text that the rule reads. */
public final class Contest {
    private static final int WORK = 2_000_000;

    /** The chars that read best in a message come first. */
    private static final Comparator<Integer> LEGIBILITY = Comparator.<Integer, Boolean>comparing(
                    c -> c > '~' || c < ' ')
            .thenComparing(c -> !Character.isLetterOrDigit(c))
            .thenComparing(Comparator.naturalOrder());

    /**
     * How a rule loses.
     *
     * @param example a shortest text that the rule offers
     * @param winner a rule that beats it there
     * @param longer whether the winner takes more than the example, rather than as much
     * @param winners all the rules that beat it somewhere
     */
    public record Defeat(String example, int winner, boolean longer, SortedSet<Integer> winners) {}

    /** A state, context or column of the lexer, and one of the rule. */
    private record Pair(int lexer, int rule) {}

    /** The last step of a shortest text that leads to a pair of states. */
    private record Step(Pair from, int codePoint) {}

    private final RuleDfa lexer;

    /** The states from which the lexer can stop without another report. */
    private final BitSet mayStop;

    /** Takes a DFA that reports the first of the rules that offer a token. */
    public Contest(RuleDfa lexer) {
        this.lexer = lexer;
        this.mayStop = lexer.statesBefore(
                edge -> lexer.target(edge) == TaggedDfa.DEAD
                        && lexer.moves(edge).isEmpty(),
                edge -> lexer.moves(edge).isEmpty());
        mayStop.set(TaggedDfa.DEAD);
    }

    /**
     * Nothing if the rule may win, never offers anything, or is too much work.
     *
     * @param own reports the rule at least wherever its offer ends
     */
    public Optional<Defeat> defeatOf(int rule, RuleDfa own) {
        // Most rules win on a text made of one char from each of their own classes, which is far less to try.
        return defeatOn(IntStream.of(own.alphabet().samples()), rule, own).flatMap(sofar -> {
            IntStream all = lexer.alphabet().refine(own.alphabet()).boundaries();
            return defeatOn(IntStream.concat(all, IntStream.of(' ', '0', 'a')), rule, own);
        });
    }

    /** The rule's defeat on the texts that consist of some code points. */
    private Optional<Defeat> defeatOn(IntStream codePoints, int rule, RuleDfa own) {
        return Budget.attempt(() -> play(rule, own, columns(codePoints, own), new Budget(WORK)))
                .flatMap(defeat -> defeat);
    }

    private Optional<Defeat> play(int rule, RuleDfa own, Map<Pair, Integer> columns, Budget budget) {
        Interner<Pair> states = starts(own, columns, budget);
        columns.put(new Pair(lexer.alphabet().endColumn(), own.alphabet().endColumn()), -1);
        Map<Pair, Step> steps = new HashMap<>();
        SortedSet<Integer> winners = new TreeSet<>();
        Defeat defeat = null;
        for (int id = 0; id < states.size(); id++) {
            budget.spend(columns.size());
            Pair state = states.get(id);
            for (var entry : columns.entrySet()) {
                Pair column = entry.getKey();
                Pair next = new Pair(
                        lexer.dfa().next(state.lexer, column.lexer), own.dfa().next(state.rule, column.rule));
                if (!own.dfa().moves(state.rule, column.rule).isEmpty()) {
                    List<Integer> heard = lexer.reports(state.lexer, column.lexer);
                    boolean longer = heard.isEmpty() || heard.get(0) >= rule;
                    if (longer && mayStop.get(next.lexer)) {
                        return Optional.empty();
                    }
                    int winner = longer ? nextReport(next.lexer) : heard.get(0);
                    if (winner != rule) {
                        winners.add(winner);
                        defeat = defeat != null ? defeat : new Defeat(text(state, steps), winner, longer, winners);
                    }
                }
                int known = states.size();
                if (next.rule >= TaggedDfa.FIRST_LIVE && states.idOf(next) == known) {
                    steps.put(next, new Step(state, entry.getValue()));
                }
            }
        }
        return Optional.ofNullable(defeat);
    }

    /** The most legible of some code points for each pair of classes. */
    private Map<Pair, Integer> columns(IntStream codePoints, RuleDfa own) {
        Map<Pair, Integer> columns = new LinkedHashMap<>();
        codePoints
                .boxed()
                .sorted(LEGIBILITY)
                .forEach(c -> columns.putIfAbsent(
                        new Pair(lexer.alphabet().classOf(c), own.alphabet().classOf(c)), c));
        return columns;
    }

    private Interner<Pair> starts(RuleDfa own, Map<Pair, Integer> columns, Budget budget) {
        Interner<Pair> starts = new Interner<>();
        Interner<Pair> contexts = new Interner<>();
        contexts.idOf(new Pair(Contexts.INITIAL, Contexts.INITIAL));
        for (int id = 0; id < contexts.size(); id++) {
            budget.spend(columns.size());
            Pair context = contexts.get(id);
            starts.idOf(new Pair(lexer.start(context.lexer), own.start(context.rule)));
            for (Pair column : columns.keySet()) {
                contexts.idOf(new Pair(
                        lexer.nextContext(context.lexer, column.lexer), own.nextContext(context.rule, column.rule)));
            }
        }
        return starts;
    }

    /** A state that cannot stop without a report makes one if the text ends there. */
    private int nextReport(int state) {
        return lexer.reports(state, lexer.alphabet().endColumn()).get(0);
    }

    private static String text(Pair state, Map<Pair, Step> steps) {
        StringBuilder reversed = new StringBuilder();
        for (Step step = steps.get(state); step != null; step = steps.get(step.from)) {
            reversed.appendCodePoint(step.codePoint);
        }
        return reversed.reverse().toString();
    }
}
