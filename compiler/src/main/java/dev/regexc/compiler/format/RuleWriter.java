package dev.regexc.compiler.format;

import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.RuleDfa;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.plan.LexerPlan;
import dev.regexc.compiler.plan.SetPlan;
import dev.regexc.compiler.plan.SievePlan;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the tables of sets and lexers, as {@link Layout} describes them. */
public final class RuleWriter {
    private RuleWriter() {}

    public static int[] sieve(SievePlan sieve, SetPlan set) {
        Map<List<Integer>, Integer> outputs = new LinkedHashMap<>(Map.of(List.of(), 0));
        return table(sieve.dfa(), marks -> outputs.computeIfAbsent(marks, m -> outputs.size()))
                .put(Layout.RULE_STARTS, state(sieve.dfa().start(0)))
                .put(Layout.SIEVE_CERTAIN, sieve.certain() ? 1 : 0)
                .putLists(Layout.SIEVE_OUTPUTS, outputs.keySet())
                .putLists(
                        Layout.SIEVE_CONDITIONS,
                        IntStream.range(0, set.constants())
                                .mapToObj(member -> sieve.conditions().getOrDefault(member, List.of()))
                                .toList())
                .put(
                        Layout.SIEVE_LAST_MARK,
                        outputs.keySet().stream().flatMap(List::stream).reduce(set.constants(), Math::max))
                .put(Layout.SIEVE_UNSEEN, sieve.unseen())
                .toArray();
    }

    public static int[] lexer(LexerPlan plan) {
        RuleDfa table = plan.table();
        List<List<Integer>> lonersByClass = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(table.alphabet().size())
                .toList();
        for (int i = 0; i < plan.loners().size(); i++) {
            int loner = i;
            table.alphabet().classesOf(plan.loners().get(i).first()).stream()
                    .forEach(column -> lonersByClass.get(column).add(loner));
        }
        int[] starts = IntStream.range(0, Math.max(1, table.contextSteps().size()))
                .map(context -> state(table.start(context)))
                .toArray();
        return table(table, rules -> rules.isEmpty() ? 0 : rules.get(0) + 1)
                .put(Layout.RULE_STARTS, starts)
                .putLists(Layout.LEXER_CONTEXT_STEPS, table.contextSteps())
                .put(
                        Layout.LEXER_LONERS,
                        plan.loners().stream()
                                .map(loner -> loner.rule().number())
                                .toList())
                .putLists(Layout.LEXER_LONERS_BY_CLASS, lonersByClass)
                .put(Layout.LEXER_CHAINED, plan.chained() ? 1 : 0)
                .toArray();
    }

    /** These tables step by code points, and so need no column for the second half of a pair. */
    private static SectionWriter table(RuleDfa table, ToIntFunction<List<Integer>> output) {
        Partition alphabet = table.alphabet();
        TaggedDfa dfa = table.dfa();
        NumberList targets = new NumberList();
        NumberList outputs = new NumberList();
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < alphabet.columns(); column++) {
                if (column != alphabet.trailColumn()) {
                    targets.add(state(dfa.next(state, column)));
                    outputs.add(output.applyAsInt(table.reports(state, column)));
                }
            }
        }
        return new SectionWriter()
                .put(Layout.RULE_CLASSES, TableWriter.classes(alphabet))
                .put(Layout.RULE_TARGETS, targets.toArray())
                .put(Layout.RULE_OUTPUTS, outputs.toArray());
    }

    /** The dead state is 0, and the live ones follow. */
    private static int state(int state) {
        return state - TaggedDfa.DEAD;
    }
}
