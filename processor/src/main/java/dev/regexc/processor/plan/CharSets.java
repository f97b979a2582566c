package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.syntax.CodePointSet;

/** Turns sets of code points into sets of chars, for the tests that look at one char of a pair alone. */
final class CharSets {
    static final CodePointSet HIGH_HALVES =
            CodePointSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
    static final CodePointSet LOW_HALVES = CodePointSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
    static final CodePointSet HALVES = HIGH_HALVES.union(LOW_HALVES);

    private static final int FEW_RANGES = 4;

    private CharSets() {}

    /** The chars that the members of a set may start with. */
    static CodePointSet firstChars(CodePointSet set) {
        return Lengths.hasSupplementary(set) ? set.intersect(CodePointSet.BMP).union(HIGH_HALVES) : set;
    }

    static CodePointSet lastChars(CodePointSet set) {
        return Lengths.hasSupplementary(set) ? set.intersect(CodePointSet.BMP).union(LOW_HALVES) : set;
    }

    /** A superset that is cheap to store: from a char on, it has only a few ranges. */
    static CodePointSet coarsened(CodePointSet set, int from) {
        int first = set.rangeCount();
        while (first > 0 && set.first(first - 1) >= from) {
            first--;
        }
        return set.rangeCount() - first <= FEW_RANGES
                ? set
                : set.union(CodePointSet.range(set.first(first), set.last(set.rangeCount() - 1)));
    }
}
