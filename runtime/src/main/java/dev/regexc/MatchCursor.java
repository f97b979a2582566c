package dev.regexc;

import dev.regexc.internal.Nullable;
import java.io.Reader;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/**
 * A position in a text and the last match there, with the methods and exceptions of {@link java.util.regex.Matcher}.
 * It is for one thread at a time. Reused through {@link #reset(CharSequence)}, it allocates nothing per match. It may
 * read ahead, so after changing the text that follows a match, go on with {@link #find(int)} or reset it.
 *
 * <pre>{@code
 * for (MatchCursor prices = PRICE.cursor(text); prices.find(); ) {
 *     System.out.println(prices.group("amount") + " at " + prices.start());
 * }
 * }</pre>
 *
 * <p>The methods that describe the match throw {@link IllegalStateException} unless the last attempt succeeded. Only
 * the runtime implements this interface.
 */
public interface MatchCursor extends MatchResult {
    /** {@return whether the whole region matches} */
    boolean matches();

    /** {@return whether a prefix of the region matches} */
    boolean lookingAt();

    /** {@return whether there is another occurrence after the last match} */
    boolean find();

    /**
     * Resets this cursor, then searches from an index.
     *
     * @return whether there is an occurrence
     * @throws IndexOutOfBoundsException if the index is negative or greater than the text's length
     */
    boolean find(int from);

    /** {@return whether the last attempt succeeded} */
    boolean hasMatch();

    /**
     * {@return the text of a named group, or null if the group took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    @Nullable
    String group(String name);

    /**
     * {@return the index of a named group's first char, or -1 if the group took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    int start(String name);

    /**
     * {@return the index after a named group's last char, or -1 if the group took no part in the match}
     *
     * @throws IllegalArgumentException if the pattern has no such group
     */
    int end(String name);

    /** {@return the number of each named group, as an unmodifiable map} */
    Map<String, Integer> namedGroups();

    /** {@return an immutable copy of the last match} */
    Match toMatchResult();

    /**
     * {@return the remaining occurrences} The stream moves this cursor, and throws
     * {@link java.util.ConcurrentModificationException} if something else does.
     */
    Stream<MatchResult> results();

    /**
     * Forgets the last match, the region and the append position. The bounds switches keep their values.
     *
     * @return this cursor
     */
    MatchCursor reset();

    /**
     * Resets this cursor and gives it another text.
     *
     * @return this cursor
     */
    MatchCursor reset(CharSequence text);

    /**
     * Resets this cursor and limits it to a part of the text.
     *
     * @param start the index of the region's first char
     * @param end the index after its last char
     * @return this cursor
     * @throws IndexOutOfBoundsException if the region does not lie in the text
     */
    MatchCursor region(int start, int end);

    /** {@return the index of the region's first char} */
    int regionStart();

    /** {@return the index after the region's last char} */
    int regionEnd();

    /**
     * Sets whether lookarounds and word boundaries see beyond the region. At first they do not.
     *
     * @return this cursor
     */
    MatchCursor useTransparentBounds(boolean transparent);

    /** {@return whether lookarounds and word boundaries see beyond the region} */
    boolean hasTransparentBounds();

    /**
     * Sets whether anchors such as {@code ^} and {@code $} hold at the region's ends. At first they do.
     *
     * @return this cursor
     */
    MatchCursor useAnchoringBounds(boolean anchoring);

    /** {@return whether anchors hold at the region's ends} */
    boolean hasAnchoringBounds();

    /**
     * Appends the text between the last replacement and this match, then the replacement.
     *
     * @param replacement a template, as for {@link RegexMatcher#replaceAll(CharSequence, String)}
     * @return this cursor
     */
    MatchCursor appendReplacement(StringBuilder out, String replacement);

    /**
     * Does what {@link #appendReplacement(StringBuilder, String)} does.
     *
     * @return this cursor
     */
    MatchCursor appendReplacement(StringBuffer out, String replacement);

    /**
     * Appends the text after the last replacement.
     *
     * @return {@code out}
     */
    StringBuilder appendTail(StringBuilder out);

    /**
     * Does what {@link #appendTail(StringBuilder)} does.
     *
     * @return {@code out}
     */
    StringBuffer appendTail(StringBuffer out);

    /**
     * Resets this cursor and replaces every occurrence.
     *
     * @param replacement a template, as for {@link RegexMatcher#replaceAll(CharSequence, String)}
     * @return the new text
     */
    String replaceAll(String replacement);

    /**
     * Resets this cursor and replaces every occurrence.
     *
     * @param replacer gives the template for each match, and must not move this cursor
     * @return the new text
     */
    String replaceAll(Function<? super Match, String> replacer);

    /**
     * Resets this cursor and replaces the first occurrence.
     *
     * @param replacement a template, as for {@link RegexMatcher#replaceAll(CharSequence, String)}
     * @return the new text
     */
    String replaceFirst(String replacement);

    /**
     * Resets this cursor and replaces the first occurrence.
     *
     * @param replacer gives the template for the match, and must not move this cursor
     * @return the new text
     */
    String replaceFirst(Function<? super Match, String> replacer);

    /**
     * {@return what {@link RegexMatcher#couldMatch} says of the region, with the default bounds} This cursor stays as it
     * is.
     */
    default boolean couldMatch() {
        throw new UnsupportedOperationException("couldMatch");
    }

    /**
     * {@return what {@link RegexMatcher#scan(Reader, int)} does, for this cursor's pattern} This cursor stays as it is.
     *
     * @param in the text, which the caller closes
     * @param limit the most chars to hold
     */
    default MatchScanner scan(Reader in, int limit) {
        throw new UnsupportedOperationException("scan");
    }
}
