package dev.regexc.internal.many;

import dev.regexc.Lexeme;
import dev.regexc.TokenCursor;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.text.Input;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The tokens of a text in memory. */
public final class TextTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenCursor<E> {
    public TextTokens(Rules<E> rules, Strategy[] strategies) {
        super(rules, strategies, false);
    }

    @Override
    public TextTokens<E> reset(CharSequence text) {
        input.end = text.length();
        input.text = text;
        restart();
        return this;
    }

    @Override
    public boolean next() {
        return advance() == Input.MATCH;
    }

    @Override
    long offset() {
        return 0;
    }

    @Override
    public int start() {
        return startIndex();
    }

    @Override
    public int end() {
        return endIndex();
    }

    @Override
    public int line() {
        return (int) place().line;
    }

    @Override
    public int column() {
        return (int) place().column;
    }

    @Override
    public Lexeme<E> toLexeme() {
        return new Lexeme<>(kind(), text(), start(), end(), line(), column());
    }

    /** The tokens that are left. */
    public Stream<Lexeme<E>> stream() {
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<Lexeme<E>>(Long.MAX_VALUE, traits) {
                    @Override
                    public boolean tryAdvance(Consumer<? super Lexeme<E>> action) {
                        boolean found = next();
                        if (found) {
                            action.accept(toLexeme());
                        }
                        return found;
                    }
                },
                false);
    }
}
