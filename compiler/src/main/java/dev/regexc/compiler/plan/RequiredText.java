package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Text that every match of a pattern contains. This is the one analysis of what a match must hold: the prefilter, the
 * required char and the literals of a set's sieve are all read from its results. Assertions are taken to hold.
 *
 * <p>For {@code \w+@(com|org)}, one result has the alternatives {@code @com} and {@code @org}, with {@code \w+} before them.
 *
 * @param alternatives a match contains one of these, each a set of code points for each place in a row
 * @param before parts that match whatever may lie between the start of a match and that alternative
 */
public record RequiredText(List<List<CodePointSet>> alternatives, List<Node> before) {
    /** Two parts that each have several alternatives are joined only if that makes no more than this. */
    private static final int MAX_PRODUCT = 16;

    /** No use has anything to gain from longer alternatives, or from more turns of a counted loop. */
    private static final int MAX_LENGTH = 128;

    private static final int MAX_TURNS = 64;

    /** Nor from more texts, or more parts, in one sequence. */
    private static final int MAX_TEXTS = 256;

    private static final int MAX_PARTS = 4096;

    private static final List<List<CodePointSet>> ONLY_EMPTY = List.of(List.of());

    /**
     * What is known of a node's matches.
     *
     * @param exact every row of sets that it can match, if they are few
     */
    private record Known(@Nullable List<List<CodePointSet>> exact, List<RequiredText> texts) {
        static final Known NOTHING = new Known(null, List.of());

        static Known exactly(List<List<CodePointSet>> rows) {
            return new Known(rows, rows.contains(List.of()) ? List.of() : List.of(new RequiredText(rows, List.of())));
        }

        boolean isOneLetter() {
            return exact != null
                    && exact.size() == 1
                    && exact.get(0).size() == 1
                    && exact.get(0).get(0).size() <= 2;
        }
    }

    /** The texts of a pattern, from left to right. They may overlap. */
    static List<RequiredText> in(Node root) {
        return analyze(root).texts;
    }

    /** The rarest char that every match contains, other than a surrogate or NUL. */
    static Optional<Character> rarestChar(List<RequiredText> texts) {
        return texts.stream()
                .flatMap(text -> text.alternatives.get(0).stream()
                        .filter(set -> set.size() == 1 && set.first(0) > 0 && set.first(0) <= Character.MAX_VALUE)
                        .filter(set -> text.alternatives.stream().allMatch(row -> row.contains(set))))
                .map(set -> (char) set.first(0))
                .filter(c -> !Character.isSurrogate(c))
                .min(Comparator.comparingDouble(c -> Frequencies.of(c)));
    }

    /** An estimate of the share of a text's positions at which an alternative stands. */
    private double frequency() {
        return alternatives.stream()
                .mapToDouble(row -> Frequencies.together(
                        row.stream().mapToDouble(Frequencies::of).toArray()))
                .sum();
    }

    private static Known analyze(Node node) {
        if (node instanceof Node.Chars chars) {
            return Known.exactly(List.of(List.of(chars.set())));
        }
        if (node instanceof Node.Alternation) {
            return either(
                    node, node.children().stream().map(RequiredText::analyze).toList());
        }
        if (node instanceof Node.Repeat loop && loop.min() == 0) {
            return loop.max() == 1
                    ? either(node, List.of(analyze(loop.body()), Known.exactly(ONLY_EMPTY)))
                    : Known.NOTHING;
        }
        if (node instanceof Node.Irregular) {
            return Known.NOTHING;
        }
        List<Node> parts = new ArrayList<>();
        flatten(node, parts);
        return inTurn(parts);
    }

    /** Lists parts that together match at least what a node does. A loop becomes its first turns and an optional rest. */
    static void flatten(Node node, List<Node> parts) {
        if (node instanceof Node.Concat || node instanceof Node.Group || node instanceof Node.Atomic) {
            node.children().forEach(child -> flatten(child, parts));
        } else if (node instanceof Node.Repeat loop && loop.min() > 0) {
            int turns = parts.size() < MAX_PARTS && Trees.singleSet(loop.body()).isPresent()
                    ? Math.min(loop.min(), MAX_TURNS)
                    : 1;
            for (int turn = 0; turn < turns; turn++) {
                flatten(loop.body(), parts);
            }
            int rest = loop.max() == Node.Repeat.UNBOUNDED ? loop.max() : loop.max() - turns;
            parts.addAll(rest == 0 ? List.of() : List.of(new Node.Repeat(loop.span(), loop.body(), 0, rest, true)));
        } else if (node instanceof Node.Chars
                || node instanceof Node.Alternation
                || node instanceof Node.Repeat
                || node instanceof Node.Irregular) {
            parts.add(node);
        }
    }

