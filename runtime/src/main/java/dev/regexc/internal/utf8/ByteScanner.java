package dev.regexc.internal.utf8;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.Match;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.ScanLimitException;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.match.Scanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Function;

/** An ordinary scanner on the decoded stream. */
final class ByteScanner implements MatchScanner {
    private final Utf8Reader reader;
    private final Scanner scanner;

    ByteScanner(RegexMatcher matcher, InputStream in, int limit) {
        reader = new Utf8Reader(in);
        // A user's interface may have a scan method of its own.
        scanner = (Scanner) matcher.cursor("").scan(reader, limit);
        reader.firstHeld = scanner::firstHeld;
    }

    @Override
    public boolean find() throws IOException {
        return find(null);
    }

    private boolean find(@Nullable Appendable out) throws IOException {
        try {
            boolean found = scanner.find(out);
            while (found && scanner.isInsidePair()) {
                found = scanner.find(out);
            }
            return found;
        } catch (ScanLimitException inChars) {
            throw (IOException)
                    new ScanLimitException(inChars.limit(), offsetOf(inChars.position())).initCause(inChars);
        }
    }

    @Override
    public void replaceAll(String replacement, Appendable out) throws IOException {
        replace(self -> replacement, out);
    }

    @Override
    public void replaceAll(Function<? super Match, String> replacer, Appendable out) throws IOException {
        Objects.requireNonNull(replacer, "replacer");
        replace(self -> replacer.apply(toMatchResult()), out);
    }

    private void replace(Function<ByteScanner, String> template, Appendable out) throws IOException {
        Objects.requireNonNull(out, "out");
        while (find(out)) {
            out.append(scanner.expand(template.apply(this)));
        }
        scanner.copyRest(out);
    }

    /** Replaces from the start of the stream, and copies the bytes between the matches as they are. */
    void replace(Function<ByteScanner, String> template, OutputStream out) throws IOException {
        Copier copier = new Copier(Objects.requireNonNull(out, "out"));
        while (find(copier)) {
            out.write(scanner.expand(template.apply(this)).toString().getBytes(UTF_8));
            copier.position = scanner.end();
        }
        scanner.copyRest(copier);
    }

    /** Takes the chars between the matches, and writes the bytes that they came from. */
    private final class Copier implements Appendable {
        private final OutputStream out;
        long position;

        Copier(OutputStream out) {
            this.out = out;
        }

        @Override
        public Appendable append(CharSequence text, int start, int end) throws IOException {
            reader.copy(position, position + end - start, out);
            position += end - start;
            return this;
        }

        @Override
        public Appendable append(CharSequence text) throws IOException {
            return append(text, 0, text.length());
        }

        @Override
        public Appendable append(char c) throws IOException {
            return append(String.valueOf(c));
        }
    }

    private long offsetOf(long position) {
        return position < 0 ? position : reader.offsetOf(position);
    }

    @Override
    public long line() {
        return scanner.line();
    }

    @Override
    public Match toMatchResult() {
        return scanner.toMatchResult(this::offsetOf);
    }

    @Override
    public String group() {
        return scanner.group();
    }

    @Override
    public @Nullable String group(int group) {
        return scanner.group(group);
    }

    @Override
    public @Nullable String group(String name) {
        return scanner.group(name);
    }

    @Override
    public int groupCount() {
        return scanner.groupCount();
    }

    @Override
    public long start() {
        return offsetOf(scanner.start());
    }

    @Override
    public long start(int group) {
        return offsetOf(scanner.start(group));
    }

    @Override
    public long start(String name) {
        return offsetOf(scanner.start(name));
    }

    @Override
    public long end() {
        return offsetOf(scanner.end());
    }

    @Override
    public long end(int group) {
        return offsetOf(scanner.end(group));
    }

    @Override
    public long end(String name) {
        return offsetOf(scanner.end(name));
    }
}
