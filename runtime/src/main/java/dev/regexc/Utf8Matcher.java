package dev.regexc;

import dev.regexc.internal.utf8.ByteMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Function;

/**
 * Runs a matcher on UTF-8 bytes, and counts positions in bytes. It is safe to share between threads.
 *
 * <pre>{@code
 * static final Utf8Matcher ERRORS = Utf8Matcher.of(ERROR);
 *
 * if (ERRORS.find(record, 0, record.length)) { ... }
 * }</pre>
 *
 * <p>The answers are those for {@code new String(bytes, from, to - from, UTF_8)}, so malformed bytes match as U+FFFD. An
 * empty match between the halves of a surrogate pair has no position in bytes, and is dropped. Only regexc implements this
 * interface.
 */
public interface Utf8Matcher {
    /**
     * {@return a matcher for bytes} Keep it, since it reuses its buffers.
     *
     * @param matcher any of regexc's matchers
     */
    static Utf8Matcher of(RegexMatcher matcher) {
        return new ByteMatcher(matcher);
    }

    /**
     * {@return whether all the bytes match}
     *
     * @param from the index of its first byte
     * @param to the index after its last byte
     */
    boolean matches(byte[] bytes, int from, int to);

    /**
     * {@return whether all the bytes match}
     *
     * @param buffer holds the text from its position to its limit, and is not moved
     */
    boolean matches(ByteBuffer buffer);

    /**
     * {@return whether the bytes start with a match}
     *
     * @param from the index of its first byte
     * @param to the index after its last byte
     */
    boolean lookingAt(byte[] bytes, int from, int to);

    /**
     * {@return whether the bytes start with a match}
     *
     * @param buffer holds the text from its position to its limit, and is not moved
     */
    boolean lookingAt(ByteBuffer buffer);

    /**
     * {@return whether the bytes contain a match}
     *
     * @param from the index of its first byte
     * @param to the index after its last byte
     */
    boolean find(byte[] bytes, int from, int to);

    /**
     * {@return whether the bytes contain a match}
     *
     * @param buffer holds the text from its position to its limit, and is not moved
     */
    boolean find(ByteBuffer buffer);

    /**
     * {@return a cursor on the bytes as they are now}
     *
     * @param from the index of its first byte
     * @param to the index after its last byte
     */
    Utf8Cursor cursor(byte[] bytes, int from, int to);

    /**
     * {@return a cursor on the bytes as they are now}
     *
     * @param buffer holds the text from its position to its limit, and is not moved
     */
    Utf8Cursor cursor(ByteBuffer buffer);

    /**
     * {@return a scanner whose positions count bytes} It reads only as far as it must.
     *
     * @param in the stream, which the caller closes
     * @throws UnsupportedOperationException if the pattern needs {@link Regex#allowBacktracking}
     */
    MatchScanner scan(InputStream in);

    /**
     * {@return the same with another limit than {@link MatchScanner#DEFAULT_LIMIT}}
     *
     * @param in the stream, which the caller closes
     * @param limit the most chars that the scanner may hold
     */
    MatchScanner scan(InputStream in, int limit);

    /**
     * Copies a stream with each match replaced. It writes as it reads, and does not flush. The bytes outside the matches
     * are copied as they are, valid or not.
     *
     * @param in the stream, which the caller closes
     * @param replacement a template, as for {@link RegexMatcher#replaceAll(CharSequence, String)}
     * @param out gets the result
     * @throws IOException if a stream fails, or a match passes the scanner's limit
     */
    void replaceAll(InputStream in, String replacement, OutputStream out) throws IOException;

    /**
     * Does the same with a template for each match.
     *
     * @param in the stream, which the caller closes
     * @param replacer gives the template for a match, whose positions count bytes
     * @param out gets the result
     * @throws IOException if a stream fails, or a match passes the scanner's limit
     */
    void replaceAll(InputStream in, Function<? super Match, String> replacer, OutputStream out) throws IOException;
}
