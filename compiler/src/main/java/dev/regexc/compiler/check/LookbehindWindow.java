package dev.regexc.compiler.check;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;

/**
 * How far back {@code java.util.regex} starts a lookbehind's body. It adds up lengths in an {@code int} that may
 * overflow, with {@link Integer#MAX_VALUE} for a loop without a bound, and takes every class to be one long.
 *
 * @param max the sum as it comes out, so it may be negative
 * @param countsCodePoints whether the lengths are taken for code points rather than chars, which they are if a surrogate
 *     stands unescaped in or after the lookbehind
 */
record LookbehindWindow(int min, int max, boolean countsCodePoints) {
    /** No text that fits in memory shows a window of this size to be too small. */
    private static final int AMPLE = 1 << 30;

    static LookbehindWindow of(Node.Look look, ParsedPattern pattern) {
        boolean surrogateFollows =
                pattern.text().chars().skip(look.span().start()).anyMatch(c -> Character.isSurrogate((char) c));
        return new LookbehindWindow(Lengths.of(look.body()).min(), longest(look.body()), surrogateFollows);
    }

    private static int longest(Node node) {
        if (node instanceof Node.Chars) {
            return 1;
        }
        if (node instanceof Node.Look) {
            return 0;
        }
        if (node instanceof Node.Alternation) {
            return node.children().stream().mapToInt(LookbehindWindow::longest).reduce(-1, Math::max);
        }
        if (node instanceof Node.Atomic
                && node.children().get(0) instanceof Node.Repeat possessive
                && possessive.span().equals(node.span())) {
            return longest(possessive.body()) * possessive.max();
        }
        if (node instanceof Node.Repeat loop) {
            int length = longest(loop.body()) * loop.max();
            return isChoice(loop) ? Math.max(0, length) : length;
        }
        return node.children().stream().mapToInt(LookbehindWindow::longest).sum();
    }

    /** An optional group is an alternation with the empty text, unless the group is atomic. */
    private static boolean isChoice(Node.Repeat loop) {
        boolean atomic = loop.body() instanceof Node.Atomic
                && loop.body().span().start() == loop.span().start();
        return loop.min() == 0 && loop.max() == 1 && !atomic;
    }

    /**
     * Whether a body of unbounded length is cut short. A sum that has only just overflowed does no harm in chars, since
     * subtracting it from an index overflows back, provided that the index is large enough.
     */
    boolean cutsShort(Node.Look look) {
        if (Lengths.of(look.body()).max() != Lengths.UNBOUNDED || max >= AMPLE) {
            return false;
        }
        return countsCodePoints || (long) max - Integer.MIN_VALUE > min;
    }

    /** The first start that is tried for a lookbehind that ends at an index. */
    int nearest(String text, int end) {
        return end - chars(text, end, min);
    }

    /** The last start that is tried. It may lie before the text, or after the nearest. */
    int furthest(String text, int end) {
        return end - chars(text, end, max);
    }

    /** A negative length measures the text after the index. */
    private int chars(String text, int index, int length) {
        if (!countsCodePoints) {
            return length;
        }
        int at = index;
        for (int left = length; left > 0 && at > 0; left--) {
            at -= Character.charCount(text.codePointBefore(at));
        }
        for (int left = -length; left > 0 && at < text.length(); left--) {
            at += Character.charCount(text.codePointAt(at));
        }
        return Math.abs(index - at);
    }
}
