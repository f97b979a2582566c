package dev.regexc.internal.text;

import dev.regexc.ScanLimitException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;

/**
 * The part of a reader's text that is in memory. It reads, drops what its owner no longer needs, enforces the limit and
 * counts lines. Until the reader is exhausted, it never ends between the halves of a surrogate pair.
 */
public final class Window implements CharSequence {
    /** Anchors and word boundaries may read so many chars before the index that they test. No limit counts those. */
    public static final int ANCHOR_CONTEXT = 4;

    private static final int INITIAL_CAPACITY = 1024;

    /** The buffer grows to this size for the sake of fewer reads, and further only if it has to. */
    private static final int USUAL_CAPACITY = 16 * 1024;

    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

    /** A scanner of matches or of tokens. */
    public interface Owner {
        /** The first index at which the next match or token may start. */
        int pending();

        /** The first index that a pattern may still look at, which is not past {@link #pending}. */
        int firstNeeded();

        /** Notes that the window has lost so many chars at its start. */
        void shift(int dropped);
    }

    public final Lines lines = new Lines();

    private final Reader in;
    private final int limit;
    private char[] chars = new char[INITIAL_CAPACITY];

    /** How many chars it has read, and how many of those it shows. They differ by the first half of a pair. */
    private int size;

    private int length;
    private boolean open = true;
    private long offset;

    /** The owner's last answer to {@link Owner#firstNeeded}. It is asked only when room is short, as that takes time. */
    private int needed;

    /** @param limit the most chars to hold because the owner needs them */
    public Window(Reader in, int limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("The limit must be positive, but is " + limit);
        }
        this.in = Objects.requireNonNull(in, "in");
        this.limit = limit;
    }

    /** Whether the reader may have more. */
    public boolean isOpen() {
        return open;
    }

    /** The position of index 0 in the reader's whole text. */
    public long offset() {
        return offset;
    }

    /** Reads once, so that it blocks only while the reader has nothing at all. */
    public void fill(Owner owner) throws IOException {
        if (size == chars.length || held(owner) > limit) {
            needed = owner.firstNeeded();
            if (held(owner) > limit) {
                throw new ScanLimitException(limit, offset + owner.pending());
            }
        }
        if (size == chars.length) {
            makeRoom(owner);
        }
        // One char past the limit may still end a match, and more would make the outcome depend on the reader's cuts.
        int count = in.read(chars, size, (int) Math.min(1L + limit - held(owner), chars.length - size));
        open = count >= 0;
        size += Math.max(0, count);
        length = open ? Utf16.settledEnd(this, 0, size) : size;
    }

    private int held(Owner owner) {
        return length - Math.min(owner.pending(), needed + ANCHOR_CONTEXT);
    }

    /** Drops the chars that are not needed if they are at least half of all, and else grows. So each moves few times. */
    private void makeRoom(Owner owner) {
        // The last char stays, because the char after a CR decides whether that ends a line.
        int dropped = needed >= size / 2 || size == MAX_CAPACITY ? Math.min(needed, length - 1) : 0;
        if (dropped > 0) {
            lines.drop(this, dropped);
            System.arraycopy(chars, dropped, chars, 0, size - dropped);
            size -= dropped;
            length -= dropped;
            needed -= dropped;
            offset += dropped;
            owner.shift(dropped);
        }
        if (dropped == 0 || chars.length < USUAL_CAPACITY) {
            chars = Arrays.copyOf(chars, (int) Math.min(MAX_CAPACITY, 2L * chars.length));
        }
    }

    void copy(int from, int to, char[] target) {
        System.arraycopy(chars, from, target, 0, to - from);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, length);
    }
}
