package dev.regexc.spi;

import dev.regexc.Lexeme;
import dev.regexc.MatchScanner;
import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.TokenScanner;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.legacy.Format2Lists;
import dev.regexc.internal.many.ReaderTokens;
import dev.regexc.internal.many.Rules;
import dev.regexc.internal.many.TextTokens;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Packed;
import dev.regexc.internal.text.Window;
import java.io.Reader;
import java.util.stream.Stream;

/**
 * The superclass of generated lexers.
 *
 * @param <E> the enum
 */
public abstract class CompiledLexer<E extends Enum<E>> extends CompiledEnum<E> implements RegexLexer<E> {
    private static final long serialVersionUID = 1;

    /** Made on first use. Threads may race to set it: any copy will do, and it holds only final fields. */
    private transient @Nullable Rules<E> rules;

    /**
     * Creates a lexer.
     *
     * @param format the version of the format of its table
     */
    protected CompiledLexer(int format) {
        super(format);
    }

    /** {@return the packed tables of the rules} */
    protected abstract String rules();

    @Override
    public final Stream<Lexeme<E>> tokens(CharSequence text) {
        return newCursor().reset(text).stream();
    }

    @Override
    public final TokenCursor<E> cursor(CharSequence text) {
        return newCursor().reset(text);
    }

    @Override
    public final TokenScanner<E> scan(Reader in) {
        return scan(in, MatchScanner.DEFAULT_LIMIT);
    }

    @Override
    public final TokenScanner<E> scan(Reader in, int limit) {
        Rules<E> known = unpacked();
        return new ReaderTokens<>(known, loners(known), new Window(in, limit));
    }

    @Override
    public final TokenCursor<E> after(TokenCursor<?> other) {
        Rules<E> known = unpacked();
        return new TextTokens<>(known, loners(known), (TextTokens<?>) other);
    }

    @Override
    public final TokenScanner<E> after(TokenScanner<?> other) {
        Rules<E> known = unpacked();
        return new ReaderTokens<>(known, loners(known), (ReaderTokens<?>) other);
    }

    private TextTokens<E> newCursor() {
        Rules<E> known = unpacked();
        return new TextTokens<>(known, loners(known));
    }

    private Engines[] loners(Rules<E> known) {
        Engines[] loners = new Engines[known.loners.length];
        for (int i = 0; i < loners.length; i++) {
            loners[i] = ((CompiledPattern) pattern(known.loners[i])).engines();
        }
        return loners;
    }

    private Rules<E> unpacked() {
        Rules<E> known = rules;
        if (known == null) {
            known = new Rules<>(kinds(), format < Layout.FORMAT ? Format2Lists.lexer(rules()) : Packed.unpack(rules()));
            rules = known;
        }
        return known;
    }
}
