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
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    protected void copy(int from, int to, char[] target) {
        System.arraycopy(chars, from, target, 0, to - from);
    }

    /** The first index of a char from another index on, -1 if there is none, or {@link Bulk#UNSEARCHED}. */
    protected int indexOf(char c, int from) {
        return Bulk.UNSEARCHED;
    }

    @Override
    public final String toString() {
        return subSequence(0, length);
    }
}
