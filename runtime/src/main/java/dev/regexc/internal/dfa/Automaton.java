package dev.regexc.internal.dfa;

import static dev.regexc.internal.table.Codes.FIRST_LIVE;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Utf16;

/**
 * A DFA whose transitions may set registers, and the loop that runs it. A live state is the index of its row, and the
 * three that end a run have none. It is safe to share between threads.
 */
public final class Automaton {
    /** For {@link #run}: do not stop in an idle state. */
    public static final int NO_PAUSE = Integer.MAX_VALUE;

    /** How far back {@link #start} reads. Only a long lookbehind, or a long run of combining marks, needs more. */
    private static final int MAX_CONTEXT = 64;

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
        for (int i = actions; i < starts; i += 2 + 2 * table[i + 1]) {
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
        return ((long) index << Integer.SIZE) | state;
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
        if (start < FIRST_LIVE) {
            return stop(start, from);
        }
        int[] table = this.table;
        char[] direct = this.direct;
        int state = start;
        for (int i = from; i < end; i++) {
            char c = Utf16.charAt(text, i);
            int entry = table[state + (c < direct.length ? direct[c] : classes.column(c, text, i, end))];
            // Behind this branch, the next step of a loop need not wait for this one's load.
            if (entry != state) {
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

    /** An action is its target, a count of moves, and for each its register and its source plus one, or 0. */
    private int act(int action, @Nullable int[] registers, int index) {
        if (registers != null) {
            int at = action + 2;
            int last = action + 2 * table[action + 1];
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
        for (int move = 1; action >= 0 && move <= table[action + 1]; move++) {
            int register = table[action + 2 * move];
            stores |= table[action + 2 * move + 1] == 0 && register < Integer.SIZE - 1 ? 1 << register : -1;
        }
        return stores;
    }
}
