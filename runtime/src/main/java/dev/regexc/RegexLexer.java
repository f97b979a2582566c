package dev.regexc;

import java.io.Reader;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * Cuts a text into tokens by the rules of a {@link Lexer} enum. It is safe to share between threads.
 *
 * <pre>{@code
 * List<Token> kinds = TokenLexer.INSTANCE.tokens("if x").map(Lexeme::kind).toList(); // [IF, NAME]
 * }</pre>
 *
 * <p>At each position, a rule offers what {@link java.util.regex.Matcher#lookingAt} finds there, seeing the whole text.
 * The longest offer wins, and of those the first declared. Where there is no offer, {@link LexerException} is thrown.
 * The time is linear in the text unless a rule needs {@link Regex#allowBacktracking}.
 *
 * <p>Only generated classes implement this interface. A null argument throws {@link NullPointerException}.
 *
 * @param <E> the enum
 */
public interface RegexLexer<E extends Enum<E>> extends Serializable {
    /** {@return the tokens, in order} The text is read as the stream is consumed. */
    Stream<Lexeme<E>> tokens(CharSequence text);

    /** {@return a new cursor before the first token} */
    TokenCursor<E> cursor(CharSequence text);

    /**
     * {@return a new scanner before the first token, which holds up to {@link MatchScanner#DEFAULT_LIMIT} chars}
     *
     * @param in the text; the caller closes it
     * @throws UnsupportedOperationException if a rule needs {@link Regex#allowBacktracking}
     */
    TokenScanner<E> scan(Reader in);

    /**
     * {@return a new scanner before the first token}
     *
     * @param in the text; the caller closes it
     * @param limit the most chars to hold: a token, and what the rules look at around it
     * @throws IllegalArgumentException if the limit is not positive
     * @throws UnsupportedOperationException if a rule needs {@link Regex#allowBacktracking}
     */
    TokenScanner<E> scan(Reader in, int limit);

    /**
     * {@return a new cursor that goes on in another's text, where its last token ends} Positions, lines and columns go on
     * too, and the rules see the text before. This gives what other lexers call modes, and takes constant time.
     *
     * <pre>{@code
     * if (code.kind() == Code.QUOTE) {
     *     TokenCursor<Text> text = TextLexer.INSTANCE.after(code);
     *     while (text.next() && text.kind() != Text.QUOTE) { ... }
     *     code = CodeLexer.INSTANCE.after(text);
     * }
     * }</pre>
     *
     * <p>The other cursor stays where it is. The two share what they learn about the text, so they are for one thread.
     *
     * @param other a cursor of any lexer. If its {@code next} has returned false or thrown, the new one starts there.
     */
    default TokenCursor<E> after(TokenCursor<?> other) {
        throw new UnsupportedOperationException("after");
    }

    /**
     * {@return a new scanner that goes on in another's text, where its last token ends} It is like {@link
     * #after(TokenCursor)}, and takes over the reader and the limit. The other scanner still describes its last token, but
     * its {@code next} throws {@link IllegalStateException}.
     *
     * @param other a scanner of any lexer
     * @throws IllegalStateException if the other has handed its reader over already, or if this lexer is new to the
     *     reader and has to look further back than a scanner keeps text for it, which is at least 128 chars
     * @throws UnsupportedOperationException if a rule needs {@link Regex#allowBacktracking}
     */
    default TokenScanner<E> after(TokenScanner<?> other) {
        throw new UnsupportedOperationException("after");
    }

    /**
     * {@return one rule's pattern, as for reading the groups of a token}
     *
     * @throws IllegalArgumentException if the constant has no pattern
     */
    RegexMatcher matcher(E rule);
}
