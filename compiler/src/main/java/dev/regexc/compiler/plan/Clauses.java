package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Spells {@linkplain RequiredText required texts} as clauses: of each clause, a match contains at least one literal. The
 * literals are {@linkplain #fold folded}, so that a pattern that ignores case has as few as any.
 */
final class Clauses {
    /** The most literals that spelling out small classes may make of one alternative. */
    private static final int MAX_SPELLINGS = 8;

    private static final int MAX_CLAUSES = 6;

    /** Long literals are rare, and so are few of them. Past some length, one is as good as another. */
    private static final Comparator<Set<String>> BEST_FIRST = Comparator.<Set<String>>comparingInt(
                    clause -> -Math.min(shortest(clause), 6))
            .thenComparingInt(Set::size);

    private Clauses() {}

    /** The best come first, and none follows from an earlier one. */
    static List<Set<String>> of(List<RequiredText> texts) {
        List<Set<String>> chosen = new ArrayList<>();
        for (Set<String> clause :
                texts.stream().map(Clauses::clause).sorted(BEST_FIRST).toList()) {
            if (chosen.size() < MAX_CLAUSES
                    && !clause.contains("")
                    && chosen.stream().noneMatch(known -> implies(known, clause))) {
                chosen.add(clause);
            }
        }
        return chosen;
    }

    static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    private static int shortest(Set<String> clause) {
        return clause.stream().mapToInt(String::length).min().orElse(Integer.MAX_VALUE);
    }

    private static boolean implies(Set<String> known, Set<String> clause) {
        return known.stream().allMatch(literal -> clause.stream().anyMatch(literal::contains));
    }

    private static Set<String> clause(RequiredText text) {
        Set<String> clause = new TreeSet<>();
        text.alternatives().forEach(row -> clause.addAll(longestStretch(row)));
        return clause;
    }

    /** The spellings of the longest stretch of a row that has few of them. */
    private static Set<String> longestStretch(List<CodePointSet> row) {
        Set<String> best = Set.of("");
        Set<String> stretch = best;
        for (CodePointSet set : row) {
            Set<String> letters = letters(set);
            Set<String> heads = stretch.size() * letters.size() > MAX_SPELLINGS ? Set.of("") : stretch;
            stretch = new TreeSet<>(letters.isEmpty() ? Set.of("") : Set.of());
            for (String head : heads) {
                for (String letter : letters) {
                    stretch.add(head + letter);
                }
            }
            best = shortest(stretch) > shortest(best) ? stretch : best;
        }
        return best;
    }

    /** None if there are too many, or if a search may find half of a pair, where the sieve sees only the whole. */
    private static Set<String> letters(CodePointSet set) {
        Set<String> letters = new TreeSet<>();
        if (set.size() <= MAX_SPELLINGS && !set.intersects(CharSets.HALVES)) {
            for (int range = 0; range < set.rangeCount(); range++) {
                for (int c = set.first(range); c <= set.last(range); c++) {
                    letters.add(Character.toString(fold(c)));
                }
            }
        }
        return letters;
    }
}
