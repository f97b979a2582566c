package dev.regexc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output. A plain {@link PrintWriter} tells only that writing failed, and not why. */
final class Output extends PrintWriter {
    private final Sink sink;

    Output(Writer writer) {
        this(new Sink(writer));
    }

    private Output(Sink sink) {
        super(sink);
        this.sink = sink;
    }

    /** Flushes, and says why output was lost. A reader that has closed its pipe, as {@code head} does, has lost none. */
    Optional<String> finish() {
        flush();
        return Optional.ofNullable(sink.failure)
                .map(failure -> String.valueOf(failure.getMessage()))
                .filter(reason -> !reason.contains("pipe"));
    }

    private static final class Sink extends Writer {
        private final Writer writer;
        private @Nullable IOException failure;

        Sink(Writer writer) {
            this.writer = writer;
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            try {
                writer.write(chars, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }

        @Override
        public void flush() throws IOException {
            try {
                writer.flush();
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }

        @Override
        public void close() throws IOException {
            writer.close();
        }
    }
}
