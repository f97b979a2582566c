package dev.regexc.internal.utf8;

import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;

/** Decodes a stream for a scanner, and keeps the bytes of the chars that the scanner still holds. */
final class Utf8Reader extends Reader {
    private static final int CHUNK = 2048;

    /** A shorter chunk takes in the next, so that a stream of single bytes does not cost an object for each. */
    private static final int MIN_CHUNK = 64;

    /** Some whole chars of the stream, and the numbers of chars and bytes before them. */
    private static final class Chunk {
        final long firstChar;
        final long firstByte;
        final byte[] bytes;
        final int chars;

        Chunk(long firstChar, long firstByte, byte[] bytes, int chars) {
            this.firstChar = firstChar;
            this.firstByte = firstByte;
            this.bytes = bytes;
            this.chars = chars;
        }
    }

    /** Tells the position of the first char that may still be asked about. */
    LongSupplier firstHeld = () -> 0;

    private final InputStream in;
    private final List<Chunk> chunks = new ArrayList<>();

    /** The start of a sequence that the last read has cut, and room for the next read. */
    private final byte[] buffer = new byte[CHUNK];

    private int cut;

    /** The chars of the last read, and how many of those have been handed on. */
    private final Utf8Text fresh = new Utf8Text();

    private int given;

    /** The chunk that was last asked about, and its chars. */
    private @Nullable Chunk mapped;

    private final Utf8Text map = new Utf8Text();

    Utf8Reader(InputStream in) {
        this.in = Objects.requireNonNull(in, "in");
        chunks.add(new Chunk(0, 0, new byte[0], 0));
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (given == fresh.length()) {
            if (!fill()) {
                return -1;
            }
        }
        int count = Math.min(length, fresh.length() - given);
        for (int i = 0; i < count; i++) {
            target[offset + i] = fresh.charAt(given + i);
        }
        given += count;
        return count;
    }

    /** Reads once. Returns false at the end of the stream. */
    private boolean fill() throws IOException {
        int count = in.read(buffer, cut, CHUNK - cut);
        int size = cut + Math.max(0, count);
        int settled = count < 0 ? size : Utf8Text.settledEnd(buffer, size);
        fresh.load(buffer, 0, settled);
        given = 0;
        keep(settled);
        cut = size - settled;
        System.arraycopy(buffer, settled, buffer, 0, cut);
        return count >= 0 || size > 0;
    }

    private void keep(int size) {
        int passed = indexOf(firstHeld.getAsLong());
        if (passed > chunks.size() / 2) {
            chunks.subList(0, passed).clear();
        }
        Chunk last = chunks.get(chunks.size() - 1);
        if (last.bytes.length < MIN_CHUNK) {
            byte[] joined = Arrays.copyOf(last.bytes, last.bytes.length + size);
            System.arraycopy(buffer, 0, joined, last.bytes.length, size);
            chunks.set(
                    chunks.size() - 1, new Chunk(last.firstChar, last.firstByte, joined, last.chars + fresh.length()));
        } else {
            chunks.add(new Chunk(
                    last.firstChar + last.chars,
                    last.firstByte + last.bytes.length,
                    Arrays.copyOf(buffer, size),
                    fresh.length()));
        }
    }

    /** The index of the last chunk that starts at or before a char. */
    private int indexOf(long position) {
        int low = 0;
        for (int high = chunks.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (chunks.get(middle).firstChar <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** How many bytes come before a char. */
    long offsetOf(long position) {
        Chunk chunk = chunks.get(indexOf(position));
        int index = (int) (position - chunk.firstChar);
        if (chunk.chars == chunk.bytes.length) {
            return chunk.firstByte + index;
        }
        if (chunk != mapped) {
            map.load(chunk.bytes, 0, chunk.bytes.length);
            mapped = chunk;
        }
        return chunk.firstByte + map.offsetOf(index);
    }

    /** Writes the bytes of the chars between two positions, as they were read. */
    void copy(long from, long to, OutputStream out) throws IOException {
        long at = offsetOf(from);
        long end = offsetOf(to);
        for (int i = indexOf(from); at < end; i++) {
            Chunk chunk = chunks.get(i);
            int count = (int) (Math.min(end, chunk.firstByte + chunk.bytes.length) - at);
            out.write(chunk.bytes, (int) (at - chunk.firstByte), count);
            at += count;
        }
    }

    /** The caller closes the stream. */
    @Override
    public void close() {}
}
