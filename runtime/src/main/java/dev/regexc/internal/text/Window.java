package dev.regexc.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/**
 * The part of a reader's text that is in memory. It grows at its end, and its owner drops what lies behind. Until the
 * reader is exhausted, it never ends between the halves of a pair.
 */
public final class Window implements CharSequence {
    private static final int INITIAL_CAPACITY = 1024;

    /** The buffer grows to this size for the sake of fewer reads, and further only if it has to. */
    private static final int USUAL_CAPACITY = 16 * 1024;

    private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

    private final Reader in;
    private final LineEnds lineEnds = new LineEnds();
    private char[] chars = new char[INITIAL_CAPACITY];
    private int size;
    private int length;
    private boolean open = true;
    private long offset;

    /** The line of the char at {@link #counted}, and whether a CR precedes that char. */
    private long line = 1;

    private int counted;
    private boolean afterCr;

    public Window(Reader in) {
        this.in = in;
    }

    /** Whether the reader may have more. */
    public boolean isOpen() {
        return open;
    }

    /** The position of index 0 in the reader's whole text. */
    public long offset() {
        return offset;
    }

    /** Whether {@link #makeRoom} has to come before the next {@link #read}. */
    public boolean isFull() {
        return size == chars.length;
    }

    /**
     * Drops the chars before an index if they are at least half of all, and else grows. So each char moves only a few
     * times.
     *
     * @return how many it dropped
     */
    public int makeRoom(int keepFrom) {
        int dropped = keepFrom >= size / 2 || size == MAX_CAPACITY ? keepFrom : 0;
        if (dropped > 0) {
            lineAt(Math.max(counted, dropped));
            System.arraycopy(chars, dropped, chars, 0, size - dropped);
            counted -= dropped;
            size -= dropped;
            length -= dropped;
            offset += dropped;
        }
        if (dropped == 0 || chars.length < USUAL_CAPACITY) {
            chars = Arrays.copyOf(chars, (int) Math.min(MAX_CAPACITY, 2L * chars.length));
        }
        return dropped;
    }

    /** Reads once, up to so many chars, so that it blocks no longer than the reader has nothing at all. */
    public void read(int most) throws IOException {
        int count = in.read(chars, size, Math.min(most, chars.length - size));
        open = count >= 0;
        size += Math.max(0, count);
        length = open ? Utf16.settledEnd(this, 0, size) : size;
    }

    /** The line of an index, from 1. The index must not be less than in the call before. LF, CRLF or CR ends a line. */
    public long lineAt(int index) {
        if (index > counted) {
            line += lineEnds.count(chars, counted, index) - (afterCr && chars[counted] == '\n' ? 1 : 0);
            afterCr = chars[index - 1] == '\r';
            counted = index;
        }
        // The LF of a CRLF is still on the line that the two end.
        return afterCr && index < length && chars[index] == '\n' ? line - 1 : line;
    }

    void copy(int from, int to, char[] target, int at) {
        System.arraycopy(chars, from, target, at, to - from);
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
