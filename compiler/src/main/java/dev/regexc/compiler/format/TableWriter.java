package dev.regexc.compiler.format;

import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.StartTable;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.compiler.plan.Actions;
import dev.regexc.compiler.plan.Actions.Action;
import dev.regexc.compiler.plan.PrefilterPlan;
import dev.regexc.compiler.plan.PrefilterWindow;
import dev.regexc.compiler.plan.Table;
import dev.regexc.compiler.plan.VectorScanPlan;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Lays out class maps, DFAs and prefilters as {@link Layout} describes them. */
final class TableWriter {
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

    static int[] dfa(Table table, Partition alphabet) {
        TaggedDfa dfa = table.dfa();
        int columns = dfa.columns();
        Map<Action, Integer> offsets = new LinkedHashMap<>();
        int size = Layout.DFA_ACTIONS;
        for (Action action : table.actions()) {
            offsets.put(action, size);
            size += action.size();
        }
        int startRows = size;
        int firstState = startRows + table.starts().rows().size() * columns;
        IntUnaryOperator row = state -> state < TaggedDfa.FIRST_LIVE
                ? finalState(state)
                : firstState + (state - TaggedDfa.FIRST_LIVE) * columns;
        ToIntFunction<StartTable.Entry> start = entry -> entry instanceof StartTable.Start known
                ? row.applyAsInt(known.state())
                : startRows + ((StartTable.Row) entry).index() * columns;

        int[] out = new int[row.applyAsInt(dfa.size())];
        for (int c = 0; c < Layout.LATIN_1; c++) {
            out[c] = alphabet.classOf(c);
        }
        out[Layout.DFA_COLUMNS] = columns;
        out[Layout.DFA_SLOTS] = dfa.slots();
        out[Layout.DFA_FIRST_STATE] = firstState;
        out[Layout.DFA_FIRST_BUSY] = row.applyAsInt(table.firstBusy());
        out[Layout.DFA_START] = start.applyAsInt(table.starts().first());
        offsets.forEach((action, offset) -> write(action, row.applyAsInt(action.target()), out, offset));
        int at = startRows;
        for (List<StartTable.Entry> entries : table.starts().rows()) {
            for (StartTable.Entry entry : entries) {
                out[at++] = start.applyAsInt(entry);
            }
        }
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < columns; column++) {
                out[at++] = Actions.of(dfa, state, column)
                        .map(offsets::get)
                        .orElse(row.applyAsInt(dfa.next(state, column)));
            }
        }
        return out;
    }

    private static int finalState(int state) {
        return state == TaggedDfa.ACCEPT ? Layout.ACCEPT : state == TaggedDfa.DEAD ? Layout.DEAD : Layout.QUIT;
    }

    private static void write(Action action, int target, int[] out, int offset) {
        out[offset + Layout.ACTION_TARGET] = target;
        out[offset + Layout.ACTION_STORES] = action.stores().get(0);
        out[offset + Layout.ACTION_STORES + 1] = action.stores().get(1);
        out[offset + Layout.ACTION_MOVE_COUNT] = action.moves().size();
        int at = offset + Layout.ACTION_MOVES;
        for (Move move : action.moves()) {
            out[at++] = move.target();
            out[at++] = switch (move.source()) {
                case Move.POSITION -> Layout.FROM_POSITION;
                case Move.UNSET -> Layout.FROM_UNSET;
                default -> Layout.FROM_REGISTER + move.source();
            };
        }
    }

    static int[] prefilter(PrefilterPlan prefilter) {
        PrefilterWindow window = prefilter.window();
        SectionWriter out = new SectionWriter()
                .put(Layout.WINDOW_LENGTH, window.length())
                .put(Layout.WINDOW_BUCKETS, window.buckets().size())
                .put(Layout.WINDOW_IS_MATCH, prefilter.isMatch() ? 1 : 0)
                .put(Layout.WINDOW_GRAM, window.gram());
        window.rarePlace()
                .ifPresent(place -> out.put(
                        Layout.WINDOW_RARE_CHAR, place, window.charsAt(place).first(0)));
        window.scan()
                .ifPresent(scan -> out.put(Layout.SCAN_PLACES, scan.places())
                        .put(
                                scan.kind() == VectorScanPlan.Kind.RANGES ? Layout.SCAN_RANGES : Layout.SCAN_KEYS,
                                scan.tests()));
        NumberList lengths = new NumberList();
        List<CodePointSet> segments = new ArrayList<>();
        for (PrefilterPlan.Segment segment : prefilter.before()) {
            lengths.add(segment.isWorthReading() ? segment.maxLength() : -segment.maxLength());
            segments.add(segment.chars());
        }
        List<CodePointSet> places = new ArrayList<>();
        for (int place = 0; place < window.length(); place++) {
            for (List<CodePointSet> bucket : window.buckets()) {
                places.add(bucket.get(place));
            }
        }
        long[] placeBits = bitsOfChars(places);
        return out.put(Layout.SEGMENT_LENGTHS, lengths.toArray())
                .put(Layout.SEGMENTS_OF_CHAR, segments.isEmpty() ? new int[0] : shifted(bitsOfChars(segments), 0))
                .put(Layout.LOW_PLACES_OF_CHAR, shifted(placeBits, 0))
                .put(Layout.HIGH_PLACES_OF_CHAR, shifted(placeBits, Integer.SIZE))
                .toArray();
    }

    /** For the entries that {@link Layout#SEGMENTS_OF_CHAR} describes, a bit for each set that has such a char. */
    private static long[] bitsOfChars(List<CodePointSet> sets) {
        long[] bits = new long[2 * Layout.LATIN_1];
        for (int i = 0; i < sets.size(); i++) {
            CodePointSet set = sets.get(i);
            for (int range = 0; range < set.rangeCount(); range++) {
                // One round of the low bytes is enough.
                int last = Math.min(set.last(range), Math.max(set.first(range), Layout.LATIN_1) + Layout.LATIN_1);
                for (int c = set.first(range); c <= last; c++) {
                    bits[c < Layout.LATIN_1 ? c : Layout.LATIN_1 + c % Layout.LATIN_1] |= 1L << i;
                }
            }
        }
        boolean alike =
                Arrays.stream(bits, Layout.LATIN_1, bits.length).distinct().count() == 1;
        return alike ? Arrays.copyOf(bits, Layout.LATIN_1 + 1) : bits;
    }

    private static int[] shifted(long[] numbers, int bits) {
        return Arrays.stream(numbers)
                .mapToInt(number -> (int) (number >>> bits))
                .toArray();
    }
}
