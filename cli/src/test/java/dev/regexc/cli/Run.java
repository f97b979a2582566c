package dev.regexc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;

/** One run of the command line. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return piped("", args);
    }

    static Run piped(String input, String... args) {
        return piped(input.getBytes(UTF_8), args);
    }

    static Run piped(byte[] input, String... args) {
        return run(input, false, new StringWriter(), args);
    }

    static Run typed(String input, String... args) {
        return run(input.getBytes(UTF_8), true, new StringWriter(), args);
    }

    /** A run on one line of input, whose output cannot be written. */
    static Run failingWith(String reason, String... args) {
        Writer out = new FilterWriter(Writer.nullWriter()) {
            @Override
            public void write(char[] chars, int offset, int length) throws IOException {
                throw new IOException(reason);
            }

            @Override
            public String toString() {
                return "";
            }
        };
        return run("a\n".getBytes(UTF_8), false, out, args);
    }

    private static Run run(byte[] input, boolean interactive, Writer out, String... args) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), new Output(out), new PrintWriter(err), UTF_8, interactive);
        int status = Main.run(terminal, args);
        return new Run(status, withLineFeeds(out), withLineFeeds(err));
    }

    private static String withLineFeeds(Writer text) {
        return text.toString().replace(System.lineSeparator(), "\n");
    }

    /** The output of a run that must have gone well. */
    String output() {
        assertEquals(new Run(0, out, ""), this);
        return out;
    }

    /** The message of a run that must have been refused. */
    String refusal() {
        assertEquals(new Run(2, "", err), this);
        return err;
    }
}
