package dev.regexc;

import java.io.Serializable;
import java.util.Optional;
import java.util.Set;

/**
 * The patterns on the constants of an enum, asked all at once. It gives the answers of a loop over
 * {@link java.util.regex.Pattern}s in the order of the constants, and is safe to share between threads.
 *
 * <pre>
 * enum Kind { &#64;Regex("\\d+") INT, &#64;Regex("\\d+(\\.\\d+)?") NUMBER, UNKNOWN }
 *
 * Kind kind = KindMatcher.INSTANCE.firstMatching(text).orElse(Kind.UNKNOWN);
 * </pre>
 *
 * <p>A constant without {@link Regex} is no member. Only generated classes implement this interface. A null argument
 * throws {@link NullPointerException}.
 *
 * @param <E> the enum
 */
public interface RegexSet<E extends Enum<E>> extends Serializable {
    /** {@return the first member that matches the whole text} */
    Optional<E> firstMatching(CharSequence text);

    /** {@return a new set of the members that match the whole text, in the order of the constants} */
    Set<E> allMatching(CharSequence text);

    /** {@return the first member that occurs anywhere in the text} That is the first declared, not the leftmost. */
    Optional<E> firstOccurring(CharSequence text);

    /** {@return a new set of the members that occur anywhere in the text, in the order of the constants} */
    Set<E> allOccurring(CharSequence text);

    /**
     * {@return one member's pattern, as for reading its groups}
     *
     * @throws IllegalArgumentException if the constant has no pattern
     */
    RegexMatcher matcher(E member);
}
