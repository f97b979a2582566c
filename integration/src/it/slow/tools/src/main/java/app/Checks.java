package app;

import dev.regexc.Regex;
import dev.regexc.RegexMatcher;

/** A pattern on each method: one with tables, one too large for them, and one that runs on the JDK. */
public interface Checks {
    /**
     * {@return whether the text is an address}
     *
     * @param text the text
     */
    @Regex("[\\w.]+@(?:[a-z]+\\.)+[a-z]{2,}")
    boolean isEmail(CharSequence text);

    /**
     * {@return whether an a stands far before a c}
     *
     * @param text the text
     */
    @Regex("a(?:a|b|xy){24}c")
    boolean containsGap(CharSequence text);

    /** {@return the pattern of a text that stands twice} */
    @Regex(value = "(.+)\\1", allowBacktracking = true)
    RegexMatcher twice();
}
