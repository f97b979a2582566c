package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Window;
import java.util.Arrays;

/**
 * The scratch space of a depth-first search: its stack, which is on the heap, and its memo. The memo costs time, so it
 * is switched on only once the search has wasted several times the text that it covered. Either way, time is linear.
 */
final class Trail {
    /** A frame ends in a value and a head, which has its kind and its subject. This kind is a branch and a position. */
    static final int CHOICE = 0;

    /** A slot, and its old value. */
    static final int UNDO = 1;

    /** An instruction that the memo has marked, and the position. Only lookarounds leave these. */
    static final int VISIT = 2;

    /** A run, and where it was last left. Two more numbers lie below: its shortest and its longest end. */
    static final int RANGE = 3;

    /** A lookaround under way, and its position. Two more numbers lie below, the first for the lookaround around it. */
    static final int BARRIER = 4;

    static final int KIND_BITS = 3;
    static final int KIND_MASK = (1 << KIND_BITS) - 1;

    /** What an instruction gives in place of the next position: it failed, or it needs text that is still to come. */
    static final int FAIL = -1;

    static final int STARVED = -2;

    /** The frame on top needs more text. */
    static final int FRAME_STARVED = -3;

    private static final int FREE_WASTE = 1024;
    private static final int WASTE_PER_CHAR = 8;
    private static final int[] EMPTY = {};

    private final Program program;
    private final Input input;
    private int[] stack = EMPTY;
    int size;

    /** The upper of the two numbers that were last taken off the stack. */
    int popped;

    /** The size of the stack just above the innermost {@link #BARRIER}, or 0 outside lookarounds. */
    int barrier;

    /** 1 inside an odd number of negative lookarounds, and else 0. */
    int negations;

    /** The index before which the innermost lookaround, or else the pattern, can read. */
    int end;

    /** Where the current attempt began. */
    int start;

    /** If the current attempt fails, so does each that starts before this index. */
    int nextStart;

    /** No open choice lies past this position. So a slot that does has an {@link #UNDO} above all of them already. */
    int lastChoice;

    /** Null while it is switched off. */
    @Nullable
    Memo memo;

    /** Where the count of waste began. */
    int origin;

    /** The work that it has wasted on all its texts, and that since the origin. */
    long allWaste;

    private long waste;
    private long memoBytes;

    Trail(Program program, Input input) {
        this.program = program;
        this.input = input;
    }

    void beginAttempt(int from) {
        start = lastChoice = from;
        nextStart = from + 1;
        size = barrier = negations = 0;
    }

    void push(int kind, int subject, int value) {
        push(value, (subject << KIND_BITS) | kind);
    }

    void push(int lower, int upper) {
        if (size == stack.length) {
            grow();
        }
        stack[size] = lower;
        stack[size + 1] = upper;
        size += 2;
    }

    private void grow() {
        reserve(0);
        stack = Arrays.copyOf(stack, Math.addExact(size, 16 + size / 4 * 2));
    }

    /** Counts some more bytes of memo. In a stream, the window limits the memo and the stack's next size together. */
    void reserve(int bytes) {
        memoBytes += bytes;
        if (input.text instanceof Window) {
            ((Window) input.text).afford(memoBytes + 3L * stack.length / 2 * Integer.BYTES, start);
        }
    }

    /** Takes the top two numbers off the stack, and returns the lower. */
    int pop() {
        size -= 2;
        popped = stack[size + 1];
        return stack[size];
    }

    /** The instruction of the innermost lookaround under way. */
    int innermostLook() {
        return stack[barrier - 1] >>> KIND_BITS;
    }

    /** Notes in the memo that the current path passes an instruction. */
    void visit(Memo.Row row, int pc, int at) {
        row.markTried(at);
        if (barrier > 0) {
            push(VISIT, pc, at);
        }
    }

    /** Counts work that has to be done again if another path comes the same way. */
    void spend(int work, int at) {
        waste += work;
        // With a memo, a path that covers much text may have taken few steps.
        allWaste += memo == null ? work : Math.min(work, WASTE_PER_CHAR);
        if (waste > FREE_WASTE && memo == null && waste > FREE_WASTE + (long) WASTE_PER_CHAR * (at - origin)) {
            int context = program.has(Layout.LOOKS_FAR_BACK) ? start : program.code[Layout.PROGRAM_CONTEXT];
            memo = new Memo(program, this, Math.max(0, start - context));
        }
    }

    void switchMemoOff(int from) {
        memo = null;
        waste = memoBytes = 0;
        origin = from;
    }
}
