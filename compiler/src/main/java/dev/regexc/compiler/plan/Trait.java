package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/** What the runtime has to know about a pattern. */
public enum Trait {
    /** A match can only start where the search does. */
    ANCHORED,
    /** Every match ends where the text does, or before its last line terminator. */
    ENDS_WITH_TEXT,
    /** It has anchors, word boundaries or lookarounds. */
    ASSERTS,
    /** It has {@code \G}. */
    PREVIOUS_END,
    /** A match may start between the halves of a surrogate pair. */
    INSIDE_PAIRS,
    /** It has a lookbehind that is simulated or of unbounded length. */
    LOOKS_FAR_BACK;

    /** @param nfa its counted NFA */
    static Set<Trait> of(ParsedPattern pattern, Nfa nfa) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (isAnchored(nfa)) {
            traits.add(ANCHORED);
        } else if (pattern.startsInsidePairs() && matchesInsidePairs(nfa)) {
            traits.add(INSIDE_PAIRS);
        }
        if (Trees.endsWithText(pattern.root())) {
            traits.add(ENDS_WITH_TEXT);
        }
        if (!nfa.assertions().isEmpty() || !nfa.lookarounds().isEmpty()) {
            traits.add(ASSERTS);
        }
        if (nfa.hasAnchor(Node.Anchor.Kind.PREVIOUS_MATCH_END)) {
            traits.add(PREVIOUS_END);
        }
        for (Nfa.Lookaround look : nfa.lookarounds()) {
            if (look.behind() && (!look.reversed() || look.maxLength() == Lengths.UNBOUNDED)) {
                traits.add(LOOKS_FAR_BACK);
            }
        }
        return traits;
    }

    private static boolean isAnchored(Nfa nfa) {
        if (nfa.assertions().isEmpty()) {
            return false;
        }
        BitSet open = nfa.closureOfStart(state -> !isAnchor(
                nfa,
                state,
                kind -> kind == Node.Anchor.Kind.TEXT_START || kind == Node.Anchor.Kind.PREVIOUS_MATCH_END));
        return open.stream().noneMatch(id -> id == Nfa.MATCH || nfa.reads(id) != null);
    }

    /**
     * No anchor holds inside a pair. A path without assertions that starts there also starts one char earlier, if it is
     * empty or if its first set has every supplementary character; and then the search does not get that far.
     */
    private static boolean matchesInsidePairs(Nfa nfa) {
        BitSet open = nfa.closureOfStart(state -> !isAnchor(nfa, state, kind -> true));
        BitSet plain = nfa.closureOfStart(state -> switch (state.kind()) {
            case SPLIT, SAVE -> true;
            case RUN -> nfa.runs().get(state.arg()).greed() != Nfa.Greed.POSSESSIVE;
            default -> false;
        });
        return open.stream().anyMatch(id -> {
            CodePointSet set = nfa.reads(id);
            if (set == null) {
                return id == Nfa.MATCH && !plain.get(id);
            }
            return set.intersects(CharSets.LOW_HALVES)
                    && !(plain.get(id) && set.union(CodePointSet.BMP).equals(CodePointSet.ALL));
        });
    }

    private static boolean isAnchor(Nfa nfa, Nfa.State state, Predicate<Node.Anchor.Kind> kind) {
        return state.kind() == Nfa.Kind.ASSERT
                && nfa.assertions().get(state.arg()) instanceof Node.Anchor anchor
                && kind.test(anchor.kind());
    }
}
