package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.plan.PrefilterPlan.Segment;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses a prefilter. It tries windows of several lengths on each of the pattern's required texts. */
final class Prefilters {
    static final int MAX_LENGTH = Long.SIZE;

    /** It tries windows of every length up to this, and then the longest. */
    private static final int SHORT = 16;

    private static final int MAX_BUCKETS = 16;
    private static final int MAX_SEGMENTS = 8;
    private static final int MAX_TEXTS = 24;

    /** What a search takes for a char that may start a match, in nanoseconds. A prefilter has to beat that. */
    private static final double SEARCH_COST = 6;

    /** What a candidate costs, in nanoseconds, and what more if a search walks far back from it. */
    private static final double CANDIDATE_COST = 20;

    private static final double WALK_COST = 100;

    /** What more a char of text costs if not even a line's end stops that walk. Then one hit leaves nothing skipped. */
    private static final double ENDLESS_WALK_COST = 0.5;

    /** A longer window may cost this much more, since real texts have more near misses than chance would give. */
    private static final double TOLERANCE = 1.3;

    /** A window that is cheaper than this beats a long walk back from the end. */
    private static final double CHEAP = 0.3;

    private Prefilters() {}

    static Optional<PrefilterPlan> best(Node root, List<RequiredText> texts) {
        Optional<PrefilterPlan> best = Optional.empty();
        double lowest = SEARCH_COST;
        for (RequiredText whole : texts.subList(0, Math.min(texts.size(), MAX_TEXTS))) {
            RequiredText text = endOfLong(whole, root);
            List<Segment> before = segments(text.before());
            List<PrefilterPlan> options = windows(text).stream()
                    .map(window -> new PrefilterPlan(
                            window, before, cost(window, before), PrefilterPlan.isAllOf(window, root)))
                    .toList();
            double least =
                    options.stream().mapToDouble(PrefilterPlan::cost).min().orElse(lowest);
            if (least < (best.isPresent() ? 0.9 * lowest : lowest)) {
                best = options.stream()
                        .filter(option -> option.cost() <= (endsBroadly(option.window()) ? 1 : TOLERANCE) * least)
                        .max(Comparator.comparingInt(option -> option.window().length()));
                lowest = least;
            }
        }
        List<Node> parts = new ArrayList<>();
        RequiredText.flatten(root, parts);
        List<Segment> all = segments(parts);
        boolean fromEnd = Trees.endsWithText(root) && (lowest > CHEAP || !isLong(all));
        return fromEnd ? Optional.of(new PrefilterPlan(PrefilterWindow.EMPTY, all, 0, false)) : best;
    }

    /** The window of a long literal is its end, since a near miss tends to start well. */
    private static RequiredText endOfLong(RequiredText text, Node root) {
        List<CodePointSet> row = text.alternatives().get(0);
        if (text.alternatives().size() > 1 || row.size() <= MAX_LENGTH) {
            return text;
        }
        int cut = row.size() - MAX_LENGTH;
        List<Node> before = new ArrayList<>(text.before());
        row.subList(0, cut).forEach(set -> before.add(new Node.Chars(root.span(), set)));
        return new RequiredText(List.of(row.subList(cut, row.size())), before);
    }

    private static double cost(PrefilterWindow window, List<Segment> before) {
        return window.cost()
                + window.frequency() * (CANDIDATE_COST + (isLong(before) ? WALK_COST : 0))
                + (before.stream()
                                .anyMatch(segment -> isLong(List.of(segment))
                                        && segment.chars().contains('\n'))
                        ? ENDLESS_WALK_COST
                        : 0);
    }

    private static boolean endsBroadly(PrefilterWindow window) {
        return Frequencies.isBroad(window.charsAt(window.length() - 1));
    }

    private static boolean isLong(List<Segment> segments) {
        return segments.stream().anyMatch(segment -> segment.isBroad() && segment.maxLength() == Lengths.UNBOUNDED);
    }

    private static List<Segment> segments(List<Node> parts) {
        List<Segment> segments = new ArrayList<>();
        for (int i = parts.size() - 1; i >= 0; i--) {
            // The last segment takes all the parts that are left.
            boolean isFull = segments.size() == MAX_SEGMENTS;
            Node part = isFull ? new Node.Concat(parts.get(i).span(), parts.subList(0, i + 1)) : parts.get(i);
            CodePointSet set = Trees.characters(part);
            CodePointSet chars = CharSets.firstChars(set).union(CharSets.lastChars(set));
            long length = Lengths.of(part).max();
            int last = segments.size() - 1;
            if (isFull || (last >= 0 && segments.get(last).chars().equals(chars))) {
                Segment merged = segments.remove(last);
                chars = chars.union(merged.chars());
                length += merged.maxLength();
            }
            segments.add(new Segment(chars, (int) Math.min(length, Lengths.UNBOUNDED)));
            if (isFull) {
                break;
            }
        }
        return List.copyOf(segments);
    }

    /** The windows of each length at the start of a text's alternatives. */
    private static List<PrefilterWindow> windows(RequiredText text) {
        List<List<CodePointSet>> rows =
                text.alternatives().stream().map(Prefilters::chars).toList();
        int shortest =
                Math.min(MAX_LENGTH, rows.stream().mapToInt(List::size).min().orElse(0));
        List<List<CodePointSet>> strands = buckets(rows, shortest, MAX_BUCKETS);
        List<PrefilterWindow> windows = new ArrayList<>();
        for (int length = 1; length <= shortest; length++) {
            if (length <= SHORT || length == shortest) {
                // All the places of all the buckets have to fit in one long.
                windows.add(PrefilterWindow.of(buckets(strands, length, Long.SIZE / length)));
            }
        }
        return windows;
    }

    /** What each char of a row of code points can be, up to the first code point that may have one char or two. */
    private static List<CodePointSet> chars(List<CodePointSet> row) {
        List<CodePointSet> chars = new ArrayList<>();
        for (CodePointSet set : row) {
            chars.add(CharSets.firstChars(set));
            if (Lengths.hasSupplementary(set)) {
                if (set.intersects(CodePointSet.BMP)) {
                    break;
                }
                chars.add(CharSets.lowHalves(set));
            }
        }
        return chars;
    }

    /** Merges the starts of some rows into at most so many. Neighbours go together, as they tend to begin alike. */
    private static List<List<CodePointSet>> buckets(List<List<CodePointSet>> all, int length, int most) {
        List<List<CodePointSet>> rows =
                all.stream().map(row -> row.subList(0, length)).distinct().toList();
        int count = Math.min(most, rows.size());
        List<List<CodePointSet>> buckets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<List<CodePointSet>> members = rows.subList(i * rows.size() / count, (i + 1) * rows.size() / count);
            buckets.add(IntStream.range(0, length)
                    .mapToObj(place -> PrefilterWindow.charsAt(members, place))
                    .toList());
        }
        return buckets;
    }
}
