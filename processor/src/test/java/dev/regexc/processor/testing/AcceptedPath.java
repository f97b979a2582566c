package dev.regexc.processor.testing;

import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * The plainest backtracking matcher, straight on the tree. Its groups are immutable, so it has none of the JDK's
 * accidents, and says what the answer should be where the JDK has one.
 */
final class AcceptedPath {
    /** Takes a position and the groups so far to the groups of the match, or to null. */
    private interface Rest extends BiFunction<Integer, int[], int[]> {}

    private final ParsedPattern pattern;
    private final CharSequence text;
    private int previousEnd;

    AcceptedPath(ParsedPattern pattern, CharSequence text) {
        this.pattern = pattern;
        this.text = text;
    }

    List<String> findAll() {
        List<String> matches = new ArrayList<>();
        int[] unset = new int[2 * pattern.groupCount() + 2];
        Arrays.fill(unset, -1);
        Node whole = new Node.Group(pattern.root().span(), pattern.root(), 0);
        for (int at = 0; at <= text.length(); ) {
            int[] groups = match(whole, at, unset, (end, found) -> found);
            if (groups != null) {
                matches.add(Arrays.toString(groups));
                previousEnd = groups[1];
                at = Math.max(at + 1, groups[1]);
            } else {
                at += !pattern.startsInsidePairs() && isInPair(at + 1) ? 2 : 1;
            }
        }
        return matches;
    }

    private int[] match(Node node, int at, int[] groups, Rest rest) {
        if (node instanceof Node.Chars chars) {
            int c = at < text.length() ? Character.codePointAt(text, at) : -1;
            return c >= 0 && chars.set().contains(c) ? rest.apply(at + Character.charCount(c), groups) : null;
        }
        if (node instanceof Node.Concat) {
            return sequence(node.children(), at, groups, rest);
        }
        if (node instanceof Node.Alternation) {
            for (Node branch : node.children()) {
                int[] found = match(branch, at, groups, rest);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }
        if (node instanceof Node.Repeat loop) {
            return repeat(loop, 0, at, groups, rest);
        }
        if (node instanceof Node.Group group) {
            return match(group.body(), at, groups, (end, inner) -> {
                int[] outer = inner.clone();
                outer[2 * group.number()] = at;
                outer[2 * group.number() + 1] = end;
                return rest.apply(end, outer);
            });
        }
        if (node instanceof Node.Atomic atomic) {
            int[] end = new int[1];
            int[] found = match(atomic.body(), at, groups, (index, inner) -> {
                end[0] = index;
                return inner;
            });
            return found == null ? null : rest.apply(end[0], found);
        }
        if (node instanceof Node.Look look) {
            int[] found = look(look, at, groups);
            return (found == null) != look.negated() ? null : rest.apply(at, look.negated() ? groups : found);
        }
        return holds(node, at) ? rest.apply(at, groups) : null;
    }

    private int[] sequence(List<Node> parts, int at, int[] groups, Rest rest) {
        return parts.isEmpty()
                ? rest.apply(at, groups)
                : match(
                        parts.get(0),
                        at,
                        groups,
                        (end, more) -> sequence(parts.subList(1, parts.size()), end, more, rest));
    }

    private int[] repeat(Node.Repeat loop, int count, int at, int[] groups, Rest rest) {
        int[] found = count >= loop.min() && !loop.greedy() ? rest.apply(at, groups) : null;
        if (found == null && count < loop.max()) {
            Rest again = (end, more) -> end == at ? rest.apply(end, more) : repeat(loop, count + 1, end, more, rest);
            found = match(loop.body(), at, groups, again);
        }
        return found == null && count >= loop.min() && loop.greedy() ? rest.apply(at, groups) : found;
    }

    private int[] look(Node.Look look, int at, int[] groups) {
        int[] found = match(look.body(), at, groups, (end, inner) -> !look.behind() || end == at ? inner : null);
        for (int start = at - 1; look.behind() && found == null && start >= 0; start--) {
            found = isInPair(start)
                    ? null
                    : match(look.body(), start, groups, (end, inner) -> end == at ? inner : null);
        }
        return found;
    }

    private boolean isInPair(int at) {
        return at > 0 && at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    }

    /** The JDK has no accidents in its anchors. */
    private boolean holds(Node node, int at) {
        String assertion;
        if (node instanceof Node.WordBoundary boundary) {
            assertion = (boundary.word().contains(0x203F) ? "(?U)" : "") + (boundary.negated() ? "\\B" : "\\b");
        } else {
            assertion = switch (((Node.Anchor) node).kind()) {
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
        return Pattern.compile(assertion)
                .matcher(text)
                .region(at, text.length())
                .useTransparentBounds(true)
                .useAnchoringBounds(false)
                .lookingAt();
    }
}
