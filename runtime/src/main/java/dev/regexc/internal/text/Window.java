package dev.regexc.internal.text;

import dev.regexc.ScanLimitException;
import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * The part of a reader's text that is in memory. It reads, drops what its owner no longer needs, enforces the limit and
 * counts lines. Until the reader is exhausted, it never ends between the halves of a surrogate pair.
 */
public final class Window extends CharArray {
    /** Anchors and word boundaries may read so many chars before the index that they test. No limit counts those. */
    public static final int ANCHOR_CONTEXT = 4;

    private static final int INITIAL_CAPACITY = 1024;

    /** The buffer grows to this size for the sake of fewer reads, and further only if it has to. */
    private static final int USUAL_CAPACITY = 16 * 1024;

    private static final int ALWAYS_AFFORDABLE = 1 << 20;

    /** It keeps so many chars that its owner does not need, for the lookbehinds of a lexer that takes over. */
    private static final int SPARE = 256;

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
    private final int maxCapacity;

    /** How many chars it has read. That is one more than its length if the last is the first half of a pair. */
    private int size;

    private boolean open = true;
    private long offset;

    /** The owner's last answer to {@link Owner#firstNeeded}. It is asked only when room is short, as that takes time. */
    private int needed;

    private @Nullable ScanLimitException overflow;

    /** @param limit the most chars to hold because the owner needs them */
    public Window(Reader in, int limit) {
        super(INITIAL_CAPACITY);
        if (limit <= 0) {
            throw new IllegalArgumentException("The limit must be positive, but is " + limit);
        }
        this.in = Objects.requireNonNull(in, "in");
        this.limit = limit;
        maxCapacity = (int) Math.min(Integer.MAX_VALUE - 8, 9L * limit / 8 + USUAL_CAPACITY);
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

    /** Stops a search that needs more than a quarter of the heap for the match at an index, and all later ones. */
    public void afford(long bytes, int start) {
        if (bytes > ALWAYS_AFFORDABLE && bytes > Runtime.getRuntime().maxMemory() / 4) {
            overflow = new ScanLimitException(limit, offset + start, bytes);
            throw new UncheckedIOException(overflow);
        }
    }

    public void requireNoOverflow() throws ScanLimitException {
        if (overflow != null) {
            throw overflow;
        }
    }

    private int held(Owner owner) {
        return length - Math.min(owner.pending(), needed + ANCHOR_CONTEXT);
    }

    /** Drops the chars that are not needed if they are at least half of all, and else grows. So each moves few times. */
    private void makeRoom(Owner owner) {
        int dropped = needed >= size / 2 || size == maxCapacity ? needed - SPARE : 0;
        if (dropped > 0) {
            lines.drop(this, dropped);
            System.arraycopy(chars, dropped, chars, 0, size - dropped);
            size -= dropped;
            length -= dropped;
            needed -= dropped;
            offset += dropped;
            owner.shift(dropped);
        }
        if (dropped <= 0 || chars.length < USUAL_CAPACITY) {
            chars = Arrays.copyOf(chars, chars.length > maxCapacity / 4 ? maxCapacity : 2 * chars.length);
        }
    }
}
