package dev.regexc.processor.plan;

import dev.regexc.internal.table.Codes;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Thompson;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.plan.Prefilter.Segment;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses a prefilter. It takes a pattern as a sequence of parts, and tries a window at the start of each. */
final class Prefilters {
    private static final int MAX_LENGTH = Long.SIZE;

    /** It tries windows of every length up to this, and then the longest. */
    private static final int SHORT = 16;

    private static final int MAX_BUCKETS = 16;
    private static final int MAX_SEGMENTS = 8;
    private static final int MAX_STARTS = 24;

    /** What a search takes for a char that may start a match, in nanoseconds. A prefilter has to beat that. */
    private static final double SEARCH_COST = 6;

    /** What a candidate costs, in nanoseconds, and what more if a search walks far back from it. */
    private static final double CANDIDATE_COST = 20;

    private static final double WALK_COST = 100;

    /** A longer window may cost this much more, since real texts have more near misses than chance would give. */
    private static final double TOLERANCE = 1.3;

    /** A window that is cheaper than this beats a long walk back from the end. */
    private static final double CHEAP = 0.3;

    private static final Set<Node.Anchor.Kind> ENDS =
            Set.of(Node.Anchor.Kind.TEXT_END, Node.Anchor.Kind.LAST_LINE_END, Node.Anchor.Kind.UNIX_LAST_LINE_END);

    private Prefilters() {}

    static Optional<Prefilter> best(Node root) {
        List<Node> parts = new ArrayList<>();
        flatten(root, parts);
        Optional<Prefilter> best = Optional.empty();
        double lowest = SEARCH_COST;
        for (int start = 0, tried = 0; start < parts.size() && tried < MAX_STARTS; start++) {
            if (!mayStartWindow(parts, start)) {
                continue;
            }
            tried++;
            List<Segment> before = segments(parts.subList(0, start));
            List<Prefilter> options = windows(parts.subList(start, parts.size())).stream()
                    .map(window -> new Prefilter(window, before, cost(window, before)))
                    .toList();
            double least = options.stream().mapToDouble(Prefilter::cost).min().orElse(lowest);
            if (least < (best.isPresent() ? 0.9 * lowest : lowest)) {
                best = options.stream()
                        .filter(option -> option.cost() <= (endsBroadly(option.window()) ? 1 : TOLERANCE) * least)
                        .max(Comparator.comparingInt(option -> option.window().length()));
                lowest = least;
            }
        }
        List<Segment> all = segments(parts);
        boolean fromEnd = endsWithText(root) && (lowest > CHEAP || !isLong(all));
        return fromEnd ? Optional.of(new Prefilter(Needle.EMPTY, all, 0)) : best;
    }

    /** A literal has one window. That of a long one is its end, since a near miss tends to start well. */
    private static boolean mayStartWindow(List<Node> parts, int start) {
        long letters = parts.subList(start, parts.size()).stream()
                .limit(MAX_LENGTH + 1)
                .takeWhile(Prefilters::isOneChar)
                .count();
        boolean inside = letters > 0 && start > 0 && isOneChar(parts.get(start - 1));
        return inside ? letters == MAX_LENGTH : letters <= MAX_LENGTH;
    }

    private static double cost(Needle window, List<Segment> before) {
        return window.cost() + window.frequency() * (CANDIDATE_COST + (isLong(before) ? WALK_COST : 0));
    }

    private static boolean endsBroadly(Needle window) {
        return Frequencies.isBroad(window.charsAt(window.length() - 1));
    }

    private static boolean isOneChar(Node part) {
        return part instanceof Node.Chars chars && chars.set().size() <= 2;
    }

    private static boolean isLong(List<Segment> segments) {
        return segments.stream().anyMatch(segment -> segment.isBroad() && segment.maxLength() == Lengths.UNBOUNDED);
    }

    private static boolean endsWithText(Node node) {
        if (node instanceof Node.Alternation) {
            return node.children().stream().allMatch(Prefilters::endsWithText);
        }
        if (node instanceof Node.Concat || node instanceof Node.Group) {
            List<Node> children = node.children();
            return !children.isEmpty() && endsWithText(children.get(children.size() - 1));
        }
        return node instanceof Node.Anchor anchor && ENDS.contains(anchor.kind());
    }

    /** Lists parts that match at least what a node does. Assertions are taken to hold. */
    private static void flatten(Node node, List<Node> parts) {
        if (node instanceof Node.Concat || node instanceof Node.Group || node instanceof Node.Atomic) {
            node.children().forEach(child -> flatten(child, parts));
        } else if (node instanceof Node.Repeat loop
                && loop.min() > 0
                && Trees.singleSet(loop.body()).isEmpty()
                && Lengths.of(loop.body()).min() > 0) {
            flatten(loop.body(), parts);
            int max = loop.max() == Node.Repeat.UNBOUNDED ? loop.max() : loop.max() - 1;
            Node rest = new Node.Repeat(loop.span(), loop.body(), loop.min() - 1, max, true);
            parts.addAll(max == 0 ? List.of() : List.of(rest));
        } else if (Lengths.of(node).max() > 0) {
            parts.add(node);
        }
    }

