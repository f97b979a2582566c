package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a lookbehind that cannot be read backward, such as one with groups. It is a Pike VM that starts a thread at
 * every position, and remembers where the body matched. A later start has the higher priority, since the JDK tries the
 * shortest span first.
 */
final class Lookbehind {
    /** A bounded lookbehind starts afresh once it has remembered this many positions beyond its length. */
    private static final int MEMORY = 1 << 16;

    /** A backtracker that asks about an earlier position tends to go on that way. */
    private static final int LEAD = 32;

    private final Program program;
    private final Input input;
    private final int body;
    private final int flags;
    private final int maxLength;

    /** Empty if groups do not matter. */
    private final int[] noGroups;

    private Threads threads;
    private Threads spare;

    /** The answers from {@link #origin} to {@link #position}, of which those from {@link #validFrom} on are right. */
    private final BitSet matches = new BitSet();

    private final List<int[]> groups = new ArrayList<>();
    private int origin;
    private int position;
    private int validFrom = Integer.MAX_VALUE;

    Lookbehind(Program program, Input input, int pc) {
        this.program = program;
        this.input = input;
        int[] code = program.code;
        body = pc + code[pc + Layout.LOOK_BODY];
        flags = code[pc + Layout.LOOK_FLAGS];
        maxLength = code[pc + Layout.LOOK_LENGTH];
        noGroups = new int[(flags & Layout.CAPTURES) != 0 ? program.slots : 0];
        Arrays.fill(noGroups, -1);
        Backtracker tester = Backtracker.forLookarounds(program, input);
        threads = new Threads(program, tester, flags);
        spare = new Threads(program, tester, flags);
    }

    boolean isBounded() {
        return maxLength != Layout.UNBOUNDED;
    }

    /** Whether something in the body needed text that is still to come, so that no answer counts. */
    boolean isStarved() {
        return threads.starved || spare.starved;
    }

    /** The index from which it has read. */
    int origin() {
        return origin;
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
        begin(threads);
        note(threads);
    }

    private void advance() {
        int c = Utf16.at(input.text, position++, input.ceiling((flags & Layout.IN_LOOKAHEAD) != 0));
        if (Character.isSupplementaryCodePoint(c)) {
            // Only an empty match can end inside a pair.
            begin(spare);
            note(spare);
            position++;
        }
        Threads earlier = threads;
        threads = spare;
        spare = earlier;
        begin(threads);
        threads.addAfter(earlier, c, position);
        note(threads);
    }

    private void begin(Threads list) {
        list.clear();
        list.add(body, noGroups, position);
    }

    private void note(Threads list) {
        int[] found = list.match();
        matches.set(position - origin, found != null);
        if (noGroups.length > 0) {
            groups.add(found == null ? noGroups : found);
        }
    }
}
