package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;

/** Bounds on the number of chars that a node can match. */
public record Lengths(int min, int max) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    private static final Lengths ZERO = new Lengths(0, 0);

    public static Lengths of(Node node) {
        if (node instanceof Node.Chars chars) {
            return new Lengths(1, hasSupplementary(chars.set()) ? 2 : 1);
        }
        if (node instanceof Node.Look) {
            return ZERO;
        }
        if (node instanceof Node.Repeat repeat) {
            Lengths body = of(repeat.body());
            return saturated((long) body.min * repeat.min(), (long) body.max * repeat.max());
        }
        boolean either = node instanceof Node.Alternation;
        Lengths all = either ? new Lengths(UNBOUNDED, 0) : ZERO;
        for (Node child : node.children()) {
            Lengths one = of(child);
            all = either
                    ? new Lengths(Math.min(all.min, one.min), Math.max(all.max, one.max))
                    : saturated((long) all.min + one.min, (long) all.max + one.max);
        }
        return all;
    }

    public static boolean hasSupplementary(CodePointSet set) {
        return !set.isEmpty() && set.last(set.rangeCount() - 1) > Character.MAX_VALUE;
    }

    private static Lengths saturated(long min, long max) {
        return new Lengths((int) Math.min(min, UNBOUNDED), (int) Math.min(max, UNBOUNDED));
    }
}
