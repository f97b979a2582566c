package dev.regexc.internal.match;

import dev.regexc.internal.text.Bulk;
import java.util.Arrays;

/** Puts one string in place of parts of a text, from left to right. A {@code StringBuilder} would copy char by char. */
final class Splicer {
    private final CharSequence text;
    private final char[] replacement;
    private char[] out;
    private int size;

    /** The index before which it is done with the text. */
    private int done;

    Splicer(CharSequence text, String replacement) {
        this.text = text;
        this.replacement = replacement.toCharArray();
        out = new char[text.length()];
    }

    void replace(int start, int end) {
        copy(start, replacement.length);
        for (char c : replacement) {
            out[size++] = c;
        }
        done = end;
    }

    String finish() {
        copy(text.length(), 0);
        return new String(out, 0, size);
    }

    private void copy(int to, int more) {
        int needed = Math.addExact(size + more, to - done);
        if (needed > out.length) {
            out = Arrays.copyOf(out, Math.max(needed, needed + needed / 2));
        }
        Bulk.copy(text, done, to, out, size);
        size += to - done;
    }
}
