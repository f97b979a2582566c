package dev.regexc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command line. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return piped("", args);
    }

    static Run piped(String input, String... args) {
        return piped(input.getBytes(UTF_8), args);
    }

    static Run piped(byte[] input, String... args) {
        return run(input, false, args);
    }

    static Run typed(String input, String... args) {
        return run(input.getBytes(UTF_8), true, args);
    }

    private static Run run(byte[] input, boolean interactive, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), UTF_8, interactive);
        int status = Main.run(terminal, args);
        return new Run(status, withLineFeeds(out), withLineFeeds(err));
    }

    private static String withLineFeeds(StringWriter text) {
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
