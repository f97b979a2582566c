package dev.regexc;

import java.io.IOException;

/**
 * The tokens of a {@link java.io.Reader}. They are those of the whole text as one string, however the reader cuts it,
 * and each is reported as soon as it is certain. A scanner is for one thread at a time.
 *
 * <pre>{@code
 * for (TokenScanner<Token> in = TokenLexer.INSTANCE.scan(reader); in.next(); ) {
 *     System.out.println(in.kind() + ": " + in.text());
 * }
 * }</pre>
 *
 * <p>The methods that describe the token throw {@link IllegalStateException} unless the last {@link #next} returned
 * true. Lines and columns count from 1, columns in chars, and LF, CRLF or CR ends a line. Only the runtime implements
 * this interface.
 *
 * @param <E> the enum of the rules
 */
public interface TokenScanner<E extends Enum<E>> {
    /**
     * Moves to the next token that is not skipped.
     *
     * @return false at the end of the text
     * @throws IOException if the reader throws it; another call goes on from there
     * @throws ScanLimitException if the token needs more chars than the scanner's limit
     * @throws LexerException if no rule fits; the scanner stays there, so that another call throws again
     */
    boolean next() throws IOException;

    /** {@return the rule that won} */
    E kind();

    /** {@return the token's chars} */
    String text();

    /** {@return the number of chars before the token} */
    long start();

    /** {@return the number of chars up to the token's end} */
    long end();

    /** {@return the line of the token's first char} */
    long line();

    /** {@return the column of the token's first char} */
    long column();
}
