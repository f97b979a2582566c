package dev.regexc.benchmarks.engine;

import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;

/** A generated matcher's scanner, a new one for each text. */
final class RegexcReaderSearcher implements Searcher {
    private final RegexMatcher matcher;
    private MatchScanner scanner;

    RegexcReaderSearcher(RegexMatcher matcher) {
        this.matcher = matcher;
        scanner = matcher.scan(Reader.nullReader());
    }

    @Override
    public void reset(CharSequence text) {
        scanner = matcher.scan(new StringReader(text.toString()));
    }

    @Override
    public boolean find() {
        try {
            return scanner.find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int start() {
        return (int) scanner.start();
    }

    @Override
    public int end() {
        return (int) scanner.end();
    }
}
