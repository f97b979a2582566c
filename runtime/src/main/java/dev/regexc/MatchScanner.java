package dev.regexc;

import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.util.function.Function;

/**
 * The occurrences of a pattern in a {@link java.io.Reader}. They are those in the whole text as one string, however the
 * reader cuts it, and each is reported as soon as it is certain. A scanner holds only the text that may still be part of
 * a match or be looked at. It is for one thread at a time.
 *
 * <pre>{@code
 * try (Reader in = Files.newBufferedReader(log)) {
 *     for (MatchScanner errors = ERROR.scan(in); errors.find(); ) {
 *         System.out.println(errors.line() + ": " + errors.group("message"));
 *     }
 * }
 * }</pre>
 *
 * <p>The methods that describe the match throw {@link IllegalStateException} unless the last {@link #find} returned
 * true. Only the runtime implements this interface.
 */
public interface MatchScanner {
    /** The most chars that a scanner holds, unless it is given another limit. */
    int DEFAULT_LIMIT = 16_000_000;

    /**
     * Moves to the next occurrence. If the reader throws, nothing is lost, and another call goes on from there.
     *
     * @return false if there is none
     * @throws ScanLimitException if it would have to hold more chars than its limit
     * @throws IOException if the reader throws it
     */
    boolean find() throws IOException;

    /** {@return the text of the match} */
    String group();

    /**
     * {@return the text of a group, or null if it took no part in the match}
     *
     * @throws IndexOutOfBoundsException if the pattern has no such group
     */
    @Nullable
    String group(int group);

    /**
     * {@return the text of a named group, or null if it took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    @Nullable
    String group(String name);

    /** {@return the number of chars before the match} */
    long start();

    /**
     * {@return the number of chars before a group, or -1 if it took no part in the match}
     *
     * @throws IndexOutOfBoundsException if the pattern has no such group
     */
    long start(int group);

    /**
     * {@return the number of chars before a named group, or -1 if it took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    long start(String name);

    /** {@return the number of chars up to the end of the match} */
    long end();

    /**
     * {@return the number of chars up to the end of a group, or -1 if it took no part in the match}
     *
     * @throws IndexOutOfBoundsException if the pattern has no such group
     */
    long end(int group);

    /**
     * {@return the number of chars up to the end of a named group, or -1 if it took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    long end(String name);

    /** {@return the number of capturing groups} */
    int groupCount();

    /** {@return the line on which the match starts, from 1} LF, CRLF or CR ends a line. */
    long line();

    /**
     * {@return an immutable copy of the match} Its {@code start} and {@code end} count from the start of the reader's
     * text, and throw {@link ArithmeticException} if that does not fit in an int.
     */
    Match toMatchResult();

    /**
     * Copies the text after the last match with every occurrence replaced. Before each read, it has written all that is
     * settled. It does not flush.
     *
     * @param replacement a template, as for {@link RegexMatcher#replaceAll(CharSequence, String)}
     * @throws IOException if reading or writing fails, or the limit is passed
     */
    void replaceAll(String replacement, Appendable out) throws IOException;

    /**
     * Does what {@link #replaceAll(String, Appendable)} does, with a template for each match.
     *
     * @param replacer gives the template for each match, and must not move this scanner
     * @throws IOException if reading or writing fails, or the limit is passed
     */
    void replaceAll(Function<? super Match, String> replacer, Appendable out) throws IOException;
}
