package dev.regexc.internal.utf8;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;

/** A copy of the caller's bytes, which it reads eight at a time. A stride of ASCII follows them, so no loop needs a tail. */
final class Bytes {
    private static final long ONES = 0x0101010101010101L;
    private static final long SIGNS = ONES << 7;

    private static final int STRIDE = 4 * Long.BYTES;

    /** From this length on, the JDK's decoder with its vector instructions beats a loop. */
    private static final int LONG_RUN = 64;

    byte[] array = {};
    int size;
    boolean isAscii;

    /** Two views of the array: one to read longs from, and one for the decoder to move. */
    ByteBuffer words = ByteBuffer.wrap(array);

    private ByteBuffer undecoded = words;
    private final CharsetDecoder decoder = ISO_8859_1.newDecoder();

    /** Views of the last two arrays that it has decoded into: a text's own, and a prefilter's. */
    private CharBuffer decoded = CharBuffer.allocate(0);

    private CharBuffer decodedBefore = decoded;

    void load(byte[] bytes, int from, int to) {
        if (from < 0 || from > to || to > bytes.length) {
            throw new IndexOutOfBoundsException(
                    "Range [" + from + ", " + to + ") out of bounds for length " + bytes.length);
        }
        resize(to - from);
        System.arraycopy(bytes, from, array, 0, size);
        isAscii = asciiRun(0) == size;
    }

    /** Before Java 13, a buffer cannot copy in bulk without moving. */
    void load(ByteBuffer buffer) {
        int from = buffer.position();
        if (buffer.hasArray()) {
            load(buffer.array(), buffer.arrayOffset() + from, buffer.arrayOffset() + buffer.limit());
            return;
        }
        resize(buffer.remaining());
        boolean reversed = buffer.order() != words.order();
        int at = 0;
        for (; at <= size - Long.BYTES; at += Long.BYTES) {
            long word = buffer.getLong(from + at);
            words.putLong(at, reversed ? Long.reverseBytes(word) : word);
        }
        for (; at < size; at++) {
            array[at] = buffer.get(from + at);
        }
        isAscii = asciiRun(0) == size;
    }

    private void resize(int newSize) {
        if (array.length - STRIDE < newSize) {
            array = new byte[Math.addExact(newSize, STRIDE + Math.min(array.length, 1 << 16))];
            words = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
            undecoded = words.duplicate();
        } else if (!isAscii && newSize < size) {
            Arrays.fill(array, newSize, size, (byte) 0);
        }
        size = newSize;
    }

    /** How many bytes from an index on are sure to be ASCII. That is all of them, or else some whole strides. */
    int asciiRun(int from) {
        ByteBuffer words = this.words;
        for (int at = from; at < size; at += STRIDE) {
            long all = words.getLong(at) | words.getLong(at + 8) | words.getLong(at + 16) | words.getLong(at + 24);
            if ((all & SIGNS) != 0) {
                return at - from;
            }
        }
        return size - from;
    }

    /** For ASCII alone, in which taking 1 from each byte sets the sign of the first zero, and of none before it. */
    int indexOf(char c, int from) {
        ByteBuffer words = this.words;
        long wanted = c * ONES;
        for (int at = c > Byte.MAX_VALUE ? size : from; at < size; at += 2 * Long.BYTES) {
            long first = ((words.getLong(at) ^ wanted) - ONES) & SIGNS;
            long second = ((words.getLong(at + Long.BYTES) ^ wanted) - ONES) & SIGNS;
            if ((first | second) != 0) {
                int bit = Long.numberOfTrailingZeros(first);
                int index = at + (bit + bit / Long.SIZE * Long.numberOfTrailingZeros(second)) / Byte.SIZE;
                return index < size ? index : -1;
            }
        }
        return -1;
    }

    /** Copies a run of ASCII to an index of some chars. */
    void widen(int from, int to, char[] target, int index) {
        if (to - from < LONG_RUN) {
            for (int i = 0; i < to - from; i++) {
                target[index + i] = (char) array[from + i];
            }
            return;
        }
        if (decoded.array() != target) {
            CharBuffer view = decodedBefore.array() == target ? decodedBefore : CharBuffer.wrap(target);
            decodedBefore = decoded;
            decoded = view;
        }
        // Java 8 and Android have these methods only in Buffer.
        ((Buffer) undecoded).limit(to).position(from);
        ((Buffer) decoded).position(index);
        decoder.decode(undecoded, decoded, false);
    }
}
