package dev.regexc.internal.dfa;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Packed;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.function.IntFunction;

/**
 * A tagged DFA, whose transitions may set registers, and the one loop that runs it. {@link Layout} describes its table.
 * It is safe to share between threads.
 */
public final class DenseDfa {
    /** A result of {@link #run} besides the final states: the search has paused where no match was under way. */
    public static final int IDLE = Layout.FINAL_STATES;

    /** How far back it reads to choose a start state. Only a long lookbehind, or many combining marks, need more. */
    private static final int MAX_CONTEXT = 64;

    /** A table of pairs pays for a text of the first length, and has paid for itself after the second in all. */
    private static final int MIN_PAIRS_LENGTH = 8;

    private static final int PAIRS_COST = 1 << 18;

    /** How many of the registers hold groups once it accepts. */
    public final int slots;

    final char[] table;
    final int columns;
    final int firstState;
    final int firstBusy;

    /** The state to start in at the start of a text. */
    private final int initial;

    private final IntFunction<char[]> parts;
    private final int classMapPart;

    /** Unpacked at the first char past Latin-1. Threads may race to set it, since any copy will do. */
    private @Nullable ClassMap classes;

    /** Threads may lose each other's counts too. */
    private int charsUntilPairs = PAIRS_COST;

    private @Nullable PairDfa pairs;

    /** @param parts unpacks the part that has a number, for the class map */
    public DenseDfa(char[] table, IntFunction<char[]> parts, int classMapPart) {
        this.table = table;
        slots = table[Layout.DFA_SLOTS];
        columns = table[Layout.DFA_COLUMNS];
        firstState = table[Layout.DFA_FIRST_STATE];
        firstBusy = table[Layout.DFA_FIRST_BUSY];
        int start = table[Layout.DFA_START];
        initial = isIndirect(start) ? table[start + columns - 1] : start;
        this.parts = parts;
        this.classMapPart = classMapPart;
    }

    /** The state in which a run has stopped. */
    public static int stateOf(long stop) {
        return (int) stop;
    }

    /** The index before which that run has read. */
    public static int indexOf(long stop) {
        return (int) (stop >>> Integer.SIZE);
    }

    private static long stop(int state, int index) {
        return ((long) index << Integer.SIZE) | state;
    }

    /** The final state for a whole text. */
    public int decide(CharSequence text, int begin, int end) {
        PairDfa faster = begin > 0 || end < MIN_PAIRS_LENGTH ? null : pairs(end);
        int state = faster == null ? Layout.QUIT : faster.decide(text, end);
        return state != Layout.QUIT ? state : finish(stateOf(read(text, initial, begin, end, end, null)), end, null);
    }

    private @Nullable PairDfa pairs(int length) {
        if (charsUntilPairs > 0) {
            charsUntilPairs -= length;
            if (charsUntilPairs <= 0 && PairDfa.fits(this)) {
                pairs = new PairDfa(this, initial);
            }
        }
        return pairs;
    }

    /**
     * Reads from an index until it is in a final state, or is {@link #IDLE} after the char at {@code pause}. It quits if
     * an open input ends while a match is under way.
     *
     * @return a value for {@link #stateOf} and {@link #indexOf}
     */
    public long run(Input input, int from, int pause, int[] registers) {
        for (int slot = 2; slot < slots; slot++) {
            registers[slot] = -1;
        }
        int end = input.end;
        long stop = read(input.text, from == input.begin ? initial : start(input, from), from, pause, end, registers);
        int state = stateOf(stop);
        if (state < Layout.FINAL_STATES) {
            return stop;
        }
        int index = indexOf(stop);
        boolean complete = index == end && !input.open;
        return stop(complete ? finish(state, end, registers) : state < firstBusy ? IDLE : Layout.QUIT, index);
    }

    /**
     * Reads as {@link #run} does, but leaves out the transition at the end. On most texts one {@link #loop} is enough.
     *
     * @param registers null if only the state matters
     */
    private long read(CharSequence text, int start, int from, int pause, int end, int @Nullable [] registers) {
        long stop = loop(text, table, start, from, pause < end ? pause + 1 : end, firstState, registers);
        return stateOf(stop) < firstState || indexOf(stop) == end ? stop : readOn(text, stop, pause, end, registers);
    }

    /** Takes each step that the loop has stopped before, and after the pause lets it stop in an idle state too. */
    private long readOn(CharSequence text, long first, int pause, int end, int @Nullable [] registers) {
        char[] map = table;
        long stop = first;
        for (int at; (at = indexOf(stop)) < end && stateOf(stop) >= (at > pause ? firstBusy : firstState); ) {
            char c = Utf16.charAt(text, at);
            map = c < Layout.LATIN_1 ? map : classes().direct;
            int column = c < Layout.LATIN_1 ? table[c] : classes().column(c, text, at, end);
            int state = enter(table[stateOf(stop) + column], registers, at);
            int limit = at < pause && pause < end ? pause + 1 : end;
            stop = loop(text, map, state, at + 1, limit, at < pause ? firstState : firstBusy, registers);
        }
        return stop;
    }

