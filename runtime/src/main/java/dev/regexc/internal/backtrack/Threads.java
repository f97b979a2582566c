package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The instructions that are alive at one position, in the order of their priority, each with its groups. */
final class Threads {
    /** Its groups are never changed in place, and are empty if groups do not matter. */
    private static final class Path {
        final int pc;
        final int[] groups;

        Path(int pc, int[] groups) {
            this.pc = pc;
            this.groups = groups;
        }
    }

    /** Whether a test has ever needed text that is still to come. */
    boolean starved;

    private final Program program;
    private final Backtracker tester;
    private final int[] code;
    private final int scope;
    private final BitSet reached = new BitSet();
    private final List<Path> readers = new ArrayList<>();
    private final Deque<Path> pending = new ArrayDeque<>();

    private int @Nullable [] match;

    /** @param tester tests the anchors and lookarounds in the body */
    Threads(Program program, Backtracker tester, int scope) {
        this.program = program;
        this.tester = tester;
        this.code = program.code;
        this.scope = scope;
    }

    void clear() {
        reached.clear();
        readers.clear();
        match = null;
    }

    /** The groups of the first thread that has matched. */
    int @Nullable [] match() {
        return match;
    }

    /** Adds all that an instruction leads to without reading. */
    void add(int start, int[] groups, int at) {
        pending.push(new Path(start, groups));
        while (!pending.isEmpty()) {
            Path path = pending.pop();
            int[] own = path.groups;
            for (int pc = path.pc; own != null && !reached.get(pc); pc += code[pc + Layout.NEXT]) {
                reached.set(pc);
                own = pass(pc, own, at);
            }
        }
    }

    /** Returns the thread's groups after an instruction, or null if it stops there. */
    private int @Nullable [] pass(int pc, int[] groups, int at) {
        switch (code[pc]) {
            case Layout.DONE:
                match = groups;
                return null;
            case Layout.SET:
                readers.add(new Path(pc, groups));
                return null;
            case Layout.SPLIT:
                pending.push(new Path(pc + code[pc + Layout.SPLIT_SECOND], groups));
                return groups;
            case Layout.SAVE:
                return with(groups, code[pc + Layout.ARGUMENT], at);
            case Layout.ASSERT:
                int next = tester.test(pc, at, scope);
                starved |= next == Trail.STARVED;
                return next >= 0 ? groups : null;
            default:
                Outcome outcome = tester.testLook(pc, at);
                starved |= outcome == Outcome.NEEDS_MORE;
                int[] own = groups;
                for (int slot = 2; slot < own.length; slot++) {
                    own = tester.groups[slot] >= 0 ? with(own, slot, tester.groups[slot]) : own;
                }
                return outcome == Outcome.MATCH ? own : null;
        }
    }

    /** Adds the threads of another list that can read a code point. */
    void addAfter(Threads earlier, int codePoint, int at) {
        for (Path reader : earlier.readers) {
            if (program.contains(code[reader.pc + Layout.ARGUMENT], codePoint)) {
                add(reader.pc + code[reader.pc + Layout.NEXT], reader.groups, at);
            }
        }
    }

    private static int[] with(int[] groups, int slot, int value) {
        if (groups.length == 0) {
            return groups;
        }
        int[] copy = groups.clone();
        copy[slot] = value;
        return copy;
    }
}
