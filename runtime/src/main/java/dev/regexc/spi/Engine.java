package dev.regexc.spi;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.legacy.Format1;
import dev.regexc.internal.search.Engines;

/** The tables of a matcher of format 1. */
public abstract class Engine {
    /** A trait of a pattern: a match can only start where the search does. */
    public static final int ANCHORED = 1;

    /** A trait: it has anchors, word boundaries or lookarounds. */
    public static final int ASSERTS = 2;

    /** A trait: it has {@code \G}. */
    public static final int PREVIOUS_END = 4;

    /** A trait: a match may start between the halves of a surrogate pair. */
    public static final int INSIDE_PAIRS = 8;

    /** A trait: a cursor may find many matches in one pass. */
    public static final int BATCHES = 16;

    Engine() {}

    /**
     * {@return an engine that takes linear time} The NFA answers whatever a missing DFA would have.
     *
     * @param traits the pattern's traits
     * @param alphabet the alphabet of all the automata
     * @param nfa the packed NFA
     * @param prefilter the packed prefilter, which is not used
     * @param whole tells whether the whole text matches
     * @param wholeGroups does so too, and finds the groups
     * @param prefix finds the match that starts at an index, and perhaps its groups
     * @param search finds the span of the first match from an index
     */
    public static Engine automata(
            int traits,
            Alphabet alphabet,
            String nfa,
            String prefilter,
            @Nullable Dfa whole,
            @Nullable Dfa wholeGroups,
            @Nullable Dfa prefix,
            @Nullable Dfa search) {
        return new Engine() {
            @Override
            Engines translate() {
                return Format1.of(
                        traits,
                        alphabet.intervals(),
                        nfa,
                        Dfa.of(whole),
                        Dfa.of(wholeGroups),
                        Dfa.of(prefix),
                        Dfa.of(search));
            }
        };
    }

    /** {@return an engine that runs on {@code java.util.regex}} */
    public static Engine backtracking(String pattern, int flags) {
        return new Engine() {};
    }

    /** Null if it runs on {@code java.util.regex}. */
    @Nullable
    Engines translate() {
        return null;
    }
}
