package dev.regexc.compiler.automata;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** The edges that lead into each vertex of a graph whose edges are numbered. */
final class Predecessors {
    private static final int NONE = -1;

    private final int[] firstEdge;
    private final int[] nextEdge;

    Predecessors(int vertices, int edges, IntUnaryOperator target) {
        firstEdge = new int[vertices];
        nextEdge = new int[edges];
        Arrays.fill(firstEdge, NONE);
        for (int edge = 0; edge < edges; edge++) {
            int vertex = target.applyAsInt(edge);
            nextEdge[edge] = firstEdge[vertex];
            firstEdge[vertex] = edge;
        }
    }

    /** An edge's number is {@code state * columns + column}. */
    static Predecessors of(TaggedDfa dfa) {
        int columns = dfa.columns();
        return new Predecessors(dfa.size(), dfa.size() * columns, edge -> dfa.next(edge / columns, edge % columns));
    }

    void forEach(int vertex, IntConsumer action) {
        for (int edge = firstEdge[vertex]; edge != NONE; edge = nextEdge[edge]) {
            action.accept(edge);
        }
    }
}
