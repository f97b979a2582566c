package dev.regexc.examples;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.RegexCompiler;
import dev.regexc.compiler.UnsupportedPatternException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.regex.PatternSyntaxException;

/** Prints the lines of a log that contain a match of a pattern from the command line. No pattern can make it hang. */
public final class LogFilter {
    private LogFilter() {}

    public static void main(String[] args) {
        System.exit(run(args, System.out, System.err));
    }

    /** Returns the exit status: 0 if a line was found, 1 if none was, and 2 on an error. */
    static int run(String[] args, PrintStream out, PrintStream err) {
        if (args.length != 2) {
            err.println("usage: LogFilter PATTERN FILE");
            return 2;
        }
        try (BufferedReader in = LogFiles.open(args[1])) {
            RegexMatcher filter = RegexCompiler.compile(args[0]);
            int status = 1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (filter.find(line)) {
                    out.println(line);
                    status = 0;
                }
            }
            return status;
        } catch (PatternSyntaxException | UnsupportedPatternException e) {
            err.println(e.getMessage());
        } catch (IOException e) {
            err.println("cannot read " + e.getMessage());
        }
        return 2;
    }
}
