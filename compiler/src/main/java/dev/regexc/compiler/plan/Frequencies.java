package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.Arrays;
import java.util.stream.IntStream;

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

    private static final double[] ASCII_SHARES =
            IntStream.range(0, 0x80).mapToDouble(Frequencies::of).toArray();

    private Frequencies() {}

    /** The share of a text's characters that are in a set. */
    static double of(CodePointSet set) {
        CodePointSet others = set.minus(ASCII);
        double beyondAscii = others.size() > MAX_COUNTED ? 0.7 : sum(others);
        // A text is mostly in one script, so the two parts do not add up.
        return Math.min(1, Math.max(sum(set.intersect(ASCII)), beyondAscii));
    }

    /** Whether nearly every char of a text is in a set. */
    static boolean isBroad(CodePointSet set) {
        return of(set) > 0.9;
    }

    /** The chance that chars near each other pass tests that have these shares. They are far from independent. */
    static double together(double[] shares) {
        double[] sorted = shares.clone();
        Arrays.sort(sorted);
        double chance = 1;
        for (int i = 0; i < sorted.length; i++) {
            chance *= i == 0 ? sorted[i] : Math.min(Math.max(sorted[i], 0.2), 2 * sorted[i] + 0.02);
        }
        return chance;
    }

    private static double sum(CodePointSet set) {
        double sum = 0;
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int c = set.first(range); c <= set.last(range); c++) {
                sum += c < ASCII_SHARES.length ? ASCII_SHARES[c] : of(c);
            }
        }
        return sum;
    }

    static double of(int c) {
        int rank = c < 0x80 ? LETTERS_BY_RANK.indexOf(Character.toLowerCase(c)) : -1;
        if (rank >= 0) {
            double lowerCase = 0.001 + 0.075 * StrictMath.pow(1 - rank / 26.0, 2);
            return Character.isLowerCase(c) ? lowerCase : 0.001 + lowerCase / 20;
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
