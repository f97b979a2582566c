package dev.regexc.internal.text;

/** Finds the line and the column of an index, both from 1. It only moves forward. LF, CRLF or CR ends a line. */
public final class Lines {
    private int index;
    private long line = 1;

    /** The index at which the line starts. It is negative once a window has dropped that part of the text. */
    private long lineStart;

    public void reset() {
        index = 0;
        line = 1;
        lineStart = 0;
    }

    public Lines copy() {
        Lines copy = new Lines();
        copy.index = index;
        copy.line = line;
        copy.lineStart = lineStart;
        return copy;
    }

    public int index() {
        return index;
    }

    /** Moves to an index. If a CR precedes that, the text must have the char at the index or be complete. */
    public Lines moveTo(CharSequence text, int target) {
        for (int at = index; at < target; at++) {
            char c = Utf16.charAt(text, at);
            if (c <= '\r' && (c == '\n' || (c == '\r' && (at + 1 == text.length() || text.charAt(at + 1) != '\n')))) {
                line++;
                lineStart = at + 1L;
            }
        }
        index = Math.max(index, target);
        return this;
    }

    /** Passes the chars that a text is about to lose at its start, and counts indexes from after them. */
    public void drop(CharSequence text, int count) {
        moveTo(text, count);
        index -= count;
        lineStart -= count;
    }

    public long line() {
        return line;
    }

    public long column() {
        return index - lineStart + 1;
    }
}
