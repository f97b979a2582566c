package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.Nullable;

/**
 * A state of the graph that {@link Thompson} builds and {@link Unfolding} turns into an {@link Nfa}. Besides the NFA's
 * own kinds, it has markers for the two rules that depend on the path taken: empty iterations and atomic groups.
 * Successors are indexes into the list of vertices.
 */
sealed interface Vertex {
    record Match() implements Vertex {}

    record Chars(CodePointSet set, boolean backward, int next) implements Vertex {}

    record Run(Nfa.Run run, int next) implements Vertex {}

    /** A split, which knows the end of the innermost atomic group around it, if there is one. */
    record Split(int first, int second, @Nullable Integer atomic, Nfa.Scope scope) implements Vertex {}

    record Save(int slot, int next) implements Vertex {}

    record Assert(Node assertion, int next) implements Vertex {}

    /** A lookaround whose body starts at a vertex, not yet at a state. */
    record Look(Nfa.Lookaround body, boolean negated, int next) implements Vertex {}

    /** Begins an iteration that may match nothing. */
    record IterationStart(int next) implements Vertex {}

    /** Ends it, and goes to {@code exit} rather than {@code next} if it was empty. */
    record IterationEnd(int next, int exit) implements Vertex {}

    record AtomicEnd(int next) implements Vertex {}
}
