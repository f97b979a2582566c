package dev.regexc.internal.dfa;

import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/**
 * A {@link Batcher} on its way through a text. It reads a stretch at a time, and holds the matches in it as a bit for each
 * char, until their turn comes. It is for one thread.
 */
public final class Batch {
    /** So many chars leave room in a long for the highest of a step's bits. */
    public static final int STRETCH = Long.SIZE - 4;

    private final Batcher batcher;

    /** The chars of the stretch, or their columns. A loop over an array stays fast whatever kinds of text there are. */
    private final char[] chars = new char[STRETCH];

    private int row;

    /** The bounds of the stretch, and the last index at which one may start. */
    private int from;

    private int to;
    private int last;

    private long starts;
    private long ends;
    private long empties;

    /** The last start that was marked before the stretch. */
    private int earlierStart;

    public Batch(Batcher batcher) {
        this.batcher = batcher;
    }

    /** Begins a series of searches, for at least the matches that start from one index to another. */
    public void begin(Input input, int first, int last) {
        Automaton dfa = batcher.dfa;
        row = dfa.numberOf(dfa.start(input.text, input.begin, first)) << batcher.rowBits;
        from = to = earlierStart = first;
        this.last = last;
        starts = ends = empties = 0;
    }

    /** Moves the next match of the stretch into two registers, if there is one. It starts at the last mark before its end. */
    public boolean take(int[] registers) {
        long end = ends & -ends;
        long empty = empties & (end - 1);
        if (empty != 0) {
            int index = from + Long.numberOfTrailingZeros(empty);
            empties &= empties - 1;
            registers[0] = registers[1] = index;
        } else if (end != 0) {
            int start = lastStart(starts & (end - 1));
            int index = from + Long.numberOfTrailingZeros(end);
            ends ^= end;
            registers[0] = start;
            registers[1] = index;
        }
        return (empty | end) != 0;
    }

    private int lastStart(long marks) {
        return marks == 0 ? earlierStart : from + Long.SIZE - 1 - Long.numberOfLeadingZeros(marks);
    }

    /** Goes on to the next stretch that has a match, and tells whether there is one. */
    public boolean advance(Input input) {
        int firstLive = Codes.FIRST_LIVE << batcher.rowBits;
        while (row >= firstLive && to <= last && (input.end - to >= STRETCH || !input.open)) {
            earlierStart = lastStart(starts);
            from = to;
            int count = Math.min(STRETCH, input.end - from);
            to = from + count;
            Bulk.copy(input.text, from, to, chars, 0);
            if (count < STRETCH || !collect(batcher.dfa.classes.direct, STRETCH)) {
                collect(batcher.identity, toColumns(input, count));
            }
            if ((ends | empties) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Puts columns in place of the chars, and the end of the text after them. Returns how many there are to read. */
    private int toColumns(Input input, int count) {
        Automaton dfa = batcher.dfa;
        char[] direct = dfa.classes.direct;
        int size = Math.min(STRETCH, (count + 2) & -2);
        for (int i = 0; i < count; i++) {
            char c = chars[i];
            chars[i] = c < direct.length ? direct[c] : (char) dfa.classes.column(c, input.text, from + i, input.end);
        }
        Arrays.fill(chars, count, size, (char) (dfa.columns - 1));
        return size;
    }

    /** It gives up at a char that the map lacks, since even a rare call would cost the loop its registers. */
    private boolean collect(char[] map, int count) {
        char[] chars = this.chars;
        char[] rows = batcher.rows;
        byte[] events = batcher.events;
        int columns = batcher.dfa.columns;
        int row = this.row;
        long ends = 0;
        long starts = 0;
        long empties = 0;
        for (int i = 0; i < count; i += 2) {
            char first = chars[i];
            char second = chars[i + 1];
            if (first >= map.length || second >= map.length) {
                return false;
            }
            int step = row | (map[first] * columns + map[second]);
            row = rows[step];
            long happened = events[step];
            ends = 4 * ends + (happened & (3 * Batcher.ENDS));
            starts = 4 * starts + (happened & (3 * Batcher.STARTS));
            empties = 4 * empties + (happened & (3 * Batcher.EMPTY));
        }
        this.row = row;
        this.ends = Long.reverse(ends) >>> (Long.SIZE - count);
        this.starts = Long.reverse(starts) >>> (Long.SIZE - 2 - count);
        this.empties = Long.reverse(empties) >>> (Long.SIZE - 4 - count);
        return true;
    }

    /** Whether it stopped at a transition that only the DFA can take. */
    public boolean hasQuit() {
        return row == Codes.QUIT;
    }

    /** The index before which it has read. */
    public int reached() {
        return to;
    }

    /** Once it has stopped: every match that starts before this index has been taken. */
    public int settled(Input input) {
        int state = batcher.dfa.state(row >>> batcher.rowBits);
        int index = state == Codes.DEAD || batcher.dfa.isIdle(state) ? to : lastStart(starts);
        return Utf16.splitsPair(input.text, index, input.end) ? index - 1 : index;
    }
}
