package dev.regexc.spi;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.Stop;
import dev.regexc.internal.Utf16;

/**
 * A DFA whose transitions may set registers, and a loop that runs it on any text. A generated subclass adds a loop for
 * strings. A state is the index of its row. The first three rows end a run: they mean quit, accept and fail.
 */
public class Dfa {
    /** The DFA cannot tell, and the NFA has to. */
    static final int QUIT = 0;

    static final int NO_PAUSE = Integer.MAX_VALUE;

    /** How far back {@link #start} reads. Only a long lookbehind, or a long run of combining marks, needs more. */
    private static final int MAX_CONTEXT = 64;

    /**
     * A generated loop is slow until the JIT compiler has got to it, which takes long among hundreds of patterns. So a
     * DFA runs on the loop that all share until it has read this many chars. Tests set the property to 0.
     */
    private static final int HOT = Integer.getInteger("dev.regexc.hot", 1 << 23);

    private static final int WORK_PER_CALL = 8;

    /** Gives the columns. */
    protected final Alphabet alphabet;

    final int accept;
    final int dead;
    final int firstLive;

    /** How many of the registers hold groups once it accepts. */
    final int slots;

    final int registerCount;
    final int[] table;
    private final int firstIdle;
    private final int[] starts;

    /** The entry of {@link #starts} for the start of the text. */
    private final int initial;

    private final int[] programs;

    /** Threads may race to count it, since either loop is right. */
    private int work;

    /**
     * Creates a DFA.
     *
     * @param alphabet gives the columns
     * @param table the transitions, from {@link Tables#transitions}. An action is the register that gets the current
     *     index, or the number of registers plus the index of a program.
     * @param header packed: the number of slots, the number of registers, and the first row in which a search is idle
     * @param starts the packed table for choosing the start state
     * @param programs packed: the number of moves, then for each its target, and its source plus one or 0 for the index
     */
    public Dfa(Alphabet alphabet, int[] table, String header, String starts, String programs) {
        int[] sizes = Tables.unpack(header);
        this.alphabet = alphabet;
        this.table = table;
        this.accept = alphabet.endColumn() + 1;
        this.dead = 2 * accept;
        this.firstLive = 3 * accept;
        this.slots = sizes[0];
        this.registerCount = sizes[1];
        this.firstIdle = sizes[2] * accept;
        this.starts = Tables.unpack(starts);
        this.initial = this.starts[(this.starts[0] & 1) == 0 ? 0 : accept];
        this.programs = Tables.unpack(programs);
    }

    static int target(int entry) {
        return (char) entry;
    }

    static int action(int entry) {
        return entry >>> Character.SIZE;
    }

    /** The state to start in after a char of a class, or {@link #QUIT} if that depends on more of the text. */
    final int startAfter(int charClass) {
        int entry = (starts[0] & 1) == 0 ? starts[0] : starts[1 + charClass];
        return (entry & 1) == 0 ? (entry >> 1) * accept : QUIT;
    }

    /** The state to start in at an index. An entry is twice a state's number, or one more than twice a row's. */
    final int start(CharSequence text, int begin, int from) {
        int entry = from == begin ? initial : starts[0];
        if ((entry & 1) == 0) {
            return (entry >> 1) * accept;
        }
        // One char is nearly always enough.
        char c = text instanceof String string ? string.charAt(from - 1) : text.charAt(from - 1);
        int state = Character.isSurrogate(c) ? QUIT : startAfter(alphabet.classes.of(c));
        return state != QUIT ? state : startAfterContext(text, begin, from);
    }

    private int startAfterContext(CharSequence text, int begin, int from) {
        int entry = starts[0];
        for (int at = from; (entry & 1) != 0; ) {
            int column = alphabet.endColumn();
            if (at > begin) {
                if (from - at > MAX_CONTEXT) {
                    return QUIT;
                }
                int c = Utf16.before(text, at, begin);
                at -= Character.charCount(c);
                column = alphabet.classes.of(c);
            }
            entry = starts[1 + (entry >> 1) * accept + column];
        }
        return (entry >> 1) * accept;
    }

