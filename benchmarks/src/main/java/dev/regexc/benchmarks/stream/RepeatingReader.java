package dev.regexc.benchmarks.stream;

import java.io.Reader;

/** Reads one block of text over and over. */
final class RepeatingReader extends Reader {
    private final char[] block;
    private final long length;
    private long position;

    RepeatingReader(String block, long length) {
        this.block = block.toCharArray();
        this.length = length;
    }

    @Override
    public int read(char[] buffer, int offset, int room) {
        if (position == length) {
            return -1;
        }
        int from = (int) (position % block.length);
        int count = (int) Math.min(Math.min(room, block.length - from), length - position);
        System.arraycopy(block, from, buffer, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() {}
}
