package dev.regexc;

import java.io.Reader;
import java.util.stream.Stream;

/**
 * Cuts a text into tokens by the rules of a {@link Lexer} enum. It is safe to share between threads.
 *
 * <p>At each position, a rule offers what {@link java.util.regex.Matcher#lookingAt} finds there, seeing the whole text.
 * The longest offer wins, and of those the first declared. Where there is no offer, {@link LexerException} is thrown.
 * The time is linear in the text unless a rule needs {@link Regex#allowBacktracking}.
 *
 * <p>Only generated classes implement this interface. A null argument throws {@link NullPointerException}.
 *
 * @param <E> the enum
 */
public interface RegexLexer<E extends Enum<E>> {
    /**
     * {@return the tokens, in order} The text is read as the stream is consumed.
     *
     * @param text the text
     */
    Stream<Lexeme<E>> tokens(CharSequence text);

    /**
     * {@return a new cursor before the first token}
     *
     * @param text the text
     */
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
     * {@return one rule's pattern, as for reading the groups of a token}
     *
     * @param rule the constant
     * @throws IllegalArgumentException if the constant has no pattern
     */
    RegexMatcher matcher(E rule);
}
