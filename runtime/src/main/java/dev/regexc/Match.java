package dev.regexc;

import dev.regexc.internal.Nullable;
import java.util.Map;
import java.util.regex.MatchResult;

/** One match and its groups. It is immutable, and keeps its values when the text that it came from changes. */
public interface Match extends MatchResult {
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
}
