package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Codes.FIRST_LIVE;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Utf16;

/**
 * A DFA whose transitions may set registers, and the loop that runs it. A live state is the index of its row, and the
 * three that end a run have none. Two tighter loops take a <em>streak</em>: a chain of states that follow each other, or
 * many chars that lead back to one state. It is safe to share between threads.
 */
public final class Automaton {
    /** For {@link #run}: do not stop in an idle state. */
    public static final int NO_PAUSE = Integer.MAX_VALUE;

    /** How far back {@link #start} reads. Only a long lookbehind, or a long run of combining marks, needs more. */
    private static final int MAX_CONTEXT = 64;

    /** Most loops end too soon for a streak to pay, so it tries for one only at the indexes that lack these bits. */
    private static final int NOW_AND_THEN = 15;

    /** The offsets of an action's fields, after its target. A move is a register, and its source plus one or 0. */
    private static final int STREAK = 1;

    private static final int COUNT = 2;
    private static final int MOVES = 3;

    /** How many of the registers hold groups once it accepts. */
    public final int slots;

    final ClassMap classes;
    final int columns;
    final int liveStates;

    /**
     * The rows of the states, the actions, and the rows that choose a start state. A negative entry is the complement
     * of the index of an action or of such a row.
     */
    private final int[] table;

    private final char[] direct;

    /** From this state on, a search has no match under way. */
    private final int firstIdle;

    /** The entries for starting in the middle of a text, and at its start. */
    private final int firstEntry;

    final int initial;

    /** @param numbers a table as docs/architecture.md lays it out */
    public Automaton(ClassMap classes, int[] numbers) {
        this.classes = classes;
        direct = classes.direct;
        columns = classes.count + 2;
        slots = numbers[0];
        liveStates = numbers[1];
        firstIdle = state(numbers[2]);
        int actions = state(FIRST_LIVE + liveStates);
        int starts = actions + numbers[3];
        firstEntry = startEntry(numbers[4], starts);
        int offset = Codes.DFA_HEADER_SIZE - FIRST_LIVE;
        table = new int[numbers.length - offset];
        System.arraycopy(numbers, actions + offset, table, actions, starts - actions);
        for (int i = FIRST_LIVE; i < actions; i++) {
            int number = numbers[i + offset] / Codes.TRANSITION_KINDS;
            table[i] = switch (numbers[i + offset] % Codes.TRANSITION_KINDS) {
                case Codes.TO_STATE -> state(number);
                case Codes.AHEAD -> state(numberOf(i) + number);
                default -> ~(actions + number);
            };
        }
        for (int i = actions; i < starts; i += MOVES + 2 * table[i + COUNT]) {
            table[i] = state(table[i]);
        }
        for (int i = starts; i < table.length; i++) {
            table[i] = startEntry(numbers[i + offset], starts);
        }
        initial = firstEntry < 0 ? table[~firstEntry + columns - 1] : firstEntry;
    }

    /** The state that has a number. */
    int state(int number) {
        return number < FIRST_LIVE ? number : FIRST_LIVE + (number - FIRST_LIVE) * columns;
    }

    int numberOf(int state) {
        return state < FIRST_LIVE ? state : FIRST_LIVE + (state - FIRST_LIVE) / columns;
    }

    private int startEntry(int packed, int starts) {
        return packed % 2 == 0 ? state(packed / 2) : ~(starts + packed / 2 * columns);
    }

    /** The state in which a {@link #run} stopped. */
    public static int stateOf(long stop) {
        return (int) stop;
    }

    /** The index before which it has read. */
    public static int indexOf(long stop) {
        return (int) (stop >>> Integer.SIZE);
    }

    private static long stop(int state, int index) {
        return ((long) index << Integer.SIZE) | Integer.toUnsignedLong(state);
    }

    /** The state to start in at an index. It reads backward until the text before that no longer matters. */
    public int start(CharSequence text, int begin, int from) {
        int entry = from == begin ? initial : firstEntry;
        for (int at = from; entry < 0; ) {
            if (at == begin) {
                return table[~entry + columns - 1];
            }
            if (from - at > MAX_CONTEXT) {
                return Codes.QUIT;
            }
            int c = Utf16.before(text, at, begin);
            at -= Character.charCount(c);
            entry = table[~entry + classes.of(c)];
        }
        return entry;
    }

    /** The state to start in after a char of a class, or {@link Codes#QUIT} if that depends on more of the text. */
    int startAfter(int charClass) {
        return Math.max(Codes.QUIT, firstEntry < 0 ? table[~firstEntry + charClass] : firstEntry);
    }

    /**
     * Reads until it is in a state that ends a run, or is idle after the char at {@code pause}, or has no chars left.
     *
     * @param registers null if only the state matters
     * @return a value for {@link #stateOf} and {@link #indexOf}
     */
    public long run(CharSequence text, int start, int from, int pause, int end, @Nullable int[] registers) {
        long stop = step(text, start, from, pause, end, registers);
        while (stateOf(stop) < 0) {
            int state = ~stateOf(stop);
            int i = indexOf(stop);
            int entry = table[state + classes.column(Utf16.charAt(text, i), text, i, end)];
            if (entry == state || table[~entry] == state) {
                i = repeat(text, state, entry, i, isIdle(state) ? Math.min(pause, end) : end, end, registers);
            } else {
                int links = followChain(text, state + columns, i + 1, end) + 1;
                state += links * columns;
                i += links;
            }
            stop = i > pause && isIdle(state) ? stop(state, i) : step(text, state, i, pause, end, registers);
        }
        return stop;
    }