    /**
     * The table loop. It reads up to a limit, or until it enters a state below a floor. It also stops before a char that
     * the map lacks, and before an action with moves, because even a rare call would keep its variables out of the CPU's
     * registers.
     */
    private long loop(
            CharSequence text, char[] map, int start, int from, int limit, int floor, int @Nullable [] registers) {
        if (start < floor) {
            return stop(start, from);
        }
        char[] table = this.table;
        int columns = this.columns;
        int mapped = map == table ? Layout.LATIN_1 : map.length;
        int state = start;
        int i = from;
        for (char c; i < limit && (c = Utf16.charAt(text, i)) < mapped; i++) {
            // The cast changes nothing, but spares the JIT two sign extensions.
            int entry = table[(char) (state + map[c])];
            // Most chars stay in their state or go to the next row. Behind a branch that says so, the CPU starts on the
            // next char without waiting for this one's entry.
            if (entry == state) {
                continue;
            }
            if (entry == state + columns) {
                state += columns;
                continue;
            }
            if (entry < floor) {
                if (registers != null && isIndirect(entry)) {
                    if (table[entry + Layout.ACTION_MOVE_COUNT] != 0) {
                        break;
                    }
                    registers[table[entry + Layout.ACTION_STORES]] = i;
                    registers[table[entry + Layout.ACTION_STORES + 1]] = i;
                }
                entry = isIndirect(entry) ? table[entry + Layout.ACTION_TARGET] : entry;
                if (entry < floor) {
                    return stop(entry, i + 1);
                }
                if (entry == state + columns) {
                    state += columns;
                    continue;
                }
            }
            state = entry;
        }
        return stop(state, i);
    }

    /** Takes the transition for the end of the text, unless the state is final. */
    private int finish(int state, int end, int @Nullable [] registers) {
        return state < Layout.FINAL_STATES ? state : enter(table[state + columns - 1], registers, end);
    }

    /** Whether an entry is the offset of an action or of a start row. */
    boolean isIndirect(int entry) {
        return entry >= Layout.FINAL_STATES && entry < firstState;
    }

    /** Returns the state that an entry leads to. If it is an action, that sets the registers on the way. */
    private int enter(int entry, int @Nullable [] registers, int index) {
        if (!isIndirect(entry)) {
            return entry;
        }
        if (registers != null) {
            int at = entry + Layout.ACTION_MOVES;
            for (int left = table[entry + Layout.ACTION_MOVE_COUNT]; left > 0; left--, at += 2) {
                int source = table[at + 1];
                registers[table[at]] = source >= Layout.FROM_REGISTER
                        ? registers[source - Layout.FROM_REGISTER]
                        : source == Layout.FROM_POSITION ? index : -1;
            }
            registers[table[entry + Layout.ACTION_STORES]] = index;
            registers[table[entry + Layout.ACTION_STORES + 1]] = index;
        }
        return table[entry + Layout.ACTION_TARGET];
    }

    /** The state to start in at an index. It reads backward until the text before that no longer matters. */
    int start(Input input, int from) {
        int entry = from == input.begin ? initial : table[Layout.DFA_START];
        for (int at = from; isIndirect(entry); ) {
            if (at == input.begin) {
                return table[entry + columns - 1];
            }
            if (from - at > MAX_CONTEXT) {
                return Layout.QUIT;
            }
            int c = Utf16.before(input.text, at, input.begin);
            at -= Character.charCount(c);
            entry = table[entry + (c < Layout.LATIN_1 ? table[c] : classes().of(c))];
        }
        return entry;
    }

    /** How many states it has, with the final ones. The tables that are derived from it number them in order. */
    int states() {
        return numberOf(table.length);
    }

    int numberOf(int state) {
        return state < Layout.FINAL_STATES ? state : Layout.FINAL_STATES + (state - firstState) / columns;
    }

    int state(int number) {
        return number < Layout.FINAL_STATES ? number : firstState + (number - Layout.FINAL_STATES) * columns;
    }

    /** How many bits an index into a row of some length takes. */
    static int bitsFor(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
    }

    /** The state after a column, whatever happens to the registers. */
    int next(int state, int column) {
        return state < Layout.FINAL_STATES ? state : enter(table[state + column], null, 0);
    }

    /** Whether it accepts some text that begins with the input. */
    public boolean couldAccept(Input input) {
        int settled = Utf16.settledEnd(input.text, input.begin, input.end);
        int state = stateOf(read(input.text, initial, input.begin, settled, settled, null));
        if (settled == input.end) {
            return state != Layout.DEAD;
        }
        // The input ends in the first half of a pair, which may stay alone or get any second half.
        char high = input.text.charAt(settled);
        boolean survives = next(state, classes().of(high)) != Layout.DEAD;
        for (char low = Character.MIN_LOW_SURROGATE; !survives && low <= Character.MAX_LOW_SURROGATE; low++) {
            survives = next(state, classes().of(Character.toCodePoint(high, low))) != Layout.DEAD;
        }
        return survives;
    }

    ClassMap classes() {
        ClassMap known = classes;
        if (known == null) {
            known = new ClassMap(Packed.ints(parts.apply(classMapPart)));
            classes = known;
        }
        return known;
    }
}
