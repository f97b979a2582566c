package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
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

    /** @param nfa a plain NFA that starts as the pattern does */
    static Set<Trait> of(ParsedPattern pattern, Nfa nfa, Nfa counted) {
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
        if (counted.lookarounds().stream()
                .anyMatch(look -> look.behind() && (!look.reversed() || look.maxLength() == Lengths.UNBOUNDED))) {
            traits.add(LOOKS_FAR_BACK);
        }
        return traits;
    }

    private static boolean isAnchored(Nfa nfa) {
        Set<Node.Anchor.Kind> starts = Set.of(Node.Anchor.Kind.TEXT_START, Node.Anchor.Kind.PREVIOUS_MATCH_END);
        BitSet open = nfa.closureOfStart(state -> !isAnchor(nfa, state, starts::contains));
        return open.stream().noneMatch(id -> id == Nfa.MATCH || nfa.state(id).kind() == Nfa.Kind.CHARS);
    }

    /**
     * No anchor holds inside a pair. A path without assertions that starts there also starts one char earlier, if it is
     * empty or if its first set has every supplementary character; and then the search does not get that far.
     */
    private static boolean matchesInsidePairs(Nfa nfa) {
        BitSet open = nfa.closureOfStart(state -> !isAnchor(nfa, state, kind -> true));
        BitSet plain = nfa.closureOfStart(state -> state.kind() == Nfa.Kind.SPLIT || state.kind() == Nfa.Kind.SAVE);
        return open.stream().anyMatch(id -> {
            if (nfa.state(id).kind() != Nfa.Kind.CHARS) {
                return id == Nfa.MATCH && !plain.get(id);
            }
            CodePointSet set = nfa.sets().get(nfa.state(id).arg());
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
