package dev.regexc.compiler.check;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The plainest backtracking matcher, straight on the tree, with the methods of {@link java.util.regex.Matcher}. Its
 * groups are immutable, so it has none of the JDK's accidents, and says what the answer is where the JDK has one.
 */
public final class AcceptedPath {
    /** Where a lookbehind may start. */
    public enum Lookbehinds {
        /** At any code point, as in a generated matcher. */
        EXACT,
        /** Within its {@link LookbehindWindow}. */
        AS_IN_THE_JDK
    }

    /** The matcher has used up its steps or its stack. */
    public static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Takes a position and the groups so far to the groups of the match, or to null. */
    private interface Rest {
        int @Nullable [] from(int at, int[] groups);
    }

    private record Assertion(String regex, int from, int to) {}

    private final ParsedPattern pattern;
    private final String text;
    private final Lookbehinds lookbehinds;
    private final Map<Assertion, BitSet> assertions = new HashMap<>();
    private final IdentityHashMap<Node.Look, LookbehindWindow> windows = new IdentityHashMap<>();
    private long stepsLeft;

    private int from;
    private int to;
    private boolean transparent;
    private boolean anchoring = true;
    private int previousEnd;
    private int nextStart;
    private int[] found = {};

    public AcceptedPath(ParsedPattern pattern, String text, Lookbehinds lookbehinds, long maxSteps) {
        this.pattern = pattern;
        this.text = text;
        this.lookbehinds = lookbehinds;
        this.stepsLeft = maxSteps;
        this.to = text.length();
    }

    /** Sets the region and its bounds, and forgets the last match. */
    public void region(int from, int to, boolean transparent, boolean anchoring) {
        this.from = from;
        this.to = to;
        this.transparent = transparent;
        this.anchoring = anchoring;
        previousEnd = from;
        nextStart = from;
        assertions.clear();
    }

    public boolean matches() {
        return attempt(from, (end, groups) -> end == to ? groups : null);
    }

    public boolean lookingAt() {
        return attempt(from, (end, groups) -> groups);
    }

    public boolean find() {
        for (int at = nextStart; at <= to; at += !pattern.startsInsidePairs() && isInPair(at + 1) ? 2 : 1) {
            if (attempt(at, (end, groups) -> groups)) {
                return true;
            }
        }
        return false;
    }

    public boolean find(int start) {
        region(0, text.length(), transparent, anchoring);
        previousEnd = start;
        nextStart = start;
        return find();
    }

    /** Where a group of the last match starts, or -1. */
    public int start(int group) {
        return found[2 * group];
    }

    public int end(int group) {
        return found[2 * group + 1];
    }

    /** Whether an assertion in the pattern holds at the end of the text. */
    boolean holdsAtEnd(Node assertion) {
        return run(assertion, text.length(), (end, groups) -> groups) != null;
    }

    private boolean attempt(int at, Rest rest) {
        int[] groups = run(new Node.Group(pattern.written().span(), pattern.written(), 0), at, rest);
        if (groups != null) {
            found = groups;
            previousEnd = groups[1];
            nextStart = Math.max(at + 1, groups[1]);
        }
        return groups != null;
    }

    private int @Nullable [] run(Node node, int at, Rest rest) {
        int[] unset = new int[2 * pattern.groupCount() + 2];
        Arrays.fill(unset, -1);
        try {
            return match(node, at, unset, rest);
        } catch (StackOverflowError e) {
            throw new GaveUp();
        }
    }

    private int @Nullable [] match(Node node, int at, int[] groups, Rest rest) {
        step();
        if (node instanceof Node.Chars chars) {
            int end = after(chars.set(), at);
            return end < 0 ? null : rest.from(end, groups);
        }
        if (node instanceof Node.Concat) {
            return sequence(node.children(), 0, at, groups, rest);
        }
        if (node instanceof Node.Alternation) {
            int[] result = null;
            for (int i = 0; result == null && i < node.children().size(); i++) {
                result = match(node.children().get(i), at, groups, rest);
            }
            return result;
        }
        if (node instanceof Node.Repeat loop) {
            return loop.body() instanceof Node.Chars chars
                    ? scan(loop, chars.set(), at, groups, rest)
                    : repeat(loop, 0, at, groups, rest);
        }
        if (node instanceof Node.Group group) {
            return match(group.body(), at, groups, (end, inner) -> {
                int[] outer = inner.clone();
                outer[2 * group.number()] = at;
                outer[2 * group.number() + 1] = end;
                return rest.from(end, outer);
            });
        }
        if (node instanceof Node.Backreference reference) {
            int end = after(reference, groups, at);
            return end < 0 ? null : rest.from(end, groups);
        }
        if (node instanceof Node.Atomic atomic) {
            int[] end = new int[1];
            int[] result = match(atomic.body(), at, groups, (index, inner) -> {
                end[0] = index;
                return inner;
            });
            return result == null ? null : rest.from(end[0], result);
        }
        if (node instanceof Node.Look look) {
            int[] result = look(look, at, groups);
            return (result == null) != look.negated() ? null : rest.from(at, result == null ? groups : result);
        }
        return holds(node, at) ? rest.from(at, groups) : null;
    }

