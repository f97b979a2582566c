package dev.regexc.internal.utf8;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.Match;
import dev.regexc.RegexMatcher;
import dev.regexc.ScanLimitException;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.match.Cursor;
import dev.regexc.internal.match.Scanner;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Function;

/** A scanner on the decoded stream, whose positions count bytes. */
final class ByteScanner extends Scanner {
    private final Utf8Reader reader;

    ByteScanner(RegexMatcher matcher, Utf8Reader reader, int limit) {
        super(new Cursor(matcher), reader, limit);
        this.reader = reader;
        reader.firstHeld = window::offset;
    }

    @Override
    protected boolean find(@Nullable Appendable out) throws IOException {
        try {
            boolean found = super.find(out);
            while (found && cursor.isInsidePair()) {
                found = super.find(out);
            }
            return found;
        } catch (ScanLimitException inChars) {
            throw (IOException)
                    new ScanLimitException(inChars.limit(), reader.offsetOf(inChars.position())).initCause(inChars);
        }
    }

    @Override
    protected long position(int index) {
        return index < 0 ? index : reader.offsetOf(super.position(index));
    }

    @Override
    public Match toMatchResult() {
        return toMatchResult(reader::offsetOf);
    }

    /** Replaces from the start of the stream, and copies the bytes between the matches as they are. */
    void replace(Function<ByteScanner, String> template, OutputStream out) throws IOException {
        Copier copier = new Copier(Objects.requireNonNull(out, "out"));
        while (find(copier)) {
            out.write(expand(template.apply(this)).toString().getBytes(UTF_8));
            copier.position = super.position(cursor.end());
        }
        copyRest(copier);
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
}
