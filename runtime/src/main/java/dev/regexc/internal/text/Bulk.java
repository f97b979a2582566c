package dev.regexc.internal.text;

import java.nio.CharBuffer;

/** Copies part of a text to the start of an array, by the fastest way that its kind offers. */
public final class Bulk {
    private Bulk() {}

    /** Whether a text is of a kind that copies faster than char by char. */
    public static boolean copies(CharSequence text) {
        return text instanceof String
                || text instanceof StringBuilder
                || text instanceof CharArray
                || (text instanceof CharBuffer && ((CharBuffer) text).hasArray());
    }

    public static void copy(CharSequence text, int from, int to, char[] target) {
        if (text instanceof String) {
            ((String) text).getChars(from, to, target, 0);
        } else if (text instanceof StringBuilder) {
            ((StringBuilder) text).getChars(from, to, target, 0);
        } else if (text instanceof CharArray) {
            System.arraycopy(((CharArray) text).chars, from, target, 0, to - from);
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
