package dev.regexc.internal.many;

import dev.regexc.Lexeme;
import dev.regexc.TokenCursor;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.match.Results;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Lines;
import dev.regexc.internal.text.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tokens of a text in memory. */
public final class TextTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenCursor<E> {
    private static final int BLOCK = 256;

    /** The line and column of each block. Cursors that took over from each other share these, so no line is counted twice. */
    private @Nullable List<Lines> checkpoints;

    public TextTokens(Rules<E> rules, Engines[] loners) {
        super(rules, new MaximalMunch(rules, new Input(), loners), new Lines());
    }

    public TextTokens(Rules<E> rules, Engines[] loners, TextTokens<?> other) {
        super(rules, loners, other, other.lines.copy());
        checkpoints = other.checkpoints = other.checkpoints == null ? new ArrayList<>() : other.checkpoints;
    }

    @Override
    public TextTokens<E> reset(CharSequence text) {
        if (checkpoints != null) {
            checkpoints = null;
            munch = munch.withOwnInput();
            input = munch.input;
        }
        restart(text, 0);
        lines.reset();
        return this;
    }

    @Override
    Lines placeOf(int index) {
        if (checkpoints != null && index / BLOCK > lines.index() / BLOCK) {
            for (int block = checkpoints.size(); block <= index / BLOCK; block++) {
                checkpoints.add(
                        block == 0
                                ? new Lines()
                                : checkpoints.get(block - 1).copy().moveTo(input.text, block * BLOCK));
            }
            lines = checkpoints.get(index / BLOCK).copy();
        }
        return super.placeOf(index);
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
        return (int) placeOf(start()).line();
    }

    @Override
    public int column() {
        return (int) placeOf(start()).column();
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
