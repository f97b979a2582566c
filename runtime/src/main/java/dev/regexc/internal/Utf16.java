package dev.regexc.internal;

/** Reads code points from part of a text. Half a pair, alone or cut off by a bound, is a code point of its own. */
public final class Utf16 {
    private Utf16() {}

    public static int at(CharSequence text, int index, int end) {
        char c = text.charAt(index);
        if (Character.isHighSurrogate(c) && index + 1 < end) {
            char low = text.charAt(index + 1);
            return Character.isLowSurrogate(low) ? Character.toCodePoint(c, low) : c;
        }
        return c;
    }

    public static int before(CharSequence text, int index, int begin) {
        char c = text.charAt(index - 1);
        if (Character.isLowSurrogate(c) && index - 1 > begin) {
            char high = text.charAt(index - 2);
            return Character.isHighSurrogate(high) ? Character.toCodePoint(high, c) : c;
        }
        return c;
    }

    /** Whether an index lies between the halves of a surrogate pair. */
    public static boolean splitsPair(CharSequence text, int index) {
        return index > 0
                && Character.isHighSurrogate(text.charAt(index - 1))
                && index < text.length()
                && Character.isLowSurrogate(text.charAt(index));
    }
}
