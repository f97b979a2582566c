package dev.regexc.internal.text;

/**
 * Counts line ends. All of a reader's text passes through here, which in a plain loop would cost more than most searches.
 * The JIT compiler vectorises a loop only if all its values are chars at one index, so this keeps a count for each place
 * in a block.
 */
final class LineEnds {
    private static final int BLOCK = 512;

    /** So many blocks cannot overflow a count. */
    private static final int MAX_BLOCKS = Character.MAX_VALUE;

    private static final int SIGN = 0x8000;

    private final char[] block = new char[BLOCK];
    private final char[] following = new char[BLOCK];
    private final char[] counts = new char[BLOCK];

    /** The LFs in part of a text, and the CRs that no LF follows there. */
    int count(char[] text, int from, int to) {
        int total = 0;
        int at = from;
        while (to - at > 2 * BLOCK) {
            for (int blocks = 0; blocks < MAX_BLOCKS && to - at > BLOCK; blocks++, at += BLOCK) {
                System.arraycopy(text, at, block, 0, BLOCK);
                System.arraycopy(text, at + 1, following, 0, BLOCK);
                add(block, following, counts);
            }
            for (int i = 0; i < BLOCK; i++) {
                total += counts[i];
                counts[i] = 0;
            }
        }
        for (; at < to; at++) {
            char c = text[at];
            if (c <= '\r' && (c == '\n' || (c == '\r' && (at + 1 == to || text[at + 1] != '\n')))) {
                total++;
            }
        }
        return total;
    }

    /** In 16 bits, {@code ~x & (x - 1)} has its sign set just if {@code x} is 0. */
    private static void add(char[] block, char[] following, char[] counts) {
        for (int i = 0; i < block.length; i++) {
            int lf = block[i] ^ '\n';
            int cr = block[i] ^ '\r';
            int next = following[i] ^ '\n';
            block[i] = (char) (((~lf & (lf - 1)) | (~cr & (cr - 1) & (next | -next))) & SIGN);
        }
        for (int i = 0; i < block.length; i++) {
            counts[i] = (char) (counts[i] + (block[i] >>> (Character.SIZE - 1)));
        }
    }
}