    /** The same, but it stops before a streak, and gives the complement of the state there. */
    private long step(CharSequence text, int start, int from, int pause, int end, @Nullable int[] registers) {
        if (start < FIRST_LIVE) {
            return stop(start, from);
        }
        int[] table = this.table;
        char[] direct = this.direct;
        int state = start;
        for (int i = from; i < end; i++) {
            char c = Utf16.charAt(text, i);
            int entry;
            if (c < direct.length) {
                entry = table[state + direct[c]];
            } else {
                entry = table[state + classes.column(c, text, i, end)];
                if (entry == state && (i & NOW_AND_THEN) == 0) {
                    return stop(~state, i);
                }
            }
            // Behind this branch, the next step of a loop need not wait for this one's load.
            if (entry != state) {
                if (entry < 0 && startsStreak(~entry, i)) {
                    return stop(~state, i);
                }
                state = entry < 0 ? act(~entry, registers, i) : entry;
                if (state < FIRST_LIVE) {
                    return stop(state, i + 1);
                }
            }
            if (i >= pause && state >= firstIdle) {
                return stop(state, i + 1);
            }
        }
        return stop(state, end);
    }

    /** An action without moves starts a chain. */
    private boolean startsStreak(int action, int index) {
        return table[action + STREAK] != 0 && (table[action + COUNT] == 0 || (index & NOW_AND_THEN) == 0);
    }

    /** How many chars in a row each lead to the next state. No step waits for the one before. */
    private int followChain(CharSequence text, int first, int from, int end) {
        int[] table = this.table;
        char[] direct = this.direct;
        int columns = this.columns;
        int i = from;
        for (int state = first; i < end; i++, state += columns) {
            char c = Utf16.charAt(text, i);
            if (c >= direct.length || table[state + direct[c]] != state + columns) {
                break;
            }
        }
        return i - from;
    }

    /**
     * Passes the chars that have the same entry as the one at an index, which leads back to the same state. Only the
     * last few of them leave a trace in the registers. Returns the index after them.
     */
    private int repeat(
            CharSequence text, int state, int entry, int index, int limit, int end, @Nullable int[] registers) {
        boolean passesPairs = entry == state && table[state + classes.count] == state;
        int next = Utf16.splitsPair(text, index, end) ? index + 1 : index;
        while (next < limit) {
            int c = Utf16.at(text, next, end);
            if (table[state + classes.of(c)] != entry || (c > Character.MAX_VALUE && !passesPairs)) {
                break;
            }
            next += Character.charCount(c);
            if (passesPairs && c >= direct.length) {
                int alone = next;
                next = classes.passNeighbours(c, text, next, limit, end);
                if (next == alone) {
                    // In a script of many short intervals, the main loop is faster.
                    break;
                }
            }
        }
        next = Math.max(next, index + 1);
        for (int i = entry >= 0 ? next : Math.max(index, next - table[~entry + STREAK]); i < next; i++) {
            act(~entry, registers, i);
        }
        return next;
    }

    /** Takes the transition for the end of the text, unless the run has ended before. */
    public int finish(int state, int end, @Nullable int[] registers) {
        int entry = state < FIRST_LIVE ? state : table[state + columns - 1];
        return entry < 0 ? act(~entry, registers, end) : entry;
    }

    /** The state in which a run over a whole text ends. */
    public int decide(CharSequence text) {
        int end = text.length();
        return finish(stateOf(run(text, start(text, 0, 0), 0, NO_PAUSE, end, null)), end, null);
    }

    public boolean isIdle(int state) {
        return state >= firstIdle;
    }

    /** Whether some text can still be accepted after a code point. */
    public boolean survives(int state, int codePoint) {
        return state >= FIRST_LIVE && next(state, classes.of(codePoint)) != Codes.DEAD;
    }

    /** Makes an action's moves, of which it has at least one, and returns its target. */
    private int act(int action, @Nullable int[] registers, int index) {
        if (registers != null) {
            int at = action + MOVES;
            int last = at + 2 * (table[action + COUNT] - 1);
            while (true) {
                int source = table[at + 1];
                registers[table[at]] = source == 0 ? index : registers[source - 1];
                if (at == last) {
                    break;
                }
                at += 2;
            }
        }
        return table[action];
    }

    int next(int state, int column) {
        int entry = state < FIRST_LIVE ? state : table[state + column];
        return entry < 0 ? table[~entry] : entry;
    }

    /** A bit for each register in which a transition stores the position, or -1 if it does anything else. */
    int stores(int state, int column) {
        int action = state < FIRST_LIVE ? -1 : ~table[state + column];
        int stores = 0;
        for (int move = 0; action >= 0 && move < table[action + COUNT]; move++) {
            int at = action + MOVES + 2 * move;
            stores |= table[at + 1] == 0 && table[at] < Integer.SIZE - 1 ? 1 << table[at] : -1;
        }
        return stores;
    }
}
