package dev.regexc.internal.legacy;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Turns an NFA of format 1 into a program of format 2, state for state, and serves its tables likewise. The two formats agree on the codes
 * of traits and anchors. The program has none of the guards and runs that the processor writes today.
 */
public final class Format1 implements IntFunction<int[]> {
    /** The kinds of state. State 0 is the match, and the kind after these is a negated lookaround. */
    private static final int CHARS = 1;

    private static final int SPLIT = 2;
    private static final int SAVE = 3;
    private static final int ASSERT = 4;
    private static final int LOOK = 5;

    /** How many numbers an assertion, a lookaround and a state have. */
    private static final int ASSERTION_SIZE = 4;

    private static final int LOOKAROUND_SIZE = 5;
    private static final int STATE_SIZE = 3;

    /** Every instruction gets this much room, so that a state's number gives its place. */
    private static final int ROOM = 6;

    /** The tables are the DFAs, from 1 on, then the classes, then the sets. */
    private static final int CLASS_TABLE = 5;

    private final int[] intervals;
    private final Format1Dfa[] dfas;
    private final List<BitSet> sets = new ArrayList<>();

    private Format1(int[] intervals, Format1Dfa[] dfas) {
        this.intervals = intervals;
        this.dfas = dfas;
    }

    /** The numbers for a {@link ClassMap}. */
    public static int[] classes(int count, char[] direct, String packed) {
        IntList out = new IntList().add(count, 0, direct[0]);
        int previous = 0;
        for (int c = 1; c < direct.length; c++) {
            if (direct[c] != direct[c - 1]) {
                out.add(c - previous, direct[c]);
                previous = c;
            }
        }
        int[] rest = OldPacked.unpack(packed);
        rest[0] -= previous;
        return out.add(rest).toArray();
    }

    public static Engines of(
            int traits,
            int[] intervals,
            String nfa,
            @Nullable Format1Dfa whole,
            @Nullable Format1Dfa groups,
            @Nullable Format1Dfa prefix,
            @Nullable Format1Dfa search) {
        Format1 parts = new Format1(intervals, new Format1Dfa[] {whole, groups, prefix, search});
        return Format2.engines(parts.program(traits, OldPacked.unpack(nfa)), parts);
    }

    private int[] program(int traits, int[] nfa) {
        IntList out = new IntList().add(new int[Format2.HEADER_SIZE]);
        int assertions = readSets(nfa) + 1;
        int lookarounds = assertions + nfa[assertions - 1] * ASSERTION_SIZE + 1;
        int size = nfa[lookarounds + nfa[lookarounds - 1] * LOOKAROUND_SIZE];
        int[] offsets = writeSets(out);
        int any = offsets[sets.size() - 1];
        int first = out.size();
        out.add(Arrays.copyOf(new int[] {Layout.DONE}, ROOM));
        long context = 0;
        boolean looksBack = false;
        for (int state = 1, at = nfa.length - (size - 1) * STATE_SIZE; state < size; state++, at += STATE_SIZE) {
            int arg = nfa[at + 1];
            int next = distance(state, nfa[at + 2]);
            int[] instruction;
            if (nfa[at] == CHARS) {
                instruction = new int[] {Layout.SET, next, offsets[arg]};
            } else if (nfa[at] == SPLIT) {
                instruction = new int[] {Layout.SPLIT, next, distance(state, arg), any, any, Layout.JOINS};
            } else if (nfa[at] == SAVE) {
                instruction = new int[] {Layout.SAVE, next, arg};
            } else if (nfa[at] == ASSERT) {
                instruction = assertion(nfa, assertions + arg * ASSERTION_SIZE, next, offsets);
            } else {
                instruction = look(nfa, lookarounds + arg * LOOKAROUND_SIZE, state, next, nfa[at] != LOOK, any);
            }
            out.add(Arrays.copyOf(instruction, ROOM));
        }
        int contextSet = offsets[sets.size() - 2];
        for (int i = 0, at = assertions; i < nfa[assertions - 1]; i++, at += ASSERTION_SIZE) {
            contextSet = nfa[at] >= Layout.WORD_BOUNDARY ? offsets[nfa[at + 3]] : contextSet;
        }
        for (int i = 0, at = lookarounds; i < nfa[lookarounds - 1]; i++, at += LOOKAROUND_SIZE) {
            looksBack |= nfa[at + 1] != 0;
            context += nfa[at + 1] == 0 || nfa[at + 2] == 0 ? 0 : nfa[at + 2] - 1;
            contextSet = nfa[at + 1] != 0 && nfa[at + 2] == 0 ? any : contextSet;
        }
        int[] code = out.toArray();
        code[Format2.SLOTS] = nfa[0];
        code[Format2.REGISTERS] = nfa[0] + 1;
        for (int job = 0; job < dfas.length; job++) {
            code[job] = dfas[job] == null ? 0 : job + 1;
            code[Format2.REGISTERS] = Math.max(code[Format2.REGISTERS], dfas[job] == null ? 0 : dfas[job].registers);
        }
        code[Format2.CLASS_MAP] = CLASS_TABLE;
        code[Format2.TRAITS] = traits | (looksBack ? Layout.LOOKS_FAR_BACK : 0);
        code[Format2.FIRST_SET] = any;
        code[Format2.MAX_LENGTH] = Layout.UNBOUNDED;
        code[Format2.CONTEXT] = (int) Math.min(context, Layout.UNBOUNDED);
        code[Format2.CONTEXT_SET] = contextSet;
        code[Format2.LARGE_SETS] = sets.size();
        code[Format2.FINAL] = first;
        code[Format2.START] = first + nfa[1] * ROOM;
        return code;
    }

