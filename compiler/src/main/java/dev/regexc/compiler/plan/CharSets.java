package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.function.IntUnaryOperator;

/** Turns sets of code points into sets of chars, for the tests that look at one char of a pair alone. */
final class CharSets {
    static final CodePointSet HIGH_HALVES =
            CodePointSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
    static final CodePointSet LOW_HALVES = CodePointSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
    static final CodePointSet HALVES = HIGH_HALVES.union(LOW_HALVES);

    static final int FEW_RANGES = 4;

    private CharSets() {}

    /** At least the chars that the members of a set start with. */
    static CodePointSet firstChars(CodePointSet set) {
        return Lengths.hasSupplementary(set) ? set.intersect(CodePointSet.BMP).union(highHalves(set)) : set;
    }

    static CodePointSet lastChars(CodePointSet set) {
        return Lengths.hasSupplementary(set) ? set.intersect(CodePointSet.BMP).union(lowHalves(set)) : set;
    }

    /** One range that has the first halves of all a set's pairs. */
    private static CodePointSet highHalves(CodePointSet set) {
        return halves(set, Character::highSurrogate);
    }

    static CodePointSet lowHalves(CodePointSet set) {
        return highHalves(set).size() > 1 ? LOW_HALVES : halves(set, Character::lowSurrogate);
    }

    private static CodePointSet halves(CodePointSet set, IntUnaryOperator half) {
        CodePointSet pairs = set.minus(CodePointSet.BMP);
        return pairs.isEmpty()
                ? pairs
                : CodePointSet.range(
                        half.applyAsInt(pairs.first(0)), half.applyAsInt(pairs.last(pairs.rangeCount() - 1)));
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
