package dev.regexc.cli;

import dev.regexc.cli.text.Flag;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.io.PrintWriter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that stand for the elements of {@code @Regex}. Every command has them. */
final class PatternOptions {
    @Option(
            names = "--flags",
            paramLabel = "FLAGS",
            converter = Flag.Converter.class,
            scope = ScopeType.INHERIT,
            description =
                    "Flags of java.util.regex.Pattern: letters (im), names (CASE_INSENSITIVE,DOTALL) or a number.")
    int flags;

    @Option(
            names = "--allow-backtracking",
            scope = ScopeType.INHERIT,
            description = "As allowBacktracking = true: run on java.util.regex what no automaton can express.")
    boolean allowBacktracking;

    ParsedPattern parse(String pattern) throws PatternException {
        return Parser.parse(pattern, flags);
    }

    PatternCheck check(String pattern, Options options) throws PatternException {
        return PatternCheck.of(parse(pattern), allowBacktracking, options);
    }

    Plan plan(String pattern, Options options) throws PatternException {
        return check(pattern, options).plan().orElseThrow();
    }

    /** Plans a pattern, and prints the warnings that a build would. */
    Plan plan(String pattern, Options options, PrintWriter err) throws PatternException {
        PatternCheck check = check(pattern, options);
        check.warnings().forEach(warning -> err.println("warning: " + warning));
        return check.plan().orElseThrow();
    }
}
