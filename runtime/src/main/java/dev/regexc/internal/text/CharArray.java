package dev.regexc.internal.text;

/** A text that the runtime has read or decoded into an array of its own, so that no caller can change it. */
public abstract class CharArray implements CharSequence {
    protected char[] chars;
    protected int length;

    protected CharArray(int capacity) {
        chars = new char[capacity];
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final char charAt(int index) {
        return chars[index];
    }

    @Override
    public final String subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    @Override
    public final String toString() {
        return subSequence(0, length);
    }
}
