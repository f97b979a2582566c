package dev.regexc.internal.format1;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.table.Packed;
import dev.regexc.internal.table.Parts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Turns an NFA of format 1 into a program, state for state, and serves its tables. The two formats agree on the codes
 * of traits and anchors. The program has none of the guards and runs that the processor writes today.
 */
public final class Translation implements Parts {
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
    private final OldDfa[] dfas;
    private final List<BitSet> sets = new ArrayList<>();

    private Translation(int[] intervals, OldDfa[] dfas) {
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
        int[] rest = Packed.unpack(packed);
        rest[0] -= previous;
        return out.add(rest).toArray();
    }

    public static Strategy of(
            int traits,
            int[] intervals,
            String nfa,
            @Nullable OldDfa whole,
            @Nullable OldDfa groups,
            @Nullable OldDfa prefix,
            @Nullable OldDfa search) {
        Translation parts = new Translation(intervals, new OldDfa[] {whole, groups, prefix, search});
        return new Strategy(parts.program(traits, Packed.unpack(nfa)), parts);
    }

    private int[] program(int traits, int[] nfa) {
        IntList out = new IntList().add(new int[Codes.HEADER_SIZE]);
        int assertions = readSets(nfa) + 1;
        int lookarounds = assertions + nfa[assertions - 1] * ASSERTION_SIZE + 1;
        int size = nfa[lookarounds + nfa[lookarounds - 1] * LOOKAROUND_SIZE];
        int[] offsets = writeSets(out);
        int any = offsets[sets.size() - 1];
        int first = out.size();
        out.add(Arrays.copyOf(new int[] {Codes.DONE}, ROOM));
        long context = 0;
        boolean looksBack = false;
        for (int state = 1, at = nfa.length - (size - 1) * STATE_SIZE; state < size; state++, at += STATE_SIZE) {
            int arg = nfa[at + 1];
            int next = distance(state, nfa[at + 2]);
            int[] instruction = switch (nfa[at]) {
                case CHARS -> new int[] {Codes.SET, next, offsets[arg]};
                case SPLIT -> new int[] {Codes.SPLIT, next, distance(state, arg), any, any, 1};
                case SAVE -> new int[] {Codes.SAVE, next, arg};
                case ASSERT -> assertion(nfa, assertions + arg * ASSERTION_SIZE, next, offsets);
                default -> look(nfa, lookarounds + arg * LOOKAROUND_SIZE, state, next, nfa[at] != LOOK, any);
            };
            out.add(Arrays.copyOf(instruction, ROOM));
        }
        int contextSet = offsets[sets.size() - 2];
        for (int i = 0, at = assertions; i < nfa[assertions - 1]; i++, at += ASSERTION_SIZE) {
            contextSet = nfa[at] >= Codes.WORD_BOUNDARY ? offsets[nfa[at + 3]] : contextSet;
        }
        for (int i = 0, at = lookarounds; i < nfa[lookarounds - 1]; i++, at += LOOKAROUND_SIZE) {
            looksBack |= nfa[at + 1] != 0;
            context += nfa[at + 1] == 0 || nfa[at + 2] == 0 ? 0 : nfa[at + 2] - 1;
            contextSet = nfa[at + 1] != 0 && nfa[at + 2] == 0 ? any : contextSet;
        }
        int[] code = out.toArray();
        code[Codes.REGISTERS] = code[Codes.SLOTS] = nfa[0];
        for (int job = 0; job < dfas.length; job++) {
            code[job] = dfas[job] == null ? 0 : job + 1;
            code[Codes.REGISTERS] = Math.max(code[Codes.REGISTERS], dfas[job] == null ? 0 : dfas[job].registers);
        }
        code[Codes.CLASS_TABLE] = CLASS_TABLE;
        code[Codes.TRAITS] = traits | (looksBack ? Codes.LOOKS_FAR_BACK : 0);
        code[Codes.FIRST_SET] = any;
        code[Codes.MAX_LENGTH] = Codes.UNBOUNDED;
        code[Codes.CONTEXT] = (int) Math.min(context, Codes.UNBOUNDED);
        code[Codes.CONTEXT_SET] = contextSet;
        code[Codes.LARGE_SETS] = sets.size();
        code[Codes.FINAL] = first;
        code[Codes.START] = first + nfa[1] * ROOM;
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
        ClassMap classes = new ClassMap(intervals, 0);
        int[] offsets = new int[sets.size()];
        for (int i = 0; i < offsets.length; i++) {
            int[] bitmap = new int[Codes.BITMAP_CHARS / Integer.SIZE];
            for (int c = 0; c < Codes.BITMAP_CHARS; c++) {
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
        return new int[] {Codes.ASSERT, next, nfa[at], offsets[nfa[at + 1]], offsets[nfa[at + 2]], offsets[nfa[at + 3]]
        };
    }

    /** A lookaround has its start, whether it looks behind, its length plus one or 0, whether it captures, its scope. */
    private static int[] look(int[] nfa, int at, int state, int next, boolean negated, int any) {
        int flags = (negated ? Codes.NEGATED : 0)
                | (nfa[at + 1] != 0 ? Codes.BEHIND | Codes.SIMULATED : 0)
                | (nfa[at + 3] != 0 ? Codes.CAPTURES : 0)
                | (nfa[at + 4] * Codes.IN_LOOKAHEAD);
        int length = nfa[at + 2] == 0 ? Codes.UNBOUNDED : nfa[at + 2] - 1;
        return new int[] {Codes.LOOK, next, (nfa[at] - state) * ROOM, flags, any, length};
    }

    @Override
    public int[] table(int number) {
        if (number < CLASS_TABLE) {
            return dfas[number - 1].translate();
        }
        int[] numbers = intervals.clone();
        for (int i = 2; number > CLASS_TABLE && i < numbers.length; i += 2) {
            numbers[i] = sets.get(number - CLASS_TABLE - 1).get(numbers[i]) ? 1 : 0;
        }
        return numbers;
    }

    @Override
    public int follow(int number, CharSequence text, int begin, int from, int end, int[] groups) {
        throw new AssertionError("format 1 has no paths");
    }
}