    private void step() {
        if (--stepsLeft < 0) {
            throw new GaveUp();
        }
    }

    /** The index after a member of a set, or -1. */
    private int after(CodePointSet set, int at) {
        return at < to && set.contains(text.codePointAt(at)) ? at + Character.charCount(text.codePointAt(at)) : -1;
    }

    /** The index after a group's text, or -1. */
    private int after(Node.Backreference reference, int[] groups, int at) {
        int start = groups[2 * reference.number()];
        if (start < 0) {
            return -1;
        }
        String again = text.substring(start, groups[2 * reference.number() + 1]);
        // Doubled, a lone character is compared by the rule for a run, as in a reference.
        Matcher matcher = Pattern.compile(again + again, reference.flags() | Pattern.LITERAL)
                .matcher(again + text.substring(at, to));
        return matcher.lookingAt() ? at + again.length() : -1;
    }

    private int @Nullable [] sequence(List<Node> parts, int index, int at, int[] groups, Rest rest) {
        return index == parts.size()
                ? rest.from(at, groups)
                : match(parts.get(index), at, groups, (end, more) -> sequence(parts, index + 1, end, more, rest));
    }

    private int @Nullable [] repeat(Node.Repeat loop, int count, int at, int[] groups, Rest rest) {
        int[] result = count >= loop.min() && !loop.greedy() ? rest.from(at, groups) : null;
        if (result == null && count < loop.max()) {
            Rest again = (end, more) -> end == at ? rest.from(end, more) : repeat(loop, count + 1, end, more, rest);
            result = match(loop.body(), at, groups, again);
        }
        return result == null && count >= loop.min() && loop.greedy() ? rest.from(at, groups) : result;
    }

    /** A loop over one class, which needs no stack. */
    private int @Nullable [] scan(Node.Repeat loop, CodePointSet set, int at, int[] groups, Rest rest) {
        List<Integer> ends = new ArrayList<>();
        int[] result = null;
        for (int count = 0, end = at; result == null && end >= 0 && count <= loop.max(); count++) {
            step();
            if (count >= loop.min() && loop.greedy()) {
                ends.add(end);
            } else if (count >= loop.min()) {
                result = rest.from(end, groups);
            }
            end = after(set, end);
        }
        for (int i = ends.size() - 1; result == null && i >= 0; i--) {
            result = rest.from(ends.get(i), groups);
        }
        return result;
    }

    /** Transparent bounds give way on the side that a lookaround looks to, for its anchors too. */
    private int @Nullable [] look(Node.Look look, int at, int[] groups) {
        int regionStart = from;
        int regionEnd = to;
        from = transparent && look.behind() ? 0 : from;
        to = transparent && !look.behind() ? text.length() : to;
        int[] result = look.behind() ? behind(look, at, groups) : match(look.body(), at, groups, (end, inner) -> inner);
        from = regionStart;
        to = regionEnd;
        return result;
    }

    private int @Nullable [] behind(Node.Look look, int at, int[] groups) {
        int nearest = at;
        int furthest = from;
        boolean byCodePoints = true;
        if (lookbehinds == Lookbehinds.AS_IN_THE_JDK) {
            LookbehindWindow window = windows.computeIfAbsent(look, key -> LookbehindWindow.of(key, pattern));
            nearest = window.nearest(text, at);
            furthest = Math.max(from, window.furthest(text, at));
            byCodePoints = window.countsCodePoints();
        }
        int[] result = null;
        for (int start = nearest; result == null && start >= furthest; start--) {
            if (!byCodePoints
                    || start == at
                    || !isInPair(start)
                    || (start == from && lookbehinds == Lookbehinds.EXACT)) {
                result = match(look.body(), start, groups, (end, inner) -> end == at ? inner : null);
            }
        }
        return result;
    }

    private boolean isInPair(int at) {
        return at > 0 && at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    }

    /** The JDK has no accidents in its anchors, so it is asked where they hold. */
    private boolean holds(Node node, int at) {
        String regex;
        if (node instanceof Node.WordBoundary boundary) {
            // Only Unicode's word characters include connectors such as U+203F.
            regex = (boundary.word().contains(0x203F) ? "(?U)" : "") + (boundary.negated() ? "\\B" : "\\b");
        } else {
            regex = switch (((Node.Anchor) node).kind()) {
                case TEXT_START -> "\\A";
                case TEXT_END -> "\\z";
                case LAST_LINE_END -> "$";
                case UNIX_LAST_LINE_END -> "(?d)$";
                case LINE_START -> "(?m)^";
                case UNIX_LINE_START -> "(?md)^";
                case LINE_END -> "(?m)$";
                case UNIX_LINE_END -> "(?md)$";
                case PREVIOUS_MATCH_END -> at == previousEnd ? "" : "(?!)";
            };
        }
        return assertions
                .computeIfAbsent(new Assertion(regex, from, to), this::places)
                .get(at);
    }

    private BitSet places(Assertion assertion) {
        BitSet places = new BitSet();
        Pattern.compile(assertion.regex)
                .matcher(text)
                .region(assertion.from, assertion.to)
                .useTransparentBounds(transparent)
                .useAnchoringBounds(anchoring)
                .results()
                .forEach(match -> places.set(match.start()));
        return places;
    }
}