    /** Reads the sets of classes, adds the empty and the full one, and returns the index after them. */
    private int readSets(int[] nfa) {
        int at = 3;
        while (sets.size() < nfa[2]) {
            BitSet set = new BitSet();
            for (int runs = nfa[at++]; runs > 0; runs--) {
                int from = set.length() + nfa[at++];
                set.set(from, from + nfa[at++]);
            }
            sets.add(set);
        }
        sets.add(new BitSet());
        sets.add(new BitSet());
        sets.get(sets.size() - 1).set(0, intervals[0]);
        return at;
    }

    private int[] writeSets(IntList out) {
        ClassMap classes = new ClassMap(intervals);
        int[] offsets = new int[sets.size()];
        for (int i = 0; i < offsets.length; i++) {
            int[] bitmap = new int[Layout.LATIN_1 / Integer.SIZE];
            for (int c = 0; c < Layout.LATIN_1; c++) {
                bitmap[c / Integer.SIZE] |= sets.get(i).get(classes.of(c)) ? 1 << c : 0;
            }
            offsets[i] = out.size();
            out.add(bitmap).add(2 * i + 1, CLASS_TABLE + 1 + i);
        }
        return offsets;
    }

    /** A target is 0 for the match, {@code 2d + 1} for d states ahead, or {@code 2d} for d states back. */
    private static int distance(int state, int target) {
        return ROOM * (target == 0 ? -state : target % 2 == 1 ? target / 2 : -(target / 2));
    }

    private static int[] assertion(int[] nfa, int at, int next, int[] offsets) {
        return new int[] {
            Format2.ASSERT, next, nfa[at], offsets[nfa[at + 1]], offsets[nfa[at + 2]], offsets[nfa[at + 3]]
        };
    }

    /** A lookaround has its start, whether it looks behind, its length plus one or 0, whether it captures, its scope. */
    private static int[] look(int[] nfa, int at, int state, int next, boolean negated, int any) {
        int flags = (negated ? Layout.NEGATED : 0)
                | (nfa[at + 1] != 0 ? Layout.SIMULATED : 0)
                | (nfa[at + 3] != 0 ? Layout.CAPTURES : 0)
                | (nfa[at + 4] * Layout.IN_LOOKAHEAD);
        int length = nfa[at + 2] == 0 ? Layout.UNBOUNDED : nfa[at + 2] - 1;
        return new int[] {Format2.LOOK, next, (nfa[at] - state) * ROOM, Format2.oldFlags(flags), any, length};
    }

    @Override
    public int[] apply(int number) {
        if (number < CLASS_TABLE) {
            return dfas[number - 1].translate();
        }
        int[] numbers = intervals.clone();
        for (int i = 2; number > CLASS_TABLE && i < numbers.length; i += 2) {
            numbers[i] = sets.get(number - CLASS_TABLE - 1).get(numbers[i]) ? 1 : 0;
        }
        return numbers;
    }
}
