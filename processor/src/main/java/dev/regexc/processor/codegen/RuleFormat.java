package dev.regexc.processor.codegen;

import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.RuleDfa;
import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.plan.LexerPlan;
import dev.regexc.processor.plan.SetPlan;
import dev.regexc.processor.plan.SievePlan;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The tables of sets and lexers as numbers. The runtime's RuleTable, Sieve and Rules read them in this order. */
final class RuleFormat {
    private final IntStream.Builder numbers = IntStream.builder();

    private RuleFormat() {}

    static int[] sieve(SievePlan sieve, SetPlan set) {
        Map<List<Integer>, Integer> outputs = new LinkedHashMap<>(Map.of(List.of(), 0));
        RuleFormat format = new RuleFormat();
        format.table(sieve.dfa(), marks -> outputs.computeIfAbsent(marks, m -> outputs.size()));
        format.numbers.add(state(sieve.dfa().start(0))).add(sieve.certain() ? 1 : 0);
        format.numbers.add(set.members().get(0).number());
        format.lists(List.copyOf(outputs.keySet()));
        format.lists(IntStream.range(0, set.constants())
                .mapToObj(member -> sieve.conditions().getOrDefault(member, List.of()))
                .toList());
        format.numbers.add(outputs.keySet().stream().flatMap(List::stream).reduce(set.constants(), Math::max));
        format.list(sieve.unseen());
        return format.numbers.build().toArray();
    }

    static int[] lexer(LexerPlan plan) {
        RuleDfa table = plan.table();
        RuleFormat format = new RuleFormat();
        format.table(table, rules -> rules.isEmpty() ? 0 : rules.get(0) + 1);
        format.list(IntStream.range(0, Math.max(1, table.contextSteps().size()))
                .mapToObj(context -> state(table.start(context)))
                .toList());
        format.lists(table.contextSteps());
        format.list(plan.loners().stream().map(loner -> loner.rule().number()).toList());
        List<BitSet> firsts = plan.loners().stream()
                .map(loner -> table.alphabet().classesOf(loner.first()))
                .toList();
        format.lists(IntStream.range(0, table.alphabet().size())
                .mapToObj(column -> IntStream.range(0, firsts.size())
                        .filter(loner -> firsts.get(loner).get(column))
                        .boxed()
                        .toList())
                .toList());
        format.numbers.add(plan.chained() ? 1 : 0);
        return format.numbers.build().toArray();
    }

    /** These tables step by code points, and so need no column for the second half of a pair. */
    private void table(RuleDfa table, ToIntFunction<List<Integer>> output) {
        Partition alphabet = table.alphabet();
        TaggedDfa dfa = table.dfa();
        int[] starts = alphabet.boundaries().toArray();
        numbers.add(1 + 2 * starts.length).add(alphabet.size());
        for (int i = 0; i < starts.length; i++) {
            numbers.add(starts[i] - (i == 0 ? 0 : starts[i - 1])).add(alphabet.classOf(starts[i]));
        }
        numbers.add(dfa.size() - TaggedDfa.FIRST_LIVE);
        int[] columns = IntStream.range(0, alphabet.columns())
                .filter(column -> column != alphabet.trailColumn())
                .toArray();
        // Targets and outputs each repeat more among themselves, so they pack better apart.
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column : columns) {
                numbers.add(state(dfa.next(state, column)));
            }
        }
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column : columns) {
                numbers.add(output.applyAsInt(table.reports(state, column)));
            }
        }
    }

    /** The dead state is 0, and the live ones follow. */
    private static int state(int state) {
        return state - TaggedDfa.DEAD;
    }

    private void lists(List<List<Integer>> lists) {
        numbers.add(lists.size());
        lists.forEach(this::list);
    }

    private void list(List<Integer> list) {
        numbers.add(list.size());
        list.forEach(numbers::add);
    }
}
