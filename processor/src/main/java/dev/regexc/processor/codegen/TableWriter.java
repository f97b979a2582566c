package dev.regexc.processor.codegen;

import dev.regexc.internal.table.Codes;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.automata.TaggedDfa.Move;
import dev.regexc.processor.plan.Actions;
import dev.regexc.processor.plan.Needle;
import dev.regexc.processor.plan.Prefilter;
import dev.regexc.processor.plan.Streaks;
import dev.regexc.processor.plan.Table;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out class maps, DFAs and prefilters as the numbers that the runtime reads. docs/architecture.md has the layouts. */
final class TableWriter {
    private record Action(int target, int streak, List<Move> moves) {}

    private TableWriter() {}

    static int[] classes(Partition alphabet) {
        NumberList out = new NumberList().add(alphabet.size(), 0, alphabet.classOf(0));
        int previous = 0;
        for (int start : alphabet.boundaries().toArray()) {
            if (alphabet.classOf(start) != alphabet.classOf(previous)) {
                out.add(start - previous, alphabet.classOf(start));
                previous = start;
            }
        }
        return out.toArray();
    }

    /** A class map in which the members have class 1. */
    static int[] members(CodePointSet set) {
        NumberList out = new NumberList().add(2, 0, 0);
        for (int range = 0, previous = 0; range < set.rangeCount(); range++) {
            out.add(set.first(range) - previous, 1, set.last(range) + 1 - set.first(range), 0);
            previous = set.last(range) + 1;
        }
        return out.toArray();
    }

    static int[] dfa(Table table, boolean accelerated) {
        TaggedDfa dfa = table.dfa();
        Streaks streaks = new Streaks(dfa);
        NumberList cells = new NumberList();
        NumberList actions = new NumberList();
        Map<Action, Integer> offsets = new HashMap<>();
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < dfa.columns(); column++) {
                int target = dfa.next(state, column);
                List<Move> moves = Actions.sequence(dfa.moves(state, column), dfa.slots());
                int streak = accelerated ? streaks.at(state, column) : 0;
                if (!moves.isEmpty() || streak > 0) {
                    int offset = offsets.computeIfAbsent(new Action(target, streak, moves), each -> add(each, actions));
                    cells.add(offset * Codes.TRANSITION_KINDS + Codes.TO_ACTION);
                } else if (target == state || target == state + 1) {
                    cells.add((target - state) * Codes.TRANSITION_KINDS + Codes.AHEAD);
                } else {
                    cells.add(target * Codes.TRANSITION_KINDS + Codes.TO_STATE);
                }
            }
        }
        NumberList out = new NumberList()
                .add(dfa.slots(), dfa.size() - TaggedDfa.FIRST_LIVE, table.firstIdle(), actions.size())
                .add(entry(table.starts().first()))
                .add(cells.toArray())
                .add(actions.toArray());
        table.starts().rows().forEach(row -> row.forEach(entry -> out.add(entry(entry))));
        return out.toArray();
    }

    private static int add(Action action, NumberList actions) {
        int offset = actions.size();
        actions.add(action.target, action.streak, action.moves.size());
        action.moves.forEach(move -> actions.add(move.target(), move.source() + 1));
        return offset;
    }

    private static int entry(StartTable.Entry entry) {
        return entry instanceof StartTable.Start start ? 2 * start.state() : 2 * ((StartTable.Row) entry).index() + 1;
    }

    static int[] finder(Prefilter prefilter) {
        Needle window = prefilter.window();
        int rarePlace = window.rarePlace().orElse(-1);
        NumberList out = new NumberList()
                .add(window.length(), window.buckets().size(), window.gram())
                .add(
                        rarePlace + 1,
                        rarePlace < 0 ? 0 : window.charsAt(rarePlace).first(0));
        NumberList probes = new NumberList();
        window.probes().ifPresent(chosen -> {
            chosen.places().forEach(probes::add);
            probes.add(chosen.kind());
            chosen.tests().forEach(probes::add);
        });
        out.add(probes.size()).add(probes.toArray());
        out.add(prefilter.before().size());
        List<CodePointSet> segments = new ArrayList<>();
        for (Prefilter.Segment segment : prefilter.before()) {
            boolean unread = segment.isBroad() && segment.maxLength() != Lengths.UNBOUNDED;
            out.add(2 * segment.maxLength() + (unread ? 1 : 0));
            segments.add(segment.chars());
        }
        List<CodePointSet> places = new ArrayList<>();
        for (int place = 0; place < window.length(); place++) {
            for (List<CodePointSet> bucket : window.buckets()) {
                places.add(bucket.get(place));
            }
        }
        Set<CodePointSet> all = new LinkedHashSet<>(places);
        all.addAll(segments);
        Partition alphabet = new Partition(all);
        out.add(alphabet.size());
        for (CodePointSet members : alphabet.members()) {
            long fits = bits(places, members.first(0));
            out.add((int) bits(segments, members.first(0)), (int) fits, (int) (fits >>> Integer.SIZE));
        }
        return out.add(classes(alphabet)).toArray();
    }

    /** A bit for each set that has a char. */
    private static long bits(List<CodePointSet> sets, int c) {
        long bits = 0;
        for (int i = 0; i < sets.size(); i++) {
            bits |= sets.get(i).contains(c) ? 1L << i : 0;
        }
        return bits;
    }
}
