package dev.regexc;

import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A compiled pattern. It gives the answers of {@link java.util.regex.Pattern}, in time linear in the text unless the
 * pattern needs {@link Regex#allowBacktracking}, and is safe to share between threads. Like a {@code Pattern}, it can be
 * serialized, and comes back as the same instance.
 *
 * <pre>{@code
 * RegexMatcher price = PriceMatcher.INSTANCE; // for the pattern (?<amount>\d+) eur
 * price.matches("12 eur");                                      // true
 * price.findFirst("only 12 eur").orElseThrow().group("amount"); // "12"
 * price.replaceAll("12 eur", "EUR ${amount}");                  // "EUR 12"
 * }</pre>
 *
 * <p>Only regexc implements this interface. A null argument throws {@link NullPointerException}, except that
 * {@code replaceAll}, as in the JDK, does not look at its template until there is a match.
 */
public interface RegexMatcher extends Serializable {
    /** {@return whether the whole text matches} */
    boolean matches(CharSequence text);

    /** {@return whether a prefix of the text matches} */
    boolean lookingAt(CharSequence text);

    /** {@return whether the pattern occurs anywhere in the text} */
    boolean find(CharSequence text);

    /** {@return the whole text as a match with groups, if it matches} */
    Optional<Match> match(CharSequence text);

    /** {@return the first occurrence} */
    Optional<Match> findFirst(CharSequence text);

    /**
     * {@return the first occurrence that starts at or after an index} Anchors and lookbehinds still see the text before
     * it.
     *
     * @throws IndexOutOfBoundsException if the index is negative or greater than the text's length
     */
    Optional<Match> findFirst(CharSequence text, int from);

    /** {@return every occurrence, in order} The text is searched as the stream is consumed. */
    Stream<Match> findAll(CharSequence text);

    /**
     * {@return the text with every occurrence replaced}
     *
     * @param replacement a template in which {@code $1} and <code>${name}</code> stand for groups, and a backslash
     *     quotes the next char
     * @throws IllegalArgumentException if there is a match and the template is malformed or names no group
     * @throws IndexOutOfBoundsException if there is a match and the template has a group number that is too high
     */
    String replaceAll(CharSequence text, String replacement);

    /**
     * {@return the text with every occurrence replaced}
     *
     * @param replacer gives the template for each match; see {@link java.util.regex.Matcher#quoteReplacement}
     */
    String replaceAll(CharSequence text, Function<? super Match, String> replacer);

    /**
     * {@return the text with the first occurrence replaced}
     *
     * @param replacement a template, as for {@link #replaceAll(CharSequence, String)}
     */
    String replaceFirst(CharSequence text, String replacement);

    /**
     * {@return the text with the first occurrence replaced}
     *
     * @param replacer gives the template for the match
     */
    String replaceFirst(CharSequence text, Function<? super Match, String> replacer);

    /** {@return the pieces between the occurrences, without the empty ones at the end} */
    String[] split(CharSequence text);

    /**
     * {@return the pieces between the occurrences}
     *
     * @param limit if positive, the most pieces to return, the last holding the rest of the text; if zero, empty pieces
     *     at the end are dropped; if negative, all are kept
     */
    String[] split(CharSequence text, int limit);

    /** {@return {@link #find} as a predicate} */
    Predicate<String> asPredicate();

    /** {@return {@link #matches} as a predicate} */
    Predicate<String> asMatchPredicate();

    /** {@return the pattern as it was written} */
    String pattern();

    /** {@return the flags as they were given to {@link Regex#flags}} */
    int flags();

    /** {@return the number of capturing groups} */
    int groupCount();

    /** {@return the number of each named group, as an unmodifiable map in the pattern's order} */
    Map<String, Integer> namedGroups();

    /** {@return a new cursor at the start of the text} */
    MatchCursor cursor(CharSequence text);

    // No class of the runtime overrides the methods below, so that an interface's own default of one keeps its meaning.

    /**
     * {@return whether some text that begins with this one matches as a whole} It suits a field that is half typed. It
     * is never wrongly false, and it is exact if the pattern has a table for the whole text.
     *
     * @param text the beginning
     */
    default boolean couldMatch(CharSequence text) {
        return cursor(text).couldMatch();
    }

    /**
     * {@return a scanner for the occurrences in a reader's text, which holds up to {@link MatchScanner#DEFAULT_LIMIT}
     * chars}
     *
     * @param in the text, which the caller closes
     * @throws UnsupportedOperationException if the pattern needs {@link Regex#allowBacktracking}
     */
    default MatchScanner scan(Reader in) {
        return cursor("").scan(in, MatchScanner.DEFAULT_LIMIT);
    }

    /**
     * {@return a scanner for the occurrences in a reader's text}
     *
     * @param in the text, which the caller closes
     * @param limit the most chars to hold because they may still be part of a match or be looked at
     * @throws IllegalArgumentException if the limit is not positive
     * @throws UnsupportedOperationException if the pattern needs {@link Regex#allowBacktracking}
     */
    default MatchScanner scan(Reader in, int limit) {
        return cursor("").scan(in, limit);
    }

    /**
     * Copies a reader's text with every occurrence replaced, as {@link MatchScanner#replaceAll(String, Appendable)}.
     *
     * @param in the text, which the caller closes
     * @param replacement a template, as for {@link #replaceAll(CharSequence, String)}
     * @throws IOException if reading or writing fails, or the scanner's limit is passed
     */
    default void replaceAll(Reader in, String replacement, Appendable out) throws IOException {
        cursor("").scan(in, MatchScanner.DEFAULT_LIMIT).replaceAll(replacement, out);
    }

    /**
     * Copies a reader's text with every occurrence replaced, as {@link MatchScanner#replaceAll(Function, Appendable)}.
     *
     * @param in the text, which the caller closes
     * @param replacer gives the template for each match
     * @throws IOException if reading or writing fails, or the scanner's limit is passed
     */
    default void replaceAll(Reader in, Function<? super Match, String> replacer, Appendable out) throws IOException {
        cursor("").scan(in, MatchScanner.DEFAULT_LIMIT).replaceAll(replacer, out);
    }
}
