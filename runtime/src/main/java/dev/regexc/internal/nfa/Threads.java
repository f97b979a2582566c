package dev.regexc.internal.nfa;

import static dev.regexc.internal.nfa.Program.ARGUMENT;
import static dev.regexc.internal.nfa.Program.NEXT;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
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

    private final Backtracker tester;
    private final int[] code;
    private final int scope;
    private final BitSet reached = new BitSet();
    private final List<Path> readers = new ArrayList<>();
    private final Deque<Path> pending = new ArrayDeque<>();

    @Nullable
    private int[] match;

    Threads(Backtracker tester, int scope) {
        this.tester = tester;
        this.code = tester.code;
        this.scope = scope;
    }

    void clear() {
        reached.clear();
        readers.clear();
        match = null;
    }

    /** The groups of the first thread that has matched. */
    @Nullable
    int[] match() {
        return match;
    }

    /** Adds all that an instruction leads to without reading. */
    void add(int start, int[] groups, int at) {
        pending.push(new Path(start, groups));
        while (!pending.isEmpty()) {
            Path path = pending.pop();
            int[] own = path.groups;
            for (int pc = path.pc; own != null && !reached.get(pc); pc += code[pc + NEXT]) {
                reached.set(pc);
                own = pass(pc, own, at);
            }
        }
    }

    /** Returns the thread's groups after an instruction, or null if it stops there. */
    @Nullable
    private int[] pass(int pc, int[] groups, int at) {
        switch (code[pc]) {
            case Codes.DONE -> match = groups;
            case Codes.SET -> readers.add(new Path(pc, groups));
            case Codes.SPLIT -> {
                pending.push(new Path(pc + code[pc + ARGUMENT], groups));
                return groups;
            }
            case Codes.SAVE -> {
                return with(groups, code[pc + ARGUMENT], at);
            }
            case Codes.ASSERT -> {
                int outcome = tester.test(pc, at, scope);
                starved |= outcome == Trail.STARVED;
                return outcome >= 0 ? groups : null;
            }
            default -> {
                int outcome = tester.testLook(pc, at);
                starved |= outcome == Input.MORE;
                int[] own = groups;
                for (int slot = 2; slot < own.length; slot++) {
                    own = tester.groups[slot] >= 0 ? with(own, slot, tester.groups[slot]) : own;
                }
                return outcome == Input.MATCH ? own : null;
            }
        }
        return null;
    }

    /** Adds the threads of another list that can read a code point. */
    void addAfter(Threads earlier, int codePoint, int at) {
        for (Path reader : earlier.readers) {
            if (tester.program.contains(code[reader.pc + ARGUMENT], codePoint)) {
                add(reader.pc + code[reader.pc + NEXT], reader.groups, at);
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
