package dev.regexc.internal.text;

import java.nio.CharBuffer;

/** Copies part of a text into an array, by the fastest way that its kind offers. */
public final class Bulk {
    private Bulk() {}

    /** Whether a text is of a kind that copies faster than char by char. */
    public static boolean copies(CharSequence text) {
        return text instanceof String
                || text instanceof StringBuilder
                || text instanceof Window
                || text instanceof CharBuffer
                || text instanceof StringBuffer;
    }

    public static void copy(CharSequence text, int from, int to, char[] target, int at) {
        if (text instanceof String) {
            ((String) text).getChars(from, to, target, at);
        } else if (text instanceof StringBuilder) {
            ((StringBuilder) text).getChars(from, to, target, at);
        } else if (text instanceof Window) {
            ((Window) text).copy(from, to, target, at);
        } else if (text instanceof CharBuffer && ((CharBuffer) text).hasArray()) {
            CharBuffer buffer = (CharBuffer) text;
            System.arraycopy(buffer.array(), buffer.arrayOffset() + buffer.position() + from, target, at, to - from);
        } else {
            text.subSequence(from, to).toString().getChars(0, to - from, target, at);
        }
    }
}
