package dev.regexc.internal.dfa;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/**
 * A {@link Batcher} on its way through a text. It reads a stretch at a time, and holds the matches in it as a bit for each
 * char, until their turn comes. It is for one thread.
 */
public final class Batch {
    /** So many chars leave room in a long for the highest of a step's bits. */
    private static final int STRETCH = Long.SIZE - 4;

    /** A batch that quits within a few stretches rests, and each time for twice as long, up to so many chars. */
    private static final int MAX_REST = 4096;

    private final Batcher batcher;
    private final Input input;

    /** The chars of the stretch, or their columns. A loop over an array stays fast whatever kinds of text there are. */
    private final char[] chars = new char[STRETCH];

    /** The matches that it holds are those of a search from this index, in this version of the input. */
    private int nextStart;

    private long version = -1;

    /** The bounds of the stretch, and the row of the state after it. */
    private int from;

    private int to;
    private int row;

    private long starts;
    private long ends;
    private long empties;

    /** The last start that was marked before the stretch. */
    private int earlierStart;

    private int rest;
    private int restsUntil;

    public Batch(Batcher batcher, Input input) {
        this.batcher = batcher;
        this.input = input;
    }

    /** The first index at which its searches so far have not ruled out a match. */
    public int nextStart() {
        return nextStart;
    }

    /** Whether the first match from an index is one that it holds. If so, that goes into two registers. */
    public boolean holds(int start, int[] registers) {
        return start == nextStart && version == input.version && take(registers);
    }

    /** Looks for the first match from one index on, at least up to another. Without one, the search is undecided. */
    public Outcome find(int start, int last, int[] registers) {
        if (start != nextStart || version != input.version) {
            restsUntil = version == input.version ? restsUntil : 0;
            version = input.version;
            from = to = earlierStart = nextStart = start;
            starts = ends = empties = 0;
            row = start < restsUntil ? Layout.QUIT : batcher.rowOf(batcher.dfa.start(input, start));
        }
        return take(registers) || (advance(last) && take(registers)) ? Outcome.MATCH : stop();
    }

    /** Takes the next match of the stretch, if there is one. It starts at the last mark before its end. */
    private boolean take(int[] registers) {
        long end = ends & -ends;
        long empty = empties & (end - 1);
        if (empty != 0) {
            int index = from + Long.numberOfTrailingZeros(empty);
            empties &= empties - 1;
            registers[0] = registers[1] = index;
            nextStart = index + 1;
        } else if (end != 0) {
            int start = lastStart(starts & (end - 1));
            nextStart = from + Long.numberOfTrailingZeros(end);
            ends ^= end;
            registers[0] = start;
            registers[1] = nextStart;
        }
        return (empty | end) != 0;
    }

    private int lastStart(long marks) {
        return marks == 0 ? earlierStart : from + Long.SIZE - 1 - Long.numberOfLeadingZeros(marks);
    }

    /** Goes on to the next stretch that has a match, and tells whether there is one. */
    private boolean advance(int last) {
        while (row >= Layout.FINAL_STATES << batcher.rowBits
                && to <= last
                && (input.end - to >= STRETCH || !input.open)) {
            earlierStart = lastStart(starts);
            from = to;
            int count = Math.min(STRETCH, input.end - from);
            to = from + count;
            Bulk.copy(input.text, from, to, chars);
            if (count < STRETCH || !collect(batcher.classes.direct, STRETCH)) {
                collect(batcher.identity, toColumns(count));
            }
            if ((ends | empties) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Puts columns in place of the chars, and the end of the text after them. Returns how many there are to read. */
    private int toColumns(int count) {
        ClassMap classes = batcher.classes;
        int size = Math.min(STRETCH, (count + 2) & -2);
        for (int i = 0; i < count; i++) {
            chars[i] = (char) classes.column(chars[i], input.text, from + i, input.end);
        }
        Arrays.fill(chars, count, size, (char) (batcher.dfa.columns - 1));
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

    /** Hands the search over at the start of the match that was under way, or else where it has stopped reading. */
    private Outcome stop() {
        if (row == Layout.QUIT && to > restsUntil) {
            rest = to - restsUntil <= 4 * STRETCH ? Math.min(2 * rest + STRETCH, MAX_REST) : 0;
            restsUntil = to + Math.min(rest, input.end - to);
        }
        int index = batcher.isBetweenMatches(row) ? to : lastStart(starts);
        nextStart = Math.max(nextStart, Utf16.splitsPair(input.text, index, input.end) ? index - 1 : index);
        return Outcome.UNDECIDED;
    }
}
