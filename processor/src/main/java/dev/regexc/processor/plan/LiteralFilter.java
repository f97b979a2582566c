package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches for a literal that every match contains.
 *
 * @param before what may lie between the start of a match and the literal, from right to left
 */
public record LiteralFilter(String literal, List<Segment> before) implements Prefilter {
    private static final int MAX_LENGTH = 32;
    private static final int MAX_SEGMENTS = 8;

    /** Up to so many chars, of code points in a set. */
    public record Segment(CodePointSet set, int maxLength) {
        Segment plus(Segment other) {
            long length = (long) maxLength + other.maxLength;
            return new Segment(set.union(other.set), (int) Math.min(length, Lengths.UNBOUNDED));
        }
    }

    /** A segment that every match has, which may be just one known character. */
    private record Part(Segment segment, boolean literal) {}

    static Optional<LiteralFilter> best(Node root) {
        List<Part> parts = new ArrayList<>();
        flatten(root, parts);
        LiteralFilter best = null;
        int bestStart = 0;
        for (int start = 0; start < parts.size(); start++) {
            int first = start;
            StringBuilder literal = new StringBuilder();
            while (start < parts.size() && parts.get(start).literal && literal.length() < MAX_LENGTH) {
                literal.appendCodePoint(parts.get(start++).segment.set.first(0));
            }
            LiteralFilter filter = new LiteralFilter(literal.toString(), List.of());
            if (!literal.isEmpty() && (best == null || filter.cost() < 0.9 * best.cost())) {
                best = filter;
                bestStart = first;
            }
        }
        return best == null
                ? Optional.empty()
                : Optional.of(new LiteralFilter(best.literal, segments(parts.subList(0, bestStart))));
    }

    private static void flatten(Node node, List<Part> parts) {
        if (node instanceof Node.Concat || node instanceof Node.Group || node instanceof Node.Atomic) {
            node.children().forEach(child -> flatten(child, parts));
        } else if (node instanceof Node.Repeat loop
                && loop.min() > 0
                && Lengths.of(loop.body()).min() > 0) {
            flatten(loop.body(), parts);
            int max = loop.max() == Node.Repeat.UNBOUNDED ? loop.max() : loop.max() - 1;
            flatten(new Node.Repeat(loop.span(), loop.body(), 0, max, true), parts);
        } else if (Lengths.of(node).max() > 0) {
            CodePointSet set = characters(node);
            boolean literal = node instanceof Node.Chars
                    && set.size() == 1
                    && Character.getType(set.first(0)) != Character.SURROGATE;
            parts.add(new Part(new Segment(set, Lengths.of(node).max()), literal));
        }
    }

    private static CodePointSet characters(Node node) {
        if (node instanceof Node.Chars chars) {
            return chars.set();
        }
        CodePointSet.Builder all = new CodePointSet.Builder();
        if (!(node instanceof Node.Look)) {
            node.children().stream().map(LiteralFilter::characters).distinct().forEach(all::add);
        }
        return all.build();
    }

    private static List<Segment> segments(List<Part> parts) {
        List<Segment> segments = new ArrayList<>();
        for (int i = parts.size() - 1; i >= 0; i--) {
            Segment segment = parts.get(i).segment;
            int last = segments.size() - 1;
            if (segments.size() == MAX_SEGMENTS
                    || (last >= 0 && segments.get(last).set.equals(segment.set))) {
                segments.set(last, segments.get(last).plus(segment));
            } else {
                segments.add(segment);
            }
        }
        return List.copyOf(segments);
    }

    /** The index of the char that is likely to be the rarest. */
    public int rarest() {
        return IntStream.range(0, literal.length())
                .boxed()
                .min(Comparator.comparingDouble(i -> Frequencies.of(literal.charAt(i))))
                .orElseThrow();
    }

    @Override
    public double cost() {
        double rarest = Frequencies.of(literal.charAt(rarest()));
        // Characters of a text are far from independent, so each further one narrows the search only so much.
        double occurrences = rarest * StrictMath.pow(0.3, literal.length() - 1);
        return 0.02 + Math.min(0.15, 5 * rarest) + occurrences * CANDIDATE_COST;
    }

    @Override
    public String explanation() {
        return "Every match contains \"" + literal + "\", so a search looks for that first, with String.indexOf.";
    }
}
