package dev.regexc.internal.match;

import dev.regexc.MatchScanner;
import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;

/** A record for each match of a scanner. Generated code reads it from the scanner's cursor and window. */
public final class ScannedRecords<R> extends Results<R> {
    private final Scanner scanner;
    private final BiFunction<MatchResult, CharSequence, R> converter;

    public ScannedRecords(MatchScanner scanner, BiFunction<MatchResult, CharSequence, R> converter) {
        this.scanner = (Scanner) scanner;
        this.converter = converter;
    }

    @Override
    protected @Nullable R next() {
        try {
            return scanner.find() ? converter.apply(scanner.cursor, scanner.cursor.search.input.text) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
