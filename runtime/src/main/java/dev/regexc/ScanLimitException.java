package dev.regexc;

import java.io.IOException;

/**
 * A scanner would have to hold more of a reader's text than its limit allows, to find out where a match ends. It is also
 * thrown if the ways to match that text would take more than a quarter of the JVM's heap.
 */
public final class ScanLimitException extends IOException {
    private static final long serialVersionUID = 1;

    /** The most chars that the scanner may hold. */
    private final int limit;

    /** The number of chars before the match that was under way. */
    private final long position;

    /**
     * Describes a match that went on too long.
     *
     * @param limit the most chars that the scanner may hold
     * @param position the number of chars before the match
     */
    public ScanLimitException(int limit, long position) {
        super("The match that may start at position " + position + " needs more than the limit of " + limit
                + " chars. Bound the pattern's loops, or give scan(in, limit) a higher limit.");
        this.limit = limit;
        this.position = position;
    }

    /**
     * Describes a match that took too much memory before it reached the limit.
     *
     * @param limit the most chars that the scanner may hold
     * @param position the number of chars before the match
     * @param bytes the memory that the search has asked for
     */
    public ScanLimitException(int limit, long position, long bytes) {
        super("The match that may start at position " + position + " needs " + (bytes >> 20)
                + " MB, more than a quarter of the heap, within the limit of " + limit
                + " chars. Bound the pattern's loops, or give the JVM a larger heap.");
        this.limit = limit;
        this.position = position;
    }

    /** {@return the most chars that the scanner may hold} */
    public int limit() {
        return limit;
    }

    /** {@return the number of chars before the match that was under way} */
    public long position() {
        return position;
    }
}
