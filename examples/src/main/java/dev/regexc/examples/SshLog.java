package dev.regexc.examples;

import dev.regexc.ConversionException;
import dev.regexc.examples.SshEvent.Listening;
import dev.regexc.examples.SshEvent.Login;
import dev.regexc.examples.SshEvent.Refused;
import dev.regexc.examples.SshEvent.UnknownUser;
import java.io.BufferedReader;
import java.io.IOException;

/** Classifies each line of an SSH server's log. */
public final class SshLog {
    private SshLog() {}

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("usage: SshLog FILE");
            System.exit(2);
        }
        try (BufferedReader in = LogFiles.open(args[0])) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                System.out.println(classify(line));
            }
        } catch (IOException e) {
            System.err.println("cannot read " + e.getMessage());
            System.exit(1);
        }
    }

    static String classify(String line) {
        try {
            return SshEventMatcher.INSTANCE.parse(line).map(SshLog::describe).orElse("other    " + line);
        } catch (ConversionException e) {
            return "garbled  " + e.group() + " in " + line;
        }
    }

    /** From Java 21 on this is a switch, which the compiler checks for a missing case. */
    private static String describe(SshEvent event) {
        if (event instanceof Login login) {
            return "login    %s from %s by %s"
                    .formatted(login.user(), login.client().getHostAddress(), login.method());
        }
        if (event instanceof UnknownUser unknown) {
            return "unknown  %s from %s"
                    .formatted(unknown.user(), unknown.client().getHostAddress());
        }
        if (event instanceof Refused refused) {
            return "refused  %s from %s"
                    .formatted(refused.user(), refused.client().getHostAddress());
        }
        if (event instanceof Listening listening) {
            return "started  on port " + listening.port();
        }
        throw new AssertionError(event);
    }
}
