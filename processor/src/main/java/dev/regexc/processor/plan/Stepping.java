package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import java.util.Optional;

/**
 * How the whole-text DFA takes a step. In a plain table each load waits for the one before, so the faster layouts take
 * loads out of that chain.
 */
public enum Stepping {
    PLAIN,
    /** Each char has a {@code long} with six bits for each state, and a step is a shift. */
    SHIFTS,
    /** A table of pairs of classes. */
    PAIRS;

    private static final int MAX_SHIFT_STATES = Long.SIZE / 6;

    /** Stays in the first-level cache, and is quick to fill. */
    private static final int MAX_PAIR_ENTRIES = 16 * 1024;

    /** One state stands for all the terminal ones. */
    static boolean fitsInShifts(Dfa dfa) {
        return dfa.size() - Dfa.DEAD <= MAX_SHIFT_STATES;
    }

    static Stepping choose(Dfa dfa, Alphabet alphabet) {
        if (fitsInShifts(dfa)) {
            return SHIFTS;
        }
        return (long) dfa.size() * alphabet.size() * alphabet.size() <= MAX_PAIR_ENTRIES ? PAIRS : PLAIN;
    }

    Optional<String> explanation() {
        return switch (this) {
            case PLAIN -> Optional.empty();
            case SHIFTS -> Optional.of("The whole-text DFA fits in one long for each char, so a step is a shift.");
            case PAIRS -> Optional.of("The whole-text DFA has few enough classes to take two chars in one step.");
        };
    }
}
