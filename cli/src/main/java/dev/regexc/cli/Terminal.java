package dev.regexc.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The standard streams.
 *
 * @param charset the terminal's own if there is one, else UTF-8
 * @param interactive whether a person is typing
 */
record Terminal(InputStream in, Output out, PrintWriter err, Charset charset, boolean interactive) {
    @SuppressWarnings("SystemConsoleNull") // It can be null on the JDKs that we support.
    static Terminal system() {
        Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        Charset charset = console != null && interactive ? console.charset() : StandardCharsets.UTF_8;
        // System.out would hide a closed pipe or a full disk from us.
        Output out = new Output(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset));
        return new Terminal(System.in, out, new PrintWriter(System.err, true, charset), charset, interactive);
    }

    /** From JDK 22 there can be a console even when the streams are redirected, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
