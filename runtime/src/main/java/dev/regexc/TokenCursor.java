package dev.regexc;

/**
 * A position in a text and the token there. It is for one thread at a time, and allocates nothing per token.
 *
 * <pre>{@code
 * for (TokenCursor<Token> in = TokenLexer.INSTANCE.cursor(text); in.next(); ) {
 *     System.out.println(in.kind() + " at " + in.line() + ":" + in.column());
 * }
 * }</pre>
 *
 * <p>The methods that describe the token throw {@link IllegalStateException} unless the last {@link #next} returned
 * true. Lines and columns count from 1, columns in chars, and LF, CRLF or CR ends a line. Only the runtime implements
 * this interface.
 *
 * @param <E> the enum of the rules
 */
public interface TokenCursor<E extends Enum<E>> {
    /**
     * Moves to the next token that is not skipped.
     *
     * @return false at the end of the text
     * @throws LexerException if no rule fits; the cursor stays there, so that another call throws again
     */
    boolean next();

    /** {@return the rule that won} */
    E kind();

    /** {@return the token's chars, as a new string} */
    String text();

    /** {@return the index of the token's first char} */
    int start();

    /** {@return the index after the token's last char} */
    int end();

    /** {@return the line of the token's first char} */
    int line();

    /** {@return the column of the token's first char} */
    int column();

    /** {@return an immutable copy of the token} */
    Lexeme<E> toLexeme();

    /**
     * Moves this cursor before the first token of another text.
     *
     * @return this cursor
     */
    TokenCursor<E> reset(CharSequence text);
}