    private static List<Segment> segments(List<Node> parts) {
        List<Segment> segments = new ArrayList<>();
        for (int i = parts.size() - 1; i >= 0; i--) {
            CodePointSet set = Trees.characters(parts.get(i));
            CodePointSet chars = CharSets.firstChars(set).union(CharSets.lastChars(set));
            long length = Lengths.of(parts.get(i)).max();
            int last = segments.size() - 1;
            if (segments.size() == MAX_SEGMENTS
                    || (last >= 0 && segments.get(last).chars().equals(chars))) {
                Segment merged = segments.remove(last);
                chars = chars.union(merged.chars());
                length += merged.maxLength();
            }
            segments.add(new Segment(
                    CharSets.coarsened(chars, Codes.ALPHABET_CHARS), (int) Math.min(length, Lengths.UNBOUNDED)));
        }
        return List.copyOf(segments);
    }

    /** The windows of each length at the start of some parts. */
    private static List<Needle> windows(List<Node> parts) {
        int count = 0;
        for (long length = 0; count < parts.size() && length < MAX_LENGTH; count++) {
            length += Lengths.of(parts.get(count)).min();
        }
        Node head = Trees.loosenCounts(new Node.Concat(parts.get(0).span(), parts.subList(0, count)), MAX_LENGTH);
        List<List<CodePointSet>> strands = Thompson.construct(head, Thompson.MAX_STATES)
                .map(Prefilters::strands)
                .orElse(List.of());
        List<Needle> windows = new ArrayList<>();
        int shortest = strands.stream().mapToInt(List::size).min().orElse(0);
        for (int length = 1; length <= shortest; length++) {
            if (length <= SHORT || length == shortest) {
                windows.add(Needle.of(buckets(strands, length)));
            }
        }
        return windows;
    }

    /** For each state that reads first, what each char can be, as far as the shortest match goes. */
    private static List<List<CodePointSet>> strands(Nfa nfa) {
        BitSet first = nfa.closureOfStart(state -> true);
        List<BitSet> groups = new ArrayList<>();
        int readers = 0;
        for (int id = first.nextSetBit(0); id >= 0 && !first.get(Nfa.MATCH); id = first.nextSetBit(id + 1)) {
            if (nfa.state(id).kind() == Nfa.Kind.CHARS) {
                groups.addAll(readers < MAX_BUCKETS ? List.of(new BitSet()) : List.of());
                groups.get(readers++ % MAX_BUCKETS).set(id);
            }
        }
        return groups.stream().map(group -> strand(nfa, group)).toList();
    }

    private static List<CodePointSet> strand(Nfa nfa, BitSet first) {
        List<CodePointSet> sets = new ArrayList<>();
        BitSet here = first;
        BitSet inPair = new BitSet();
        CodePointSet secondHalves = CodePointSet.EMPTY;
        while (sets.size() < MAX_LENGTH && !here.get(Nfa.MATCH)) {
            BitSet next = inPair;
            inPair = new BitSet();
            BitSet read = new BitSet();
            for (int id = here.nextSetBit(0); id >= 0; id = here.nextSetBit(id + 1)) {
                Nfa.State state = nfa.state(id);
                if (state.kind() == Nfa.Kind.CHARS) {
                    CodePointSet set = nfa.sets().get(state.arg());
                    read.set(state.arg());
                    next.set(state.next(), next.get(state.next()) || set.intersects(CodePointSet.BMP));
                    inPair.set(state.next(), inPair.get(state.next()) || Lengths.hasSupplementary(set));
                }
            }
            CodePointSet.Builder members = new CodePointSet.Builder();
            read.stream().forEach(index -> members.add(nfa.sets().get(index)));
            CodePointSet all = members.build();
            sets.add(CharSets.coarsened(CharSets.firstChars(all).union(secondHalves), Codes.ALPHABET_CHARS));
            secondHalves = CharSets.lowHalves(all);
            here = nfa.closure(next, state -> true);
        }
        return sets;
    }

    /** All the places of all the buckets have to fit in one long. */
    private static List<List<CodePointSet>> buckets(List<List<CodePointSet>> strands, int length) {
        List<List<CodePointSet>> buckets = new ArrayList<>();
        int most = Long.SIZE / length;
        for (int i = 0; i < strands.size(); i++) {
            if (i < most) {
                buckets.add(new ArrayList<>(strands.get(i).subList(0, length)));
            }
            List<CodePointSet> bucket = buckets.get(i % most);
            for (int place = 0; i >= most && place < length; place++) {
                bucket.set(place, bucket.get(place).union(strands.get(i).get(place)));
            }
        }
        return buckets;
    }
}
