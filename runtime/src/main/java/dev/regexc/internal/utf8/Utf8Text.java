package dev.regexc.internal.utf8;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.text.CharArray;
import java.nio.ByteBuffer;

/**
 * Some bytes as {@code new String(bytes, UTF_8)} has them, and where each char came from. ASCII is its own decoding, so a
 * text of ASCII alone is read from its bytes. It is reused for text after text.
 */
final class Utf8Text extends CharArray {
    private static final char REPLACEMENT = '\uFFFD';

    /** It notes the offset of one char in so many. */
    private static final int BLOCK = 64;

    /** Whether it has a surrogate pair. */
    boolean hasPairs;

    private final Bytes source = new Bytes();

    /** The bytes, if they are all ASCII. */
    private byte @Nullable [] ascii;

    private int[] blockOffsets = {};

    /** The char whose offset was last asked for, and that offset. */
    private int lastIndex;

    private int lastOffset;

    Utf8Text() {
        super(0);
    }

    int capacity() {
        return source.array.length;
    }

    void load(byte[] bytes, int from, int to) {
        source.load(bytes, from, to);
        decode();
    }

    void load(ByteBuffer buffer) {
        source.load(buffer);
        decode();
    }

    @Override
    public char charAt(int index) {
        return ascii != null ? (char) (ascii[index] & 0xFF) : chars[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return ascii != null ? new String(source.array, start, end - start, ISO_8859_1) : super.subSequence(start, end);
    }

    @Override
    protected void copy(int from, int to, char[] target) {
        if (ascii != null) {
            source.widen(from, to, target, 0);
        } else {
            super.copy(from, to, target);
        }
    }

    @Override
    protected int indexOf(char c, int from) {
        return ascii != null ? source.indexOf(c, from) : super.indexOf(c, from);
    }

    private void decode() {
        length = source.size;
        byte[] plain = source.isAscii ? source.array : null;
        if (ascii != plain) {
            // Storing a reference costs a short text a barrier for the garbage collector.
            ascii = plain;
        }
        hasPairs = false;
        if (ascii == null) {
            if (chars.length < length) {
                chars = new char[capacity()];
                blockOffsets = new int[capacity() / BLOCK + 2];
            }
            lastIndex = lastOffset = 0;
            length = decodeBlocks(source.size);
        }
    }

    /** Returns the number of chars. */
    private int decodeBlocks(int size) {
        int count = 0;
        for (int at = 0; at < size; count = length) {
            // A pair may have crossed into this block.
            int plain = count % BLOCK == 0 ? source.asciiRun(at) / BLOCK * BLOCK : 0;
            source.widen(at, at + plain, chars, count);
            for (; plain > 0; plain -= BLOCK) {
                count += BLOCK;
                at += BLOCK;
                blockOffsets[count / BLOCK] = at;
            }
            at = decodeBlock(at, size, count);
            // A last block that is not full has no end.
            blockOffsets[length / BLOCK + 1] = -1;
            if (length / BLOCK > count / BLOCK) {
                blockOffsets[length / BLOCK] = at;
            }
        }
        return count;
    }

    /** Decodes up to the end of a block of chars, sets the length to there, and returns the offset of the next byte. */
    private int decodeBlock(int from, int size, int first) {
        int stop = (first / BLOCK + 1) * BLOCK;
        length = first;
        int at = decodeCommon(from, size, stop);
        while (length < stop && at < size) {
            int taken = validStart(source.array, at, size);
            int lead = source.array[at];
            int c = lead >= 0 ? lead : taken == sequenceLength(lead) ? codePoint(source.array, at, taken) : REPLACEMENT;
            boolean isPair = c > Character.MAX_VALUE;
            hasPairs |= isPair;
            length += Character.toChars(isPair || !Character.isSurrogate((char) c) ? c : REPLACEMENT, chars, length);
            at = decodeCommon(at + taken, size, stop);
        }
        return at;
    }

    /** Adds chars up to a length, but may stop early, and does before a sequence that is malformed or has four bytes. */
    private int decodeCommon(int from, int size, int stop) {
        ByteBuffer words = source.words;
        char[] out = chars;
        int at = from;
        int count = length;
        // The bytes have at least so many chars.
        for (int limit = Math.min(stop, count + (size - at + 2) / 3); count < limit; count++) {
            int word = words.getInt(at);
            int c;
            if ((word & 0xC0C0F0) == 0x8080E0) {
                c = ((word & 0xF) << 12) | ((word >> 2) & 0xFC0) | ((word >> 16) & 0x3F);
                if (c < 0x800 || (c & 0xF800) == Character.MIN_SURROGATE) {
                    break;
                }
                at += 3;
            } else {
                // Russian prose changes between one byte and two at every word, so a mask chooses in place of a branch.
                int ifTwo = (byte) word >> 7;
                int ofTwo = ((word & 0x1F) << 6) | ((word >> 8) & 0x3F);
                int faults = ((word & 0xC0E0) ^ 0x80C0) | ((ofTwo - 0x80) >>> 31);
                if ((faults & ifTwo) != 0) {
                    break;
                }
                c = (ofTwo & ifTwo) | (word & 0x7F & ~ifTwo);
                at += 1 - ifTwo;
            }
            out[count] = (char) c;
        }
        length = count;
        return at;
    }

    /** How many bytes come before a char. No byte lies between the halves of a pair, so the second stands after them all. */
    int offsetOf(int index) {
        if (ascii != null) {
            return index;
        }
        int block = index / BLOCK;
        if (!hasPairs && blockOffsets[block + 1] - blockOffsets[block] == BLOCK) {
            return blockOffsets[block] + index % BLOCK;
        }
        boolean goesOn = lastIndex <= index && lastIndex / BLOCK == block;
        int offset = goesOn ? lastOffset : blockOffsets[block];
        for (int i = goesOn ? lastIndex : block * BLOCK; i < index; i++) {
            char c = chars[i];
            if (c == REPLACEMENT) {
                offset += validStart(source.array, offset, source.size);
            } else if (Character.isSurrogate(c)) {
                offset += Character.isHighSurrogate(c) ? 4 : 0;
            } else {
                // The sign bits count the two bounds that the char is past, without a branch.
                offset += 1 + ((0x7F - c) >>> 31) + ((0x7FF - c) >>> 31);
            }
        }
        lastIndex = index;
        lastOffset = offset;
        return offset;
    }

    private static boolean isTrail(byte b) {
        return b < (byte) 0xC0;
    }

    /** For a byte that is not ASCII. It is 0 if no sequence starts so. */
    private static int sequenceLength(int lead) {
        int bits = lead & 0xFF;
        return bits < 0xC2 || bits > 0xF4 ? 0 : bits < 0xE0 ? 2 : bits < 0xF0 ? 3 : 4;
    }

    /** How many bytes of a sequence are right, but at least one. If they are too few, they are one malformed char. */
    private static int validStart(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int most = Math.min(sequenceLength(lead), end - at);
        // The second byte must not make the sequence longer than it has to be, or its code point too large.
        int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int high = lead == 0xF4 ? 0x8F : 0xBF;
        if (most < 2 || (bytes[at + 1] & 0xFF) < low || (bytes[at + 1] & 0xFF) > high) {
            return 1;
        }
        int count = 2;
        while (count < most && isTrail(bytes[at + count])) {
            count++;
        }
        return count;
    }

    private static int codePoint(byte[] bytes, int at, int count) {
        int c = ((bytes[at] & (0x7F >> count)) << 6) | (bytes[at + 1] & 0x3F);
        c = count > 2 ? (c << 6) | (bytes[at + 2] & 0x3F) : c;
        return count > 3 ? (c << 6) | (bytes[at + 3] & 0x3F) : c;
    }

    /** The end of the whole chars in some bytes that go on: a sequence that is right so far has to wait for its rest. */
    static int settledEnd(byte[] bytes, int end) {
        for (int at = end - 1; at >= Math.max(0, end - 3); at--) {
            if (sequenceLength(bytes[at]) > end - at && validStart(bytes, at, end) == end - at) {
                return at;
            }
        }
        return end;
    }
}
