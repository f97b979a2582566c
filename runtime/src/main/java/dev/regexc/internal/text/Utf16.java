package dev.regexc.internal.text;

/** Reads code points from part of a text. Half a pair, alone or cut off by a bound, is a code point of its own. */
public final class Utf16 {
    private Utf16() {}

    /** The test keeps a loop fast on strings, however many other kinds of text the program searches. */
    public static char charAt(CharSequence text, int index) {
        return text instanceof String ? ((String) text).charAt(index) : text.charAt(index);
    }

    public static int at(CharSequence text, int index, int end) {
        char c = charAt(text, index);
        if (Character.isHighSurrogate(c) && index + 1 < end) {
            char low = charAt(text, index + 1);
            return Character.isLowSurrogate(low) ? Character.toCodePoint(c, low) : c;
        }
        return c;
    }

    public static int before(CharSequence text, int index, int begin) {
        char c = charAt(text, index - 1);
        if (Character.isLowSurrogate(c) && index - 1 > begin) {
            char high = charAt(text, index - 2);
            return Character.isHighSurrogate(high) ? Character.toCodePoint(high, c) : c;
        }
        return c;
    }

    /** Whether an index lies between the halves of a pair that ends within a bound. */
    public static boolean splitsPair(CharSequence text, int index, int end) {
        return index > 0 && index < end && splitsPair(text, index, charAt(text, index));
    }

    /** The same, for a caller that has read the char at the index. */
    public static boolean splitsPair(CharSequence text, int index, char c) {
        return Character.isLowSurrogate(c) && index > 0 && Character.isHighSurrogate(charAt(text, index - 1));
    }

    /** The end of the whole code points in a text that goes on: a first half at its end has to wait for the second. */
    public static int settledEnd(CharSequence text, int begin, int end) {
        return end > begin && Character.isHighSurrogate(charAt(text, end - 1)) ? end - 1 : end;
    }
}
