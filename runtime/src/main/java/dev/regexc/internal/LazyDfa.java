package dev.regexc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells whether a pattern matches, by a subset construction that builds only the states that the text leads to. They
 * live in a cache of bounded size. When it fills up too fast to pay, the NFA is simulated instead. It is for one thread
 * at a time.
 *
 * <p>A state with a thread at an assertion or lookaround does not read. It has that tested on the text, and has a
 * transition for each answer.
 */
final class LazyDfa {
    /** The outcomes of {@link #scan}. With the first two comes an index before which no match starts. */
    static final int MATCH = 0;

    static final int UNSURE = 1;
    static final int PAUSED = 2;
    static final int NO_MATCH = 3;

    /** The size of the cache, in ints. */
    private static final int CAPACITY = 1 << 20;

    private static final int INTS_PER_ENTRY = 24;
    private static final int MIN_CHARS_PER_STATE = 8;

    /** After it has thrashed, the cache is left alone for this many chars. */
    private static final int REST = 1 << 24;

    /** The first int of a row holds these flags, and above them the NFA state to test. The second is its number. */
    private static final int SEARCHING = 1;

    private static final int IDLE = 2;
    private static final int MATCHED = 4;
    private static final int DEAD = 8;
    private static final int TEST = 16;
    private static final int HEADER = 2;
    private static final int UNKNOWN = 0;

    /** NFA states, ascending, and the flags that do not follow from them. */
    private static final class Subset {
        final int[] states;
        final int flags;

        Subset(int[] states, int flags) {
            this.states = states;
            this.flags = flags;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Subset subset && flags == subset.flags && Arrays.equals(states, subset.states);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(states) + flags;
        }
    }

    private final Nfa nfa;
    private final int[] startStates;
    private final int rowLength;
    private final Map<Subset, Integer> rows = new HashMap<>();
    private final List<Subset> subsets = new ArrayList<>();
    private final int[] startRows = new int[2];
    private int[] table;
    private int weight;
    private long charsRead;
    private long restLeft;
    private final Threads threads;
    private final NfaSimulation simulation;

    LazyDfa(Nfa nfa) {
        this.nfa = nfa;
        startStates = new int[] {nfa.start};
        rowLength = HEADER + Math.max(2, nfa.classes.count());
        table = new int[16 * rowLength];
        threads = new Threads(nfa);
        simulation = new NfaSimulation(nfa);
    }

    /**
     * Reads until the answer is known, or until a search is past an index and has no match under way.
     *
     * @return a {@link Stop}
     */
    long scan(NfaMatcher matcher, Extent extent, int from, int pause) {
        CharSequence text = matcher.input.text;
        int end = matcher.input.end;
        if (isResting()) {
            return simulate(matcher, extent, startStates, from, from, pause);
        }
        int stopFlags = extent == Extent.WHOLE ? DEAD : DEAD | MATCHED;
        int row = start(extent.searches());
        int idleAt = from;
        int at = from;
        int countedTo = from;
        while (true) {
            int header = table[row];
            if ((header & IDLE) != 0) {
                idleAt = at;
            }
            boolean over = (header & stopFlags) != 0 || (at == end && header < TEST);
            if (over || idleAt > pause) {
                charsRead += at - countedTo;
                return Stop.of(!over ? PAUSED : (header & MATCHED) != 0 ? MATCH : NO_MATCH, idleAt);
            }
            int column;
            int width = 0;
            if (header >= TEST) {
                column = matcher.test(header / TEST, at, 0) == null ? 0 : 1;
            } else {
                int c = Utf16.at(text, at, end);
                width = Character.charCount(c);
                if (width > 1 && extent == Extent.SEARCH_INSIDE_PAIRS) {
                    return Stop.of(UNSURE, idleAt);
                }
                column = nfa.classes.of(c);
            }
            int next = table[row + HEADER + column];
            if (next == UNKNOWN) {
                Subset subset = subsets.get(table[row + 1]);
                if (weight > CAPACITY) {
                    boolean thrashing = charsRead + at - countedTo < (long) MIN_CHARS_PER_STATE * subsets.size();
                    clear();
                    if (thrashing) {
                        restLeft = REST;
                        return simulate(matcher, extent, subset.states, at, idleAt, pause);
                    }
                    countedTo = at;
                    row = rowOf(subset);
                }
                next = header >= TEST ? decide(subset, header / TEST, column == 1) : read(subset, column);
                table[row + HEADER + column] = next;
            }
            row = next;
            at += width;
        }
    }

    boolean isResting() {
        return restLeft > 0;
    }

    void rest(int chars) {
        restLeft -= chars;
    }

    private long simulate(NfaMatcher matcher, Extent extent, int[] states, int from, int idleAt, int pause) {
        long stop = simulation.scan(matcher, extent, states, from, idleAt, pause);
        rest(1 + Math.max(0, Stop.index(stop) - from));
        return stop;
    }

    private int start(boolean searching) {
        int index = searching ? 1 : 0;
        if (startRows[index] == UNKNOWN) {
            threads.clear();
            add(nfa.start);
            startRows[index] = rowOfThreads(searching ? SEARCHING | IDLE : 0);
        }
        return startRows[index];
    }

    private int read(Subset subset, int charClass) {
        threads.clear();
        for (int state : subset.states) {
            if (state != Nfa.MATCH && nfa.reads(state, charClass)) {
                add(nfa.next[state]);
            }
        }
        if ((subset.flags & SEARCHING) == 0) {
            return rowOfThreads(0);
        }
        int flags = threads.size() == 0 ? SEARCHING | IDLE : SEARCHING;
        add(nfa.start);
        return rowOfThreads(flags);
    }

    /** Moves on, or drops, every thread that waits for the same test. */
    private int decide(Subset subset, int test, boolean holds) {
        threads.clear();
        for (int state : subset.states) {
            if (nfa.kinds[state] != nfa.kinds[test] || nfa.args[state] != nfa.args[test]) {
                add(state);
            } else if (holds) {
                add(nfa.next[state]);
            }
        }
        return rowOfThreads(subset.flags & SEARCHING);
    }

    private void add(int state) {
        threads.add(state, NfaMatcher.NO_GROUPS, null, 0, 0);
    }

    private int rowOfThreads(int flags) {
        int[] states = new int[threads.size()];
        for (int i = 0; i < states.length; i++) {
            states[i] = threads.state(i);
        }
        Arrays.sort(states);
        return rowOf(new Subset(states, flags));
    }

    private int rowOf(Subset subset) {
        // Row 0 stays empty, so that 0 can mean unknown.
        int row = (subsets.size() + 1) * rowLength;
        Integer known = rows.putIfAbsent(subset, row);
        if (known != null) {
            return known;
        }
        if (row + rowLength > table.length) {
            table = Arrays.copyOf(table, 2 * table.length);
        }
        table[row] = header(subset);
        table[row + 1] = subsets.size();
        subsets.add(subset);
        weight += rowLength + subset.states.length + INTS_PER_ENTRY;
        return row;
    }

    private int header(Subset subset) {
        if (subset.states.length == 0) {
            return subset.flags == 0 ? DEAD : subset.flags;
        }
        int flags = subset.states[0] == Nfa.MATCH ? subset.flags | MATCHED : subset.flags;
        for (int state : subset.states) {
            if (nfa.kinds[state] >= Nfa.ASSERT) {
                return flags | (state * TEST);
            }
        }
        return flags;
    }

    private void clear() {
        Arrays.fill(table, UNKNOWN);
        Arrays.fill(startRows, UNKNOWN);
        rows.clear();
        subsets.clear();
        weight = 0;
        charsRead = 0;
    }
}
