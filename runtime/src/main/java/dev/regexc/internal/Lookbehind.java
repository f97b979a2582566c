package dev.regexc.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a lookbehind's body forward, as a Pike VM that starts a thread at every position, and remembers where it
 * matched. A later start has the higher priority, since the JDK tries the shortest span first.
 */
final class Lookbehind {
    /** A bounded lookbehind starts afresh once it has remembered this many positions beyond its length. */
    private static final int MEMORY = 1 << 16;

    /** A backtracker that asks about an earlier position tends to go on that way. */
    private static final int LEAD = 32;

    private final NfaMatcher matcher;
    private final Nfa.Lookaround body;
    private final int[] noGroups;
    private Threads threads;
    private Threads spare;

    /** The answers from {@link #origin} to {@link #position}, of which those from {@link #validFrom} on are right. */
    private final BitSet matches = new BitSet();

    private final List<int[]> groups = new ArrayList<>();
    private int origin;
    private int position;
    private int validFrom = Integer.MAX_VALUE;

    Lookbehind(NfaMatcher matcher, Nfa.Lookaround body) {
        this.matcher = matcher;
        this.body = body;
        noGroups = body.captures() ? matcher.unsetGroups() : NfaMatcher.NO_GROUPS;
        threads = new Threads(matcher.nfa);
        spare = new Threads(matcher.nfa);
    }

    boolean isBounded() {
        return body.maxLength() != Integer.MAX_VALUE;
    }

    void clear() {
        validFrom = Integer.MAX_VALUE;
    }

    /** The groups of the body's match that ends at an index, or null if there is none. */
    @Nullable
    int[] endingAt(int index) {
        if (index < validFrom) {
            restart(validFrom == Integer.MAX_VALUE ? index : index - LEAD);
        } else if (isBounded() && (index - position > body.maxLength() || index - validFrom > MEMORY)) {
            restart(index);
        }
        while (position < index) {
            advance();
        }
        if (!matches.get(index - origin)) {
            return null;
        }
        return body.captures() ? groups.get(index - origin) : NfaMatcher.NO_GROUPS;
    }

    private void restart(int from) {
        int floor = matcher.input.floor(body.scope());
        origin = (int) Math.max(floor, (long) from - body.maxLength());
        if (origin > floor && Utf16.splitsPair(matcher.input.text, origin)) {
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
        int c = Utf16.at(matcher.input.text, position++, matcher.input.ceiling(body.scope()));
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
        threads.addAfter(earlier, matcher.nfa.classes.of(c), matcher, position, body.scope());
        note(threads);
    }

    private void begin(Threads list) {
        list.clear();
        list.add(body.start(), noGroups, matcher, position, body.scope());
    }

    private void note(Threads list) {
        matches.set(position - origin, list.hasMatched());
        if (body.captures()) {
            int index = 0;
            while (index < list.size() && list.state(index) != Nfa.MATCH) {
                index++;
            }
            groups.add(index < list.size() ? list.groups(index) : noGroups);
        }
    }
}
