package dev.regexc;

/** No rule of a lexer fits at some position. */
public final class LexerException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The number of chars before the position. */
    private final long index;

    /** The line, from 1. */
    private final long line;

    /** The column in chars, from 1. */
    private final long column;

    /**
     * Describes a position.
     *
     * @param codePoint the character there
     * @param index the number of chars before it
     * @param line its line, from 1
     * @param column its column in chars, from 1
     */
    public LexerException(int codePoint, long index, long line, long column) {
        super("no rule fits at line " + line + ", column " + column + " (index " + index + "), where the text has "
                + describe(codePoint));
        this.index = index;
        this.line = line;
        this.column = column;
    }

    /** The text may come from anyone and the message may go to a log, so only visible ASCII is shown as it is. */
    private static String describe(int codePoint) {
        return codePoint > ' ' && codePoint <= '~' ? "'" + (char) codePoint + "'" : String.format("U+%04X", codePoint);
    }

    /** {@return the number of chars before the position} */
    public long index() {
        return index;
    }

    /** {@return the line, from 1} */
    public long line() {
        return line;
    }

    /** {@return the column in chars, from 1} */
    public long column() {
        return column;
    }
}
