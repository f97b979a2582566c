package dev.regexc.processor.plan;

import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the literals that a text must contain for a pattern to occur in it, as clauses: of each clause, it contains at
 * least one literal. The literals are {@linkplain #fold folded}, so that a pattern that ignores case has as few as any.
 */
final class RequiredLiterals {
    /** The most literals that spelling out classes and optional parts may make of one. */
    private static final int MAX_SPELLINGS = 8;

    private static final int MAX_CLAUSES = 6;

    private static final CodePointSet SURROGATES = CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

    /** Long literals are rare, and so are few of them. Past some length, one is as good as another. */
    private static final Comparator<Set<String>> BEST_FIRST = Comparator.<Set<String>>comparingInt(
                    clause -> -Math.min(shortest(clause), 6))
            .thenComparingInt(Set::size);

    /**
     * What is known of a node's matches.
     *
     * @param exact every text that it can match, if they are few; then there are no clauses
     */
    private record Known(@Nullable Set<String> exact, List<Set<String>> clauses) {
        static final Known NOTHING = new Known(null, List.of());
        static final Known EMPTY = new Known(Set.of(""), List.of());

        List<Set<String>> required() {
            return (exact == null ? clauses.stream() : List.of(exact).stream())
                    .filter(clause -> !clause.contains(""))
                    .distinct()
                    .sorted(BEST_FIRST)
                    .limit(MAX_CLAUSES)
                    .toList();
        }
    }

    private RequiredLiterals() {}

    /** The clauses, the best first. */
    static List<Set<String>> of(Node root) {
        return analyze(root).required();
    }

    static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    private static int shortest(Set<String> clause) {
        return clause.stream().mapToInt(String::length).min().orElse(Integer.MAX_VALUE);
    }

    private static Known analyze(Node node) {
        if (node instanceof Node.Chars chars) {
            return letters(chars.set());
        }
        if (node instanceof Node.Look || node instanceof Node.Anchor || node instanceof Node.WordBoundary) {
            return Known.EMPTY;
        }
        if (node instanceof Node.Irregular) {
            return Known.NOTHING;
        }
        List<Known> parts =
                node.children().stream().map(RequiredLiterals::analyze).toList();
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, parts.get(0));
        }
        return node instanceof Node.Alternation ? either(parts) : inTurn(parts);
    }

    /** A search may find half of a surrogate pair, where the filter sees only the whole. */
    private static Known letters(CodePointSet set) {
        if (set.size() > MAX_SPELLINGS || set.intersects(SURROGATES)) {
            return Known.NOTHING;
        }
        Set<String> letters = new TreeSet<>();
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int c = set.first(range); c <= set.last(range); c++) {
                letters.add(Character.toString(fold(c)));
            }
        }
        return new Known(letters, List.of());
    }

    private static Known repeat(Node.Repeat repeat, Known body) {
        if (repeat.max() == 1) {
            return repeat.min() == 1 ? body : either(List.of(body, Known.EMPTY));
        }
        return repeat.min() == 0 ? Known.NOTHING : new Known(null, body.required());
    }

    private static Known either(List<Known> branches) {
        boolean exact = branches.stream().allMatch(branch -> branch.exact != null);
        Set<String> union = new TreeSet<>();
        for (Known branch : branches) {
            if (branch.exact != null) {
                union.addAll(branch.exact);
            } else {
                union.addAll(branch.required().stream().findFirst().orElse(Set.of("")));
            }
        }
        return exact ? new Known(union, List.of()) : new Known(null, List.of(union));
    }

    private static Known inTurn(List<Known> parts) {
        List<Set<String>> clauses = new ArrayList<>();
        Set<String> run = Set.of("");
        for (Known part : parts) {
            Set<String> next = part.exact;
            if (next != null
                    && (run.size() == 1 || next.size() == 1 || (long) run.size() * next.size() <= MAX_SPELLINGS)) {
                run = concatenations(run, next);
            } else {
                clauses.add(run);
                clauses.addAll(part.clauses);
                run = next != null ? next : Set.of("");
            }
        }
        if (clauses.isEmpty()) {
            return new Known(run, List.of());
        }
        clauses.add(run);
        return new Known(null, clauses);
    }

    private static Set<String> concatenations(Set<String> heads, Set<String> tails) {
        Set<String> all = new TreeSet<>();
        heads.forEach(head -> tails.forEach(tail -> all.add(head + tail)));
        return all;
    }
}
