package dev.regexc.processor.codegen;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.plan.LiteralFilter;
import dev.regexc.processor.plan.Prefilter;
import dev.regexc.processor.plan.Table;
import dev.regexc.processor.plan.WindowFilter;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lays out each part of a plan as the natural numbers that the runtime reads. Released classes hold these, so a change
 * needs a new {@link #VERSION}, and the runtime must go on reading the old ones.
 */
final class Format {
    static final int VERSION = 1;

    /** How many chars get their class from one array: those of the Latin, Greek, Cyrillic, Hebrew and Arabic scripts. */
    static final int DIRECT_CHARS = 0x800;

    private static final int WORD_BOUNDARY = 9;

    private final IntStream.Builder out = IntStream.builder();

    private Format() {}

    static int[] directClasses(Alphabet alphabet) {
        return IntStream.range(0, DIRECT_CHARS).map(alphabet::classOf).toArray();
    }

    static int[] otherClasses(Alphabet alphabet) {
        Format format = new Format().add(DIRECT_CHARS, alphabet.classOf(DIRECT_CHARS));
        int previous = DIRECT_CHARS;
        for (int start : alphabet.boundaries().filter(c -> c > DIRECT_CHARS).toArray()) {
            if (alphabet.classOf(start) != alphabet.classOf(previous)) {
                format.add(start - previous, alphabet.classOf(start));
                previous = start;
            }
        }
        return format.numbers();
    }

    static int[] transitions(Dfa dfa) {
        return IntStream.range(0, dfa.size() * dfa.columns())
                .map(i -> dfa.next(i / dfa.columns(), i % dfa.columns()))
                .toArray();
    }

    static int[] header(Table table) {
        return new int[] {table.dfa().slots(), table.actions().registers(), table.firstIdle()};
    }

    static int[] starts(StartTable starts) {
        Format format = new Format().add(entry(starts.first()));
        starts.rows().forEach(row -> row.forEach(entry -> format.add(entry(entry))));
        return format.numbers();
    }

    private static int entry(StartTable.Entry entry) {
        return entry instanceof StartTable.Start start ? 2 * start.state() : 2 * ((StartTable.Row) entry).index() + 1;
    }

    static int[] nfa(Nfa nfa, int groupCount, Alphabet alphabet) {
        List<CodePointSet> sets = nfa.allSets();
        Format format = new Format().add(2 * (groupCount + 1), nfa.start(), sets.size());
        sets.forEach(set -> format.addSet(alphabet.classesOf(set)));
        format.add(nfa.assertions().size());
        for (Node assertion : nfa.assertions()) {
            if (assertion instanceof Node.WordBoundary b) {
                int kind = WORD_BOUNDARY + bit(b.negated());
                format.add(kind, sets.indexOf(b.word()), sets.indexOf(b.bases()), sets.indexOf(b.marks()));
            } else {
                format.add(code(((Node.Anchor) assertion).kind()), 0, 0, 0);
            }
        }
        format.add(nfa.lookarounds().size());
        for (Nfa.Lookaround look : nfa.lookarounds()) {
            int scope = bit(look.scope().inLookahead()) + 2 * bit(look.scope().inLookbehind());
            format.add(look.start(), bit(look.behind()), limit(look.maxLength()), bit(look.captures()), scope);
        }
        format.add(nfa.size());
        for (int id = 1; id < nfa.size(); id++) {
            Nfa.State state = nfa.state(id);
            int arg = state.kind() == Nfa.Kind.SPLIT ? target(id, state.arg()) : state.arg();
            format.add(code(state.kind()), arg, target(id, state.next()));
        }
        return format.numbers();
    }

    private static int code(Nfa.Kind kind) {
        return switch (kind) {
            case MATCH -> 0;
            case CHARS -> 1;
            case SPLIT -> 2;
            case SAVE -> 3;
            case ASSERT -> 4;
            case LOOK -> 5;
            case LOOK_NOT -> 6;
        };
    }

    private static int code(Node.Anchor.Kind kind) {
        return switch (kind) {
            case TEXT_START -> 0;
            case TEXT_END -> 1;
            case LAST_LINE_END -> 2;
            case UNIX_LAST_LINE_END -> 3;
            case LINE_START -> 4;
            case UNIX_LINE_START -> 5;
            case LINE_END -> 6;
            case UNIX_LINE_END -> 7;
            case PREVIOUS_MATCH_END -> 8;
        };
    }

    private static int target(int from, int to) {
        return to == Nfa.MATCH ? 0 : to >= from ? 2 * (to - from) + 1 : 2 * (from - to);
    }

    static int[] prefilter(Optional<Prefilter> prefilter, Alphabet alphabet) {
        Format format = new Format();
        if (prefilter.isEmpty()) {
            format.add(0);
        } else if (prefilter.get() instanceof LiteralFilter filter) {
            format.add(1, filter.literal().length())
                    .add(filter.literal().chars().toArray());
            format.add(filter.rarest(), filter.before().size());
            filter.before().forEach(part -> format.add(limit(part.maxLength())).addSet(alphabet.classesOf(part.set())));
        } else if (prefilter.get() instanceof WindowFilter filter) {
            int[] places = new int[alphabet.size()];
            for (int i = 0; i < filter.sets().size(); i++) {
                int place = 1 << i;
                alphabet.classesOf(filter.sets().get(i)).stream().forEach(charClass -> places[charClass] |= place);
            }
            format.add(2, filter.sets().size(), filter.gram()).add(places);
        }
        return format.numbers();
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }

    /** A length that no text can exceed by much is as good as none, and keeps every number small enough to pack. */
    private static int limit(int length) {
        return length >= Lengths.UNBOUNDED / 4 ? 0 : length + 1;
    }

    private void addSet(BitSet set) {
        add((int) set.stream().filter(i -> !set.get(i + 1)).count());
        for (int end = 0, start = set.nextSetBit(0); start >= 0; start = set.nextSetBit(end)) {
            add(start - end);
            end = set.nextClearBit(start);
            add(end - start);
        }
    }

    private Format add(int... values) {
        for (int value : values) {
            out.add(value);
        }
        return this;
    }

    private int[] numbers() {
        return out.build().toArray();
    }
}
