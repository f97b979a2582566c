package dev.regexc.internal.many;

import dev.regexc.Lexeme;
import dev.regexc.TokenCursor;
import dev.regexc.internal.match.Results;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.text.Lines;
import dev.regexc.internal.text.Outcome;
import java.util.stream.Stream;

/** The tokens of a text in memory. */
public final class TextTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenCursor<E> {
    public TextTokens(Rules<E> rules, Engines[] engines) {
        super(rules, engines, new Lines(), false);
    }

    @Override
    public TextTokens<E> reset(CharSequence text) {
        restart(text, 0, true);
        lines.reset();
        return this;
    }

    @Override
    public boolean next() {
        return advance() == Outcome.MATCH;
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
        return (int) place().line();
    }

    @Override
    public int column() {
        return (int) place().column();
    }

    @Override
    public Lexeme<E> toLexeme() {
        return new Lexeme<>(kind(), text(), start(), end(), line(), column());
    }

    /** The tokens that are left. */
    public Stream<Lexeme<E>> stream() {
        return Results.stream(() -> next() ? toLexeme() : null);
    }
}
