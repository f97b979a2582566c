package dev.regexc.internal.text;

import java.nio.CharBuffer;

/** Searches or copies many chars of a text at once, by the fastest way that its kind offers. */
public final class Bulk {
    /** What {@link #indexOf} gives for a text that it could only search char by char. */
    public static final int UNSEARCHED = -2;

    private Bulk() {}

    public static int indexOf(CharSequence text, char c, int from) {
        if (text instanceof String) {
            return ((String) text).indexOf(c, from);
        }
        return text instanceof CharArray ? ((CharArray) text).indexOf(c, from) : UNSEARCHED;
    }

    /** Whether a text is of a kind that copies faster than char by char. */
    public static boolean copies(CharSequence text) {
        return text instanceof String
                || text instanceof StringBuilder
                || text instanceof CharArray
                || (text instanceof CharBuffer && ((CharBuffer) text).hasArray());
    }

    /** Copies to the start of an array. */
    public static void copy(CharSequence text, int from, int to, char[] target) {
        if (text instanceof String) {
            ((String) text).getChars(from, to, target, 0);
        } else if (text instanceof StringBuilder) {
            ((StringBuilder) text).getChars(from, to, target, 0);
        } else if (text instanceof CharArray) {
            ((CharArray) text).copy(from, to, target);
        } else if (copies(text)) {
            CharBuffer buffer = (CharBuffer) text;
            System.arraycopy(buffer.array(), buffer.arrayOffset() + buffer.position() + from, target, 0, to - from);
        } else {
            for (int i = from; i < to; i++) {
                target[i - from] = text.charAt(i);
            }
        }
    }
}
