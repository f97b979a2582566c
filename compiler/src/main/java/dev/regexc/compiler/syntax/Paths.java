package dev.regexc.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A part of a pattern whose ways to match end in different states, each of which may get a continuation of its own.
 *
 * @param <S> what is known at the end of a way
 */
sealed interface Paths<S> {
    /** What all the ways begin with. */
    List<Node> steps();

    /** The state at the end of each way. */
    Stream<S> ends();

    /** Continues each way with what its state calls for. */
    Paths<S> then(Function<S, Paths<S>> next);

    /** One node for all the ways, in their order of priority. */
    Node toNode(Span span);

    /** The same ways as one, if they all end alike. What follows is then shared rather than copied. */
    Paths<S> joined(Span span);

    /** The same ways with other nodes before them. */
    Paths<S> after(List<Node> before);

    static <S> Paths<S> of(S state, Node... steps) {
        return new Line<>(List.of(steps), state);
    }

    /** The first of one or more branches that lets the whole pattern match. */
    static <S> Paths<S> firstOf(List<Paths<S>> branches) {
        return branches.size() == 1 ? branches.get(0) : new Fork<>(List.of(), branches);
    }

    private static List<Node> concat(List<Node> first, List<Node> second) {
        List<Node> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    record Line<S>(List<Node> steps, S end) implements Paths<S> {
        @Override
        public Stream<S> ends() {
            return Stream.of(end);
        }

        @Override
        public Paths<S> then(Function<S, Paths<S>> next) {
            return next.apply(end).after(steps);
        }

        @Override
        public Node toNode(Span span) {
            return steps.size() == 1 ? steps.get(0) : new Node.Concat(span, steps);
        }

        @Override
        public Paths<S> joined(Span span) {
            return this;
        }

        @Override
        public Paths<S> after(List<Node> before) {
            return new Line<>(concat(before, steps), end);
        }
    }

    record Fork<S>(List<Node> steps, List<Paths<S>> branches) implements Paths<S> {
        @Override
        public Stream<S> ends() {
            return branches.stream().flatMap(Paths::ends);
        }

        @Override
        public Paths<S> then(Function<S, Paths<S>> next) {
            return new Fork<>(
                    steps, branches.stream().map(branch -> branch.then(next)).toList());
        }

        @Override
        public Node toNode(Span span) {
            return steps.isEmpty() ? choice(span) : new Node.Concat(span, concat(steps, List.of(choice(span))));
        }

        @Override
        public Paths<S> joined(Span span) {
            List<S> ends = ends().distinct().toList();
            return ends.size() == 1 ? new Line<>(concat(steps, List.of(choice(span))), ends.get(0)) : this;
        }

        @Override
        public Paths<S> after(List<Node> before) {
            return new Fork<>(concat(before, steps), branches);
        }

        private Node choice(Span span) {
            return new Node.Alternation(
                    span, branches.stream().map(branch -> branch.toNode(span)).toList());
        }
    }
}
