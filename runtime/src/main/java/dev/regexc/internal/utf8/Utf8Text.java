package dev.regexc.internal.utf8;

import dev.regexc.internal.text.CharArray;

/** Some bytes as {@code new String(bytes, UTF_8)} has them, and where each char came from. It is reused for text after text. */
final class Utf8Text extends CharArray {
    private static final char REPLACEMENT = '\uFFFD';

    /** ASCII is copied in stretches that start at this length and double. HotSpot vectorises that loop. */
    private static final int FIRST_STRETCH = 256;

    /** So many chars take fewer than 256 bytes. */
    private static final int BLOCK = 64;

    /** Whether it has a surrogate pair. */
    boolean hasPairs;

    /** So many chars at its start are ASCII, and so have the indexes of their bytes. */
    private int plain;

    /** For the others: the low 8 bits of each char's offset, and the whole offset of the last char in each block. */
    private byte[] lowBits = {};

    private int[] blockOffsets = {};

    Utf8Text() {
        super(0);
    }

    int capacity() {
        return chars.length;
    }

    void decode(byte[] bytes, int from, int to) {
        int size = to - from;
        if (chars.length < size) {
            chars = new char[Math.max(size, Math.min(2 * chars.length, size + (1 << 16)))];
        }
        hasPairs = false;
        plain = 0;
        while (plain < size) {
            int count = Math.min(size - plain, Math.max(FIRST_STRETCH, plain));
            if (!copyAscii(bytes, from + plain, chars, plain, count)) {
                length = decodeRest(bytes, from, size);
                return;
            }
            plain += count;
        }
        length = size;
    }

    private static boolean copyAscii(byte[] bytes, int from, char[] chars, int at, int count) {
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= bytes[from + i];
            chars[at + i] = (char) bytes[from + i];
        }
        return all >= 0;
    }

    /** Returns the number of chars. */
    private int decodeRest(byte[] bytes, int from, int size) {
        if (lowBits.length <= size) {
            lowBits = new byte[chars.length + 1];
            blockOffsets = new int[chars.length / BLOCK + 1];
        }
        char[] out = chars;
        int count = plain;
        for (int at = plain; at < size; count++) {
            note(count, at);
            int lead = bytes[from + at];
            if (lead >= 0) {
                out[count] = (char) lead;
                at++;
                continue;
            }
            int taken = validStart(bytes, from + at, from + size);
            int c = taken == sequenceLength(lead) ? codePoint(bytes, from + at, taken) : REPLACEMENT;
            at += taken;
            if (c > Character.MAX_VALUE) {
                // No byte lies between the halves, so the second counts as standing after them all.
                out[count++] = Character.highSurrogate(c);
                out[count] = Character.lowSurrogate(c);
                note(count, at);
                hasPairs = true;
            } else {
                out[count] = Character.isSurrogate((char) c) ? REPLACEMENT : (char) c;
            }
        }
        note(count, size);
        return count;
    }

    private void note(int index, int offset) {
        lowBits[index] = (byte) offset;
        blockOffsets[index / BLOCK] = offset;
    }

    /** How many bytes come before a char. */
    int offsetOf(int index) {
        if (index <= plain) {
            return index;
        }
        int last = blockOffsets[index / BLOCK];
        return last - ((last - lowBits[index]) & 0xFF);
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
        while (count < most && (bytes[at + count] & 0xC0) == 0x80) {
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
