package dev.regexc.compiler.derivatives;

import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A pattern's derivative by the text read so far, which is a state of a deterministic automaton for the pattern.
 *
 * <p>Whether {@code $} held may depend on text that has not been read yet, so there is a set of expressions for each
 * {@link Future}. They differ only just after a line terminator.
 */
public final class Derivative {
    private static final List<Future> FUTURES = List.of(Future.values());

    private final Set<Past.Word> words;
    private final Past past;
    private final List<Set<Expression>> byFuture;

    Derivative(Set<Past.Word> words, Past past, Set<Expression> expressions) {
        this(words, past, List.of(expressions, expressions, expressions));
    }

    private Derivative(Set<Past.Word> words, Past past, List<Set<Expression>> byFuture) {
        this.words = words;
        this.past = past;
        this.byFuture = byFuture;
    }

    /** The derivative of this by one more code point. */
    public Derivative after(int codePoint) {
        Past next = past.then(codePoint, words);
        if (next.last() == Past.Last.OTHER) {
            return new Derivative(words, next, derive(codePoint, Future.OTHER));
        }
        return new Derivative(
                words,
                next,
                FUTURES.stream().map(future -> derive(codePoint, future)).toList());
    }

    private Set<Expression> derive(int codePoint, Future afterIt) {
        Position position = new Position(past, codePoint, afterIt);
        Set<Expression> result = new HashSet<>();
        for (Expression expression : given(afterIt.precededBy(codePoint))) {
            expression.derive(position, result);
        }
        return result;
    }

    /** Whether the text read so far matches as a whole. */
    public boolean accepts() {
        Position end = Position.atEnd(past);
        return given(Future.NOTHING).stream().anyMatch(expression -> expression.isNullable(end));
    }

    /** Whether nothing is left of the pattern, so that no longer text can match. */
    public boolean isEmpty() {
        return byFuture.stream().allMatch(Set::isEmpty);
    }

    /** This as a union of derivatives with one expression each. A search over those cannot explode exponentially. */
    public List<Derivative> alternatives() {
        Set<Expression> all = new HashSet<>();
        byFuture.forEach(all::addAll);
        List<Derivative> alternatives = new ArrayList<>();
        for (Expression expression : all) {
            List<Set<Expression>> alone = byFuture.stream()
                    .map(set -> set.contains(expression) ? Set.of(expression) : Set.<Expression>of())
                    .toList();
            alternatives.add(new Derivative(words, past, alone));
        }
        return alternatives;
    }

    private Set<Expression> given(Future future) {
        return byFuture.get(FUTURES.indexOf(future));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Derivative that && past.equals(that.past) && byFuture.equals(that.byFuture);
    }

    @Override
    public int hashCode() {
        return 31 * past.hashCode() + byFuture.hashCode();
    }
}