    final long scan(CharSequence text, int state, int from, int pause, int end, @Nullable int[] registers) {
        if (state < firstLive) {
            return Stop.of(state, from);
        }
        if (!(text instanceof String string)) {
            return interpret(text, state, from, pause, end, registers);
        }
        if (work >= HOT) {
            return run(string, state, from, pause, end, registers);
        }
        long stop = interpret(text, state, from, pause, end, registers);
        work += WORK_PER_CALL + Math.min(HOT, Stop.index(stop) - from);
        return stop;
    }

    /**
     * Reads until it is in one of the first three rows, or until it has read the char at {@code pause} and is idle.
     *
     * @param text the text
     * @param state the state to start in
     * @param from the index to start at
     * @param pause the index of the last char that it has to read before it may stop in an idle state
     * @param end the index at which the text counts as ending
     * @param registers the registers, or null if only the state matters
     * @return the result of {@link #stop} or {@link #finish}
     */
    protected long run(String text, int state, int from, int pause, int end, @Nullable int[] registers) {
        return interpret(text, state, from, pause, end, registers);
    }

    private long interpret(CharSequence text, int start, int from, int pause, int end, @Nullable int[] registers) {
        char[] direct = alphabet.direct;
        int noAction = slots << Character.SIZE;
        int state = start;
        for (int i = from; i < end; i++) {
            char c = text.charAt(i);
            int entry = table[state + (c < direct.length ? direct[c] : alphabet.column(c, text, i, end))];
            if (entry == (state | noAction)) {
                // Behind a branch, the next step of a loop need not wait for this one's load.
                continue;
            }
            if (registers != null) {
                act(action(entry), registers, i);
            }
            state = target(entry);
            if (state < firstLive || (i >= pause && state >= firstIdle)) {
                return stop(state, i);
            }
        }
        return finish(state, end, registers);
    }

    /**
     * {@return the result of a run that stops before the end of the text}
     *
     * @param state the state that it is in
     * @param index the index of the last char that it read
     */
    protected static long stop(int state, int index) {
        return Stop.of(state, index + 1);
    }

    /**
     * Takes the transition for the end of the text.
     *
     * @param state the state after the last char
     * @param end the index at which the text counts as ending
     * @param registers the registers, or null
     * @return the result of the run
     */
    protected final long finish(int state, int end, @Nullable int[] registers) {
        int entry = table[state + accept - 1];
        if (registers != null) {
            act(action(entry), registers, end);
        }
        return Stop.of(target(entry), end);
    }

    /**
     * Stores an index, unless only the state matters.
     *
     * @param registers the registers, or null
     * @param register which one to set
     * @param index its new value
     */
    protected static void set(@Nullable int[] registers, int register, int index) {
        if (registers != null) {
            registers[register] = index;
        }
    }

    /**
     * {@return a register's value after a transition whose action is not a program} It takes no branch.
     *
     * @param value its value before
     * @param register which one it is
     * @param entry the transition
     * @param index the index of the char being read
     */
    protected static int latch(int value, int register, int entry, int index) {
        int stores = ((action(entry) ^ register) - 1) >> 31;
        return value + ((index - value) & stores);
    }

    /**
     * {@return the index of the first of a char in part of a text, or the end of that part}
     *
     * @param text the text
     * @param c the char, which is not a surrogate
     * @param from the index to start at
     * @param end the index to stop at
     */
    protected static int indexOf(String text, int c, int from, int end) {
        // The JDK's is vectorised, but cannot stop at the end of a region.
        if (end == text.length()) {
            int index = text.indexOf(c, from);
            return index < 0 ? end : index;
        }
        int index = from;
        while (index < end && text.charAt(index) != c) {
            index++;
        }
        return index;
    }

    /**
     * Carries out a transition's action.
     *
     * @param action the action
     * @param registers the registers
     * @param index the index of the char being read
     */
    protected final void act(int action, int[] registers, int index) {
        if (action < registerCount) {
            registers[action] = index;
            return;
        }
        int at = action - registerCount;
        for (int moves = programs[at]; moves > 0; moves--, at += 2) {
            int source = programs[at + 2];
            registers[programs[at + 1]] = source == 0 ? index : registers[source - 1];
        }
    }
}
