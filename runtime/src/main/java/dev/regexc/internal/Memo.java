package dev.regexc.internal;

import java.util.Arrays;

/** A bit for each join of the NFA at each position, in a window that slides along the text. */
final class Memo {
    private final int joins;
    private long[] words = new long[4];

    /** The words from here on are 0. */
    private int used;

    /** The window's first position. It moves by multiples of 64, so that the bits move by whole words. */
    private int base;

    Memo(int joins) {
        this.joins = joins;
    }

    boolean get(int join, int position) {
        long bit = bit(join, position);
        return bit / Long.SIZE < used && (words[(int) (bit / Long.SIZE)] & (1L << bit)) != 0;
    }

    /** Sets a bit, and returns whether it was clear. */
    boolean add(int join, int position) {
        long bit = bit(join, position);
        int word = Math.toIntExact(bit >>> 6);
        if (word >= used) {
            used = word + 1;
            if (used > words.length) {
                words = Arrays.copyOf(words, Math.max(used, 2 * words.length));
            }
        }
        long old = words[word];
        words[word] = old | (1L << bit);
        return words[word] != old;
    }

    void remove(int join, int position) {
        long bit = bit(join, position);
        words[(int) (bit / Long.SIZE)] &= ~(1L << bit);
    }

    /** Clears the positions from first to last. */
    void removeAll(int first, long last) {
        long to = Math.min((last + 1 - base) * joins, (long) used * Long.SIZE);
        for (long bit = bit(0, Math.max(first, base)); bit < to; bit++) {
            words[(int) (bit / Long.SIZE)] &= ~(1L << bit);
        }
    }

    /** Empties the window, and starts it at a position. */
    void restartAt(int position) {
        Arrays.fill(words, 0, used, 0);
        used = 0;
        base = position;
    }

    /** Gives up the positions before one, once they fill half of the window. */
    void slideTo(int position) {
        int blocks = (position - base) / Long.SIZE;
        long stale = (long) blocks * joins;
        if (stale >= used) {
            restartAt(position);
        } else if (2 * stale >= used) {
            int kept = used - (int) stale;
            System.arraycopy(words, (int) stale, words, 0, kept);
            Arrays.fill(words, kept, used, 0);
            used = kept;
            base += blocks * Long.SIZE;
        }
    }

    private long bit(int join, int position) {
        return (long) (position - base) * joins + join;
    }
}
