package dev.regexc;

import dev.regexc.internal.Nullable;
import java.util.Objects;

/**
 * One token. Lines and columns count from 1, columns in chars, and LF, CRLF or CR ends a line. This class has the methods
 * of the record that stands in its place in {@code regexc-runtime}.
 *
 * @param <E> the enum of the rules
 */
public final class Lexeme<E extends Enum<E>> {
    private final E kind;
    private final String text;
    private final int start;
    private final int end;
    private final int line;
    private final int column;

    /**
     * Creates a token.
     *
     * @param kind the rule that won
     * @param text the token's chars
     * @param start the index of its first char
     * @param end the index after its last char
     * @param line the line of its first char
     * @param column the column of its first char
     */
    public Lexeme(E kind, String text, int start, int end, int line, int column) {
        this.kind = kind;
        this.text = text;
        this.start = start;
        this.end = end;
        this.line = line;
        this.column = column;
    }

    /** {@return the rule that won} */
    public E kind() {
        return kind;
    }

    /** {@return the token's chars} */
    public String text() {
        return text;
    }

    /** {@return the index of its first char} */
    public int start() {
        return start;
    }

    /** {@return the index after its last char} */
    public int end() {
        return end;
    }

    /** {@return the line of its first char} */
    public int line() {
        return line;
    }

    /** {@return the column of its first char} */
    public int column() {
        return column;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Lexeme)) {
            return false;
        }
        Lexeme<?> other = (Lexeme<?>) object;
        return Objects.equals(kind, other.kind)
                && Objects.equals(text, other.text)
                && start == other.start
                && end == other.end
                && line == other.line
                && column == other.column;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, text, start, end, line, column);
    }

    @Override
    public String toString() {
        return "Lexeme[kind=" + kind + ", text=" + text + ", start=" + start + ", end=" + end + ", line=" + line
                + ", column=" + column + "]";
    }
}
