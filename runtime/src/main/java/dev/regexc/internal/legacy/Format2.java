package dev.regexc.internal.legacy;

import dev.regexc.internal.search.Engines;
import dev.regexc.internal.table.Layout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;

/**
 * Serves the parts of a pattern of format 2 in format 3, each when it is asked for. The two formats agree on class maps,
 * sets, and most instructions and traits. The prefilters and generated methods of format 2 are not used.
 */
public final class Format2 implements IntFunction<char[]> {
    /** The fields of a program's header. It starts with the numbers of the four DFAs, in the order of format 3. */
    static final int CLASS_MAP = 6;

    static final int TRAITS = 7;
    static final int SLOTS = 8;
    static final int REGISTERS = 9;
    static final int FIRST_SET = 10;
    static final int MIN_LENGTH = 11;
    static final int MAX_LENGTH = 12;
    static final int CONTEXT = 13;
    static final int CONTEXT_SET = 14;
    static final int LARGE_SETS = 15;
    static final int FINAL = 16;
    static final int START = 17;
    static final int HEADER_SIZE = 18;

    /** The instructions whose codes differ. A mark is a save that need not be undone. */
    static final int MARK = 7;

    static final int ASSERT = 8;
    static final int LOOK = 9;

    /** A lookaround has one more field before this one. */
    private static final int LOOK_LENGTH = 5;

    private static final int SHARED_TRAITS =
            Layout.ANCHORED | Layout.ASSERTS | Layout.PREVIOUS_END | Layout.INSIDE_PAIRS | Layout.LOOKS_FAR_BACK;

    private final int[] program;
    private final IntFunction<int[]> tables;

    private Format2(int[] program, IntFunction<int[]> tables) {
        this.program = program;
        this.tables = tables;
    }

    /** The engines for a program, given a function that unpacks the table that has a number. */
    public static Engines engines(int[] program, IntFunction<int[]> tables) {
        // A part that needs translation gets the complement of its field for a number. Class maps keep theirs.
        int[] header = new int[Layout.HEADER_SIZE];
        for (int job = Layout.WHOLE_DFA; job <= Layout.SEARCH_DFA; job++) {
            header[job] = program[job] == 0 ? 0 : ~job;
        }
        header[Layout.CLASS_MAP] = program[CLASS_MAP];
        header[Layout.PROGRAM] = ~Layout.PROGRAM;
        header[Layout.TRAITS] = program[TRAITS] & SHARED_TRAITS;
        header[Layout.SLOTS] = program[SLOTS];
        header[Layout.REGISTERS] = program[REGISTERS];
        header[Layout.MIN_LENGTH] = program[MIN_LENGTH];
        header[Layout.MAX_LENGTH] = program[MAX_LENGTH];
        return new Engines(header, new Format2(program, tables));
    }

    @Override
    public char[] apply(int number) {
        if (number > 0) {
            return IntList.halves(tables.apply(number));
        }
        if (number == ~Layout.PROGRAM) {
            return IntList.halves(program());
        }
        return Format2Dfa.translate(tables.apply(program[~number]), tables.apply(program[CLASS_MAP]));
    }

    /** The new header is the shorter, so the sets and the instructions stay where they are. */
    private int[] program() {
        int[] code = Arrays.copyOf(program, program.length);
        code[Layout.PROGRAM_START] = program[START];
        code[Layout.PROGRAM_FINAL] = program[FINAL];
        code[Layout.PROGRAM_FIRST_SET] = program[FIRST_SET];
        code[Layout.PROGRAM_CONTEXT] = program[CONTEXT];
        code[Layout.PROGRAM_CONTEXT_SET] = program[CONTEXT_SET];
        code[Layout.PROGRAM_LARGE_SETS] = program[LARGE_SETS];
        translateInstructions(code);
        return code;
    }

    /** In format 2, the second lowest bit of a lookaround's flags says that it looks behind, which nothing needs. */
    private static int newFlags(int flags) {
        return (flags & Layout.NEGATED) | ((flags >> 2) << 1);
    }

    static int oldFlags(int flags) {
        return (flags & Layout.NEGATED) | ((flags >> 1) << 2);
    }

    private void translateInstructions(int[] code) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        for (Integer start = program[START]; start != null; start = pending.poll()) {
            for (int pc = start; program[pc] != Layout.DONE && !seen.get(pc); pc += program[pc + Layout.NEXT]) {
                seen.set(pc);
                if (program[pc] == Layout.SPLIT) {
                    pending.push(pc + program[pc + Layout.SPLIT_SECOND]);
                } else if (program[pc] == MARK) {
                    code[pc] = Layout.SAVE;
                } else if (program[pc] == ASSERT) {
                    code[pc] = Layout.ASSERT;
                } else if (program[pc] == LOOK) {
                    code[pc] = Layout.LOOK;
                    code[pc + Layout.LOOK_FLAGS] = newFlags(program[pc + Layout.LOOK_FLAGS]);
                    code[pc + Layout.LOOK_LENGTH] = program[pc + LOOK_LENGTH];
                    pending.push(pc + program[pc + Layout.LOOK_BODY]);
                }
            }
        }
    }
}
