package dev.regexc.processor.plan;

import dev.regexc.processor.syntax.CodePointSet;

/**
 * A rough guess at how often characters occur in prose, logs and source code. It only ranks accelerators, and those
 * that meet a very different text switch themselves off.
 */
final class Frequencies {
    private static final String LETTERS_BY_RANK = "etaoinsrhldcumfpgwybvkxjqz";
    private static final String COMMON_PUNCTUATION = ".,-/:\"\n";

    /** Past this many members beyond ASCII, a set is taken to hold a whole script. */
    private static final int MAX_COUNTED = 256;

    private static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);

    private Frequencies() {}

    /** The share of a text's characters that are in a set. */
    static double of(CodePointSet set) {
        CodePointSet others = set.minus(ASCII);
        double beyondAscii = others.size() > MAX_COUNTED ? 0.7 : sum(others);
        // A text is mostly in one script, so the two parts do not add up.
        return Math.min(1, Math.max(sum(set.intersect(ASCII)), beyondAscii));
    }

    private static double sum(CodePointSet set) {
        double sum = 0;
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int c = set.first(range); c <= set.last(range); c++) {
                sum += of(c);
            }
        }
        return sum;
    }

    static double of(int c) {
        int rank = c < 0x80 ? LETTERS_BY_RANK.indexOf(Character.toLowerCase(c)) : -1;
        if (rank >= 0) {
            double lowerCase = 0.001 + 0.075 * StrictMath.pow(1 - rank / 26.0, 2);
            return Character.isLowerCase(c) ? lowerCase : 0.0005 + lowerCase / 25;
        }
        if (c == ' ') {
            return 0.14;
        }
        if (COMMON_PUNCTUATION.indexOf(c) >= 0) {
            return 0.012;
        }
        if (c >= '0' && c <= '9') {
            return 0.005;
        }
        return c >= 0x370 && c < 0x800 && Character.isLetter(c) && !Character.isUpperCase(c) ? 0.024 : 0.001;
    }
}
