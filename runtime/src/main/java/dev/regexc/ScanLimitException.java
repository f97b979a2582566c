package dev.regexc;

import java.io.IOException;

/** A scanner would have to hold more of a reader's text than its limit allows, to find out where a match ends. */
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

    /** {@return the most chars that the scanner may hold} */
    public int limit() {
        return limit;
    }

    /** {@return the number of chars before the match that was under way} */
    public long position() {
        return position;
    }
}