    /** A match contains one text of the branch that it takes. The first and the rarest of each are worth having. */
    private static Known either(Node node, List<Known> branches) {
        if (branches.stream().allMatch(branch -> branch.exact != null)) {
            return Known.exactly(branches.stream()
                    .flatMap(branch -> Stream.ofNullable(branch.exact))
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
        }
        if (branches.stream().anyMatch(branch -> branch.texts.isEmpty())) {
            return Known.NOTHING;
        }
        List<RequiredText> firsts =
                branches.stream().map(branch -> branch.texts.get(0)).toList();
        List<RequiredText> rarest = branches.stream()
                .map(branch -> Collections.min(branch.texts, Comparator.comparingDouble(RequiredText::frequency)))
                .toList();
        return new Known(
                null,
                Stream.of(firsts, rarest)
                        .distinct()
                        .map(texts -> union(node, texts))
                        .toList());
    }

    private static RequiredText union(Node node, List<RequiredText> texts) {
        List<Node> ways = texts.stream()
                .<Node>map(text -> new Node.Concat(node.span(), text.before))
                .toList();
        return new RequiredText(
                texts.stream()
                        .flatMap(text -> text.alternatives.stream())
                        .distinct()
                        .toList(),
                texts.stream().allMatch(text -> text.before.isEmpty())
                        ? List.of()
                        : List.of(new Node.Alternation(node.span(), ways)));
    }

    /** A text starts at each part that does not continue a literal or repeat a set, and goes on as far as it can. */
    private static Known inTurn(List<Node> parts) {
        List<Known> known = parts.stream().map(RequiredText::analyze).toList();
        List<RequiredText> texts = new ArrayList<>();
        List<List<CodePointSet>> exact = parts.isEmpty() ? ONLY_EMPTY : null;
        for (int start = 0, covered = 0; start < parts.size() && texts.size() < MAX_TEXTS; start++) {
            List<Node> before = parts.subList(0, start);
            if (known.get(start).exact == null) {
                known.get(start).texts.forEach(text -> texts.add(text.after(before)));
            } else if (start >= covered
                    || !(known.get(start - 1).isOneLetter()
                            || parts.get(start - 1).equals(parts.get(start)))) {
                List<List<CodePointSet>> rows = ONLY_EMPTY;
                int end = start;
                for (List<List<CodePointSet>> next;
                        end < parts.size() && (next = known.get(end).exact) != null && mayJoin(rows, next);
                        end++) {
                    rows = product(rows, next);
                }
                Known.exactly(rows).texts.forEach(text -> texts.add(text.after(before)));
                exact = start == 0 && end == parts.size() ? rows : exact;
                covered = Math.max(covered, end);
            }
        }
        return new Known(exact, texts);
    }

    private RequiredText after(List<Node> parts) {
        return new RequiredText(
                alternatives,
                before.isEmpty()
                        ? parts
                        : Stream.concat(parts.stream(), before.stream()).toList());
    }

    private static boolean mayJoin(List<List<CodePointSet>> heads, List<List<CodePointSet>> tails) {
        return heads.get(0).size() < MAX_LENGTH
                && (heads.size() == 1 || tails.size() == 1 || (long) heads.size() * tails.size() <= MAX_PRODUCT);
    }

    private static List<List<CodePointSet>> product(List<List<CodePointSet>> heads, List<List<CodePointSet>> tails) {
        List<List<CodePointSet>> rows = new ArrayList<>();
        for (List<CodePointSet> head : heads) {
            for (List<CodePointSet> tail : tails) {
                List<CodePointSet> row = new ArrayList<>(head);
                row.addAll(tail);
                rows.add(row);
            }
        }
        return rows;
    }
}
