package dev.regexc.cli;

import dev.regexc.compiler.syntax.CodePointSet;

/** Short names for sets of code points. */
final class Labels {
    private static final int MAX_RANGES = 8;

    private Labels() {}

    /** The set in regex syntax. A Unicode property has hundreds of ranges, of which the first few must do. */
    static String of(CodePointSet set) {
        if (set.equals(CodePointSet.of(' '))) {
            return "[ ]";
        }
        if (set.rangeCount() <= 2 * MAX_RANGES) {
            return set.toString();
        }
        boolean negated = set.contains(Character.MAX_CODE_POINT);
        CodePointSet listed = negated ? set.complement() : set;
        CodePointSet shown = listed.intersect(CodePointSet.range(0, listed.last(MAX_RANGES - 1)));
        return (negated ? shown.complement() : shown) + " (" + (listed.rangeCount() - MAX_RANGES) + " more ranges)";
    }
}
