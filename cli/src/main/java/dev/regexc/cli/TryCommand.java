package dev.regexc.cli;

import dev.regexc.RegexMatcher;
import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.derivatives.DerivativeMatcher;
import dev.regexc.compiler.load.PlannedPattern;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.PatternException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "try", description = "Answers yes or no for each line of standard input, with the groups.")
final class TryCommand implements Callable<Integer> {
    enum Engine {
        DFA,
        NFA,
        DERIVATIVES
    }

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "dfa: the tables that a build ships (default). nfa: the same, with the NFA fallback forced."
                    + " derivatives: an independent engine, without groups.")
    private Engine engine = Engine.DFA;

    @Option(names = "--find", description = "List every occurrence with its position, not the whole match.")
    private boolean find;

    @Option(
            names = "--encoding",
            paramLabel = "CHARSET",
            description = "The encoding of input without a byte-order mark. Default: the terminal's, else UTF-8.")
    private @Nullable Charset encoding;

    @Parameters(
            paramLabel = "PATTERN",
            arity = "0..1",
            converter = PatternArgument.class,
            description = "The pattern. Default: the first line of input.")
    private @Nullable String pattern;

    private final PatternOptions options;
    private final Terminal terminal;

    TryCommand(PatternOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, PatternException, UsageException {
        if (find && engine == Engine.DERIVATIVES) {
            throw new UsageException("the derivatives engine only decides whole matches\n"
                    + "Use --find with --engine dfa or --engine nfa.");
        }
        InputLines lines = new InputLines(terminal.in(), terminal.charset(), encoding);
        UnaryOperator<String> answer = answers(pattern != null ? pattern : readPattern(lines));
        PrintWriter out = terminal.out();
        // checkError flushes, so that a program at the other end of a pipe gets each answer at once.
        while (!out.checkError()) {
            Optional<String> line = ask("text> ", lines);
            if (line.isEmpty()) {
                break;
            }
            out.println(answer.apply(line.get()));
        }
        return ExitCode.OK;
    }

    private String readPattern(InputLines lines) throws IOException, UsageException {
        String line = ask("pattern> ", lines)
                .orElseThrow(() -> new UsageException(
                        "no pattern\nGive it as an argument, or as the first line of standard input."));
        if (!terminal.interactive()) {
            terminal.err().println("The pattern is the first line of input: " + Quoted.of(line));
        }
        return line;
    }

    private Optional<String> ask(String prompt, InputLines lines) throws IOException, UsageException {
        if (!terminal.interactive()) {
            return lines.next();
        }
        terminal.out().append(prompt).flush();
        Optional<String> line = lines.next();
        if (line.isEmpty()) {
            terminal.out().println();
        }
        return line;
    }

    private UnaryOperator<String> answers(String regex) throws PatternException {
        if (engine == Engine.DERIVATIVES) {
            DerivativeMatcher matcher = DerivativeMatcher.of(options.parse(regex));
            return text -> matcher.matches(text) ? Answers.YES : Answers.NO;
        }
        Plan plan =
                options.plan(regex, engine == Engine.DFA ? Options.DEFAULT : new Options(false, true), terminal.err());
        RegexMatcher matcher = PlannedPattern.of(plan);
        Answers answers = new Answers(matcher, new GroupNames(plan.pattern()));
        return find ? answers::occurrences : answers::wholeMatch;
    }
}
