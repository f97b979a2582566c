package dev.regexc.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, whatever ends them. A byte-order mark selects the encoding and is not part of the text. */
final class InputLines {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** The mark of UTF-32LE begins with that of UTF-16LE, so the order matters. */
    private static final List<Charset> MARKED = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    /** Stands for undecodable bytes. It is a lone surrogate, which no valid input decodes to. */
    private static final char UNDECODABLE = '\uDC00';

    private final InputStream in;
    private Charset charset;

    /** Whether the charset is a default, rather than named by the user or by a mark. */
    private boolean assumed;

    private @Nullable BufferedReader reader;
    private long number;

    /** Reads nothing yet, so that a prompt can come first. */
    InputLines(InputStream in, Charset usual, @Nullable Charset named) {
        this.in = new BufferedInputStream(in);
        this.charset = named != null ? named : usual;
        this.assumed = named == null;
    }

    Optional<String> next() throws IOException, UsageException {
        if (reader == null) {
            Optional<Charset> marked = markedCharset();
            charset = marked.orElse(charset);
            assumed &= marked.isEmpty();
            CharsetDecoder decoder = charset.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .replaceWith(String.valueOf(UNDECODABLE));
            reader = new BufferedReader(new InputStreamReader(in, decoder));
        }
        String line = reader.readLine();
        if (line == null) {
            return Optional.empty();
        }
        number++;
        if (line.codePoints().anyMatch(c -> c == UNDECODABLE) || (assumed && looksLikeUtf16(line))) {
            throw new UsageException("line " + number + " of the input does not look like " + charset + " text\n"
                    + "Name its encoding, as in --encoding UTF-16LE, --encoding windows-1252 or --encoding UTF-8.");
        }
        return Optional.of(line);
    }

    /** Consumes a byte-order mark. It reads no further than it must, since the next byte may not be typed yet. */
    private Optional<Charset> markedCharset() throws IOException {
        for (Charset candidate : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(candidate);
            in.mark(mark.length);
            int matched = 0;
            while (matched < mark.length && in.read() == Byte.toUnsignedInt(mark[matched])) {
                matched++;
            }
            if (matched == mark.length) {
                return Optional.of(candidate);
            }
            in.reset();
        }
        return Optional.empty();
    }

    /**
     * Without a mark, UTF-16 passes for UTF-8. In any alphabet, every other byte is then a control character. In any
     * script, a line end leaves a NUL beside it.
     */
    private static boolean looksLikeUtf16(String line) {
        if (line.startsWith("\0") || line.endsWith("\0")) {
            return true;
        }
        return line.length() > 1 && (hasControlsAt(line, 0) || hasControlsAt(line, 1));
    }

    /** Tabs alone prove nothing, although they are the high bytes of Devanagari. */
    private static boolean hasControlsAt(String line, int parity) {
        long controls = IntStream.range(0, line.length())
                .filter(i -> i % 2 == parity && line.charAt(i) < ' ')
                .count();
        return 8 * controls >= 3L * line.length() && line.chars().anyMatch(c -> c < ' ' && c != '\t');
    }
}
