package dev.regexc.internal.many;

import dev.regexc.internal.text.Utf16;

/** Counts lines and columns on demand, going only forward. LF, CRLF or CR ends a line. */
final class Lines {
    /** The line and the column of the last char that was passed. */
    long line;

    long column;

    private int passed;
    private char last;

    Lines() {
        reset();
    }

    void reset() {
        line = 1;
        column = 0;
        passed = 0;
        last = 0;
    }

    /** Passes the chars before an index. */
    Lines passTo(CharSequence text, int index) {
        char before = last;
        long lineStart = passed - column;
        int at = passed;
        for (; at < index; at++) {
            char c = Utf16.charAt(text, at);
            if (before <= '\r' && (before == '\n' || (before == '\r' && c != '\n'))) {
                line++;
                lineStart = at;
            }
            before = c;
        }
        column = at - lineStart;
        passed = at;
        last = before;
        return this;
    }

    /** The text has lost so many chars at its start, all of them passed. */
    void shift(int dropped) {
        passed -= dropped;
    }
}
