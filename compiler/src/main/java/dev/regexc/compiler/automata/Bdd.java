package dev.regexc.compiler.automata;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Boolean functions as reduced, ordered binary decision diagrams (Bryant). Equal functions get equal numbers. */
final class Bdd {
    static final int FALSE = 0;
    static final int TRUE = 1;

    /** A hash lookup costs about this many of the subset construction's steps. */
    private static final int WORK = 4;

    /** A decision, or the arguments of {@link #ite}. */
    private record Triple(int test, int then, int otherwise) {
        @Override
        public int hashCode() {
            return (test * 0x9E3779B1 + then) * 0x85EBCA6B + otherwise;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Triple t && test == t.test && then == t.then && otherwise == t.otherwise;
        }
    }

    private final Interner<Triple> nodes = new Interner<>();
    private final Map<Triple, Integer> results = new HashMap<>();
    private final Budget budget;

    Bdd(Budget budget) {
        this.budget = budget;
        nodes.idOf(new Triple(Integer.MAX_VALUE, FALSE, FALSE));
        nodes.idOf(new Triple(Integer.MAX_VALUE, TRUE, TRUE));
    }

    int variable(int variable) {
        return nodes.idOf(new Triple(variable, TRUE, FALSE));
    }

    int not(int f) {
        return ite(f, FALSE, TRUE);
    }

    int and(int f, int g) {
        return ite(f, g, FALSE);
    }

    int or(int f, int g) {
        return ite(f, TRUE, g);
    }

    boolean implies(int f, int g) {
        return ite(f, g, TRUE) == TRUE;
    }

    /** Replaces every variable by a function, all at once. The cache belongs to the replacement. */
    int substitute(int f, IntUnaryOperator replacement, Map<Integer, Integer> cache) {
        if (f <= TRUE) {
            return f;
        }
        Integer result = cache.get(f);
        if (result == null) {
            budget.spend(WORK);
            budget.descend();
            Triple node = nodes.get(f);
            int test = replacement.applyAsInt(node.test);
            int then = test == FALSE ? FALSE : substitute(node.then, replacement, cache);
            int otherwise = test == TRUE ? FALSE : substitute(node.otherwise, replacement, cache);
            result = ite(test, then, otherwise);
            cache.put(f, result);
            budget.ascend();
        }
        return result;
    }

    /** If f then g else h. */
    private int ite(int f, int g, int h) {
        if (f == TRUE || g == h) {
            return g;
        }
        if (f == FALSE) {
            return h;
        }
        if (g == TRUE && h == FALSE) {
            return f;
        }
        budget.spend(WORK);
        Triple call = new Triple(f, g, h);
        Integer result = results.get(call);
        if (result == null) {
            budget.spend(2 * WORK);
            budget.descend();
            int top = Math.min(nodes.get(f).test, Math.min(nodes.get(g).test, nodes.get(h).test));
            int then = ite(given(f, top, true), given(g, top, true), given(h, top, true));
            int otherwise = ite(given(f, top, false), given(g, top, false), given(h, top, false));
            result = then == otherwise ? then : nodes.idOf(new Triple(top, then, otherwise));
            results.put(call, result);
            budget.ascend();
        }
        return result;
    }

    private int given(int f, int variable, boolean value) {
        Triple node = nodes.get(f);
        if (node.test != variable) {
            return f;
        }
        return value ? node.then : node.otherwise;
    }
}
