package dev.regexc.internal.dfa;

import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;

/**
 * A {@link Batcher} on its way through a text. It reads a stretch at a time, marks the matches in it with a bit for each
 * char, and then queues their bounds. It is for one thread.
 */
public final class Batch {
    private static final int STRETCH = Long.SIZE;

    /** It reads at most so many stretches past its first match. */
    private static final int READ_AHEAD = 4;

    /** A batch that quits within a few stretches rests, and each time for twice as long, up to so many chars. */
    private static final int MAX_REST = 4096;

    private final Batcher batcher;
    private final Input input;

    /** The chars of the stretch, or their columns. A loop over an array stays fast whatever kinds of text there are. */
    private final char[] chars = new char[STRETCH];

    /** The start and the end of each match that it holds. A stretch adds at most two matches for each char. */
    private final int[] queue = new int[2 * STRETCH + 4 * STRETCH];

    private int head;
    private int tail;

    /** It can go on with a search from this index, in this version of the input. */
    private int nextStart;

    private long version = -1;

    /** The end of the last stretch, the row of the state after it, and the last start that was marked. */
    private int to;

    private int row;
    private int lastStart;

    private long starts;
    private long ends;
    private long empties;

    private int rest;
    private int restsUntil;

    public Batch(Batcher batcher, Input input) {
        this.batcher = batcher;
        this.input = input;
    }

    /** The first index at which its searches so far have not ruled out a match, besides those that it holds. */
    public int nextStart() {
        return nextStart;
    }

    /** After it has left a search undecided, the index up to which another engine should take over. */
    public int restsUntil() {
        return Math.max(restsUntil, to);
    }

    /** Moves the next match that it holds into two registers, if there is one. */
    public boolean take(int[] registers) {
        int at = head;
        if (at == tail) {
            return false;
        }
        head = at + 2;
        registers[1] = queue[at + 1];
        registers[0] = queue[at];
        return true;
    }

    /** Forgets the matches that it holds, since the next search does not follow on the last. */
    public void clear() {
        head = tail;
    }

    /** Looks for the first match from one index on, at least up to another. Without one, the search is undecided. */
    public Outcome find(int start, int last, int[] registers) {
        if (start != nextStart || version != input.version) {
            restsUntil = version == input.version ? restsUntil : 0;
            version = input.version;
            to = lastStart = nextStart = start;
            row = start < restsUntil ? Layout.QUIT : batcher.rowOf(batcher.dfa.start(input, start));
        }
        head = tail = 0;
        for (int ahead = 0; ahead <= READ_AHEAD && tail <= 2 * STRETCH && canRead(last); ahead += tail > 0 ? 1 : 0) {
            readStretch();
        }
        return take(registers) ? Outcome.MATCH : stop();
    }

    private boolean canRead(int last) {
        return batcher.isLive(row) && to <= last && (input.end - to >= STRETCH || !input.open);
    }

    private void readStretch() {
        int from = to;
        int count = Math.min(STRETCH, input.end - from);
        to = from + count;
        Bulk.copy(input.text, from, to, chars);
        if (count < STRETCH || !mark(batcher.classes.direct, STRETCH)) {
            mark(batcher.identity, toColumns(from, count));
        }
        enqueue(from);
    }

    /** Puts columns in place of the chars, and the end of the text after them. Returns how many there are to read. */
    private int toColumns(int from, int count) {
        ClassMap classes = batcher.classes;
        int size = Math.min(STRETCH, (count + Batcher.FIELD) & -Batcher.FIELD);
        for (int i = 0; i < count; i++) {
            chars[i] = (char) classes.column(chars[i], input.text, from + i, input.end);
        }
        Arrays.fill(chars, count, size, (char) (batcher.dfa.columns - 1));
        return size;
    }

    /** It gives up at a char that the map lacks, since even a rare call would cost the loop its registers. */
    private boolean mark(char[] map, int count) {
        char[] chars = this.chars;
        long[] steps = batcher.steps;
        int columns = batcher.dfa.columns;
        int row = this.row;
        ends = starts = empties = 0;
        for (int part = 0; part < count; part += Batcher.FIELD) {
            // Each step moves the three fields up, and adds its bits to them. The rows are shifted out at the top.
            long fields = 0;
            for (int i = part; i < part + Batcher.FIELD; i += 2) {
                char first = chars[i];
                char second = chars[i + 1];
                if (first >= map.length || second >= map.length) {
                    return false;
                }
                long step;
                if (batcher.pairs) {
                    step = steps[row | (map[first] * columns + map[second])];
                } else {
                    step = steps[row | map[first]];
                    step = steps[(int) (step >>> Batcher.ROW) | map[second]] + ((2 * step) & Batcher.EVENTS);
                }
                row = (int) (step >>> Batcher.ROW);
                fields = 4 * fields + step;
            }
            fields = Long.reverse(fields);
            ends |= (fields >>> (3 * Batcher.FIELD)) << part;
            starts |= (long) (char) (fields >>> (2 * Batcher.FIELD)) << part;
            empties |= (long) (char) (fields >>> Batcher.FIELD) << part;
        }
        this.row = row;
        return true;
    }

    /** Queues the matches of the stretch in their order. A match starts at the last mark before its end. */
    private void enqueue(int from) {
        int[] queue = this.queue;
        int at = tail;
        long empties = this.empties;
        for (long left = ends; ; left &= left - 1) {
            long before = (left & -left) - 1;
            for (long empty = empties & before; empty != 0; empty &= empty - 1, at += 2) {
                queue[at] = queue[at + 1] = from + Long.numberOfTrailingZeros(empty);
            }
            empties &= ~before;
            long marks = starts & before;
            lastStart = marks == 0 ? lastStart : from + Long.SIZE - 1 - Long.numberOfLeadingZeros(marks);
            if (left == 0) {
                break;
            }
            queue[at++] = lastStart;
            queue[at++] = from + Long.numberOfTrailingZeros(left);
        }
        tail = at;
        nextStart = at == 0 ? nextStart : Math.max(queue[at - 1], queue[at - 2] + 1);
    }

    /** Hands the search over at the start of the match that was under way, or else where it has stopped reading. */
    private Outcome stop() {
        if (row == Layout.QUIT && to > restsUntil) {
            rest = to - restsUntil <= 4 * STRETCH ? Math.min(2 * rest + STRETCH, MAX_REST) : 0;
            restsUntil = to + Math.min(rest, input.end - to);
        }
        int index = batcher.isBetweenMatches(row) ? to : lastStart;
        nextStart = Math.max(nextStart, Utf16.splitsPair(input.text, index, input.end) ? index - 1 : index);
        return Outcome.UNDECIDED;
    }
}
