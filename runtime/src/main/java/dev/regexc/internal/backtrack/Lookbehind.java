package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Runs a lookbehind that cannot be read backward, such as one with groups. It is a Pike VM that starts a thread at
 * every position, and remembers where the body matched. A later start has the higher priority, since the JDK tries the
 * shortest span first.
 *
 * <p>A lookahead in the body may read far, and most threads cannot end at the index in question. So the first pass takes
 * each lookaround to hold, and only if the body then matches does a second instance test them.
 */
final class Lookbehind {
    /** A bounded lookbehind starts afresh once it has remembered this many positions beyond its length. */
    private static final int MEMORY = 1 << 16;

    /** A backtracker that asks about an earlier position tends to go on that way. */
    private static final int LEAD = 32;

    /** A thread. Its groups are never changed in place. */
    private static final class Path {
        final int pc;
        final int[] groups;

        Path(int pc, int[] groups) {
            this.pc = pc;
            this.groups = groups;
        }
    }

    /** Whether something in the body needed text that is still to come, so that no answer counts. */
    boolean starved;

    /** The index from which it has read. */
    int origin;

    private final Program program;
    private final Input input;

    /** Tests the anchors and lookarounds in the body. */
    private final Backtracker tester;

    /** Whether this is the second instance. If not, whether it has passed a lookaround, and that instance. */
    private final boolean exact;

    private boolean guessed;
    private @Nullable Lookbehind second;

    private final int look;
    private final int body;
    private final int flags;
    private final int maxLength;

    /** Empty if groups do not matter. */
    private final int[] noGroups;

    /** At the current position: the threads that read next, by priority, and the instructions that any has reached. */
    private List<Path> readers = new ArrayList<>();

    private final BitSet reached = new BitSet();
    private final Deque<Path> pending = new ArrayDeque<>();

    /** The answers from {@link #origin} to {@link #position}, of which those from {@link #validFrom} on are right. */
    private final BitSet matches = new BitSet();

    private final List<int[]> groups = new ArrayList<>();
    private int position;
    private int validFrom = Integer.MAX_VALUE;

    Lookbehind(Program program, Input input, int pc, boolean exact) {
        this.exact = exact;
        look = pc;
        this.program = program;
        this.input = input;
        int[] code = program.code;
        body = pc + code[pc + Layout.LOOK_BODY];
        flags = code[pc + Layout.LOOK_FLAGS];
        maxLength = code[pc + Layout.LOOK_LENGTH];
        noGroups = (flags & Layout.CAPTURES) != 0 ? program.unsetSlots() : new int[0];
        tester = Backtracker.forLookarounds(program, input);
    }

    boolean isBounded() {
        return maxLength != Layout.UNBOUNDED;
    }

    /** The groups of the body's match that ends at an index, or null if there is none. */
    int @Nullable [] endingAt(int index) {
        if (index < validFrom) {
            // Without a bound, each restart goes back further than all before it, so that together they are linear.
            long lead = isBounded() ? LEAD : LEAD + 2L * (position - origin);
            restart(validFrom == Integer.MAX_VALUE ? index : (int) Math.max(0, index - lead));
        } else if (isBounded() && (index - position > maxLength || index - validFrom > MEMORY)) {
            restart(index);
        }
        while (position < index) {
            advance();
        }
        if (!matches.get(index - origin)) {
            return null;
        }
        if (guessed) {
            second = second == null ? new Lookbehind(program, input, look, true) : second;
            int[] slots = second.endingAt(index);
            starved |= second.starved;
            return slots;
        }
        return noGroups.length > 0 ? groups.get(index - origin) : noGroups;
    }

    private void restart(int from) {
        int floor = input.floor(true);
        origin = Math.max(floor, isBounded() ? from - maxLength : program.contextStart(input.text, floor, from));
        if (origin > floor && Utf16.splitsPair(input.text, origin, input.text.length())) {
            origin--;
        }
        validFrom = origin == floor ? floor : from;
        position = origin;
        matches.clear();
        groups.clear();
        step(Collections.emptyList(), 0);
    }

    private void advance() {
        List<Path> earlier = readers;
        int c = Utf16.at(input.text, position++, input.ceiling((flags & Layout.IN_LOOKAHEAD) != 0));
        if (Character.isSupplementaryCodePoint(c)) {
            // Only an empty match can end inside a pair.
            step(Collections.emptyList(), c);
            position++;
        }
        step(earlier, c);
    }

    /** Starts a thread at the current position, and brings there the earlier ones that can read a code point. */
    private void step(List<Path> earlier, int codePoint) {
        readers = new ArrayList<>();
        reached.clear();
        if (noGroups.length > 0) {
            groups.add(noGroups);
            tester.trail.reserve(isBounded() ? 0 : Integer.BYTES * (noGroups.length + 6));
        }
        follow(body, noGroups);
        for (Path reader : earlier) {
            if (program.contains(program.code[reader.pc + Layout.ARGUMENT], codePoint)) {
                follow(reader.pc + program.code[reader.pc + Layout.NEXT], reader.groups);
            }
        }
    }

    /** Takes a thread to all that it leads to without reading. */
    private void follow(int start, int[] slots) {
        for (Path path = new Path(start, slots); path != null; path = pending.poll()) {
            int[] own = path.groups;
            for (int pc = path.pc; own != null && !reached.get(pc); pc += program.code[pc + Layout.NEXT]) {
                reached.set(pc);
                own = pass(pc, own);
            }
        }
    }

    /** Returns the thread's groups after an instruction, or null if it stops there. */
    private int @Nullable [] pass(int pc, int[] slots) {
        switch (program.code[pc]) {
            case Layout.DONE:
                matches.set(position - origin);
                if (slots.length > 0) {
                    groups.set(position - origin, slots);
                }
                return null;
            case Layout.SET:
                readers.add(new Path(pc, slots));
                return null;
            case Layout.SPLIT:
                pending.push(new Path(pc + program.code[pc + Layout.SPLIT_SECOND], slots));
                return slots;
            case Layout.SAVE:
                return with(slots, program.code[pc + Layout.ARGUMENT], position);
            case Layout.ASSERT:
                int next = tester.test(pc, position, flags);
                starved |= next == Trail.STARVED;
                return next >= 0 ? slots : null;
            default:
                if (!exact) {
                    guessed = true;
                    return slots;
                }
                Outcome outcome = tester.testLook(pc, position);
                starved |= outcome == Outcome.NEEDS_MORE;
                int[] own = slots;
                for (int slot = 2; slot < own.length; slot++) {
                    own = tester.groups[slot] >= 0 ? with(own, slot, tester.groups[slot]) : own;
                }
                return outcome == Outcome.MATCH ? own : null;
        }
    }

    private static int[] with(int[] slots, int slot, int value) {
        if (slots.length == 0) {
            return slots;
        }
        int[] copy = slots.clone();
        copy[slot] = value;
        return copy;
    }
}
