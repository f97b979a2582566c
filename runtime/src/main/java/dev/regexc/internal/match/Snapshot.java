package dev.regexc.internal.match;

import dev.regexc.Match;
import dev.regexc.internal.Nullable;
import java.util.function.LongUnaryOperator;

/** A match that no longer depends on its cursor, and does not keep the whole text in memory. */
final class Snapshot extends Groups implements Match {
    private final String excerpt;
    private final int offset;
    private final long base;

    /** The position of each register, if that is not counted in chars. */
    private final long @Nullable [] positions;

    /**
     * @param excerpt the text from index {@code offset} on, at least as far as the groups reach
     * @param base the position of index 0 in the user's text
     */
    Snapshot(Groups source, int[] groups, String excerpt, int offset, long base) {
        this(source, groups, excerpt, offset, base, null);
    }

    private Snapshot(Groups source, int[] groups, String excerpt, int offset, long base, long @Nullable [] positions) {
        super(source.matcher, groups);
        this.positions = positions;
        this.excerpt = excerpt;
        this.offset = offset;
        this.base = base;
        known = groups.length / 2;
    }

    /** Whether its excerpt has the text between two positions. */
    boolean covers(long start, long end) {
        return start >= base + offset && end <= base + offset + excerpt.length();
    }

    /** Another match in the same excerpt. */
    Snapshot with(int[] groups, long newBase) {
        return new Snapshot(this, groups, excerpt, (int) (base + offset - newBase), newBase);
    }

    /** The same match, with its positions in another unit. */
    Snapshot in(LongUnaryOperator unit) {
        long[] converted = new long[registers.length];
        for (int slot = 0; slot < registers.length; slot++) {
            converted[slot] = registers[slot] < 0 ? -1 : unit.applyAsLong(base + registers[slot]);
        }
        return new Snapshot(this, registers, excerpt, offset, base, converted);
    }

    @Override
    public int groupCount() {
        return matcher.groupCount();
    }

    @Override
    String text(int start, int end) {
        return excerpt.substring(start - offset, end - offset);
    }

    @Override
    protected int position(int slot) {
        if (longPosition(slot) > Integer.MAX_VALUE) {
            throw new ArithmeticException(
                    "Position " + longPosition(slot) + " does not fit in an int. MatchScanner has it as a long.");
        }
        return (int) longPosition(slot);
    }

    private long longPosition(int slot) {
        return positions != null ? positions[slot] : registers[slot] < 0 ? -1 : base + registers[slot];
    }

    @Override
    public String toString() {
        return hasMatch() ? "Match[" + longPosition(0) + "-" + longPosition(1) + ": " + group() + "]" : "Match[none]";
    }
}
