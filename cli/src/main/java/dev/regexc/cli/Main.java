package dev.regexc.cli;

import dev.regexc.compiler.syntax.PatternException;
import java.util.Optional;
import java.util.ResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "regexc",
        description =
                "Audits compiled code, and shows what regexc makes of a pattern. Write a pattern without Java's doubled backslashes.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        int status = execute(terminal, args);
        Optional<String> failure = terminal.out().finish();
        failure.ifPresent(reason -> terminal.err().println("error: the output could not be written: " + reason));
        terminal.err().flush();
        return failure.isPresent() ? ExitCode.SOFTWARE : status;
    }

    private static int execute(Terminal terminal, String... args) {
        CommandLine main = commandLine(terminal);
        Examples.addTo(main);
        UnknownOptions unknown = new UnknownOptions(main, args);
        Optional<String> misspelt = unknown.misspelt();
        if (misspelt.isPresent()) {
            return refuse(terminal, misspelt.get());
        }
        IParameterExceptionHandler usual = main.getParameterExceptionHandler();
        main.setParameterExceptionHandler((e, all) -> {
            Optional<String> message = e instanceof UnmatchedArgumentException ? unknown.any() : Optional.empty();
            return message.isPresent() ? refuse(terminal, message.get()) : usual.handleParseException(e, all);
        });
        try {
            return main.execute(args);
        } catch (StackOverflowError | OutOfMemoryError e) {
            // java.util.regex overflows on a long line, and a line may be larger than the heap.
            terminal.out().flush();
            terminal.err().println("error: " + e + "\nGive Java more room with -Xss or -Xmx, or try a shorter text.");
            return ExitCode.SOFTWARE;
        }
    }

    private static int refuse(Terminal terminal, String message) {
        terminal.err().println("error: " + message);
        return ExitCode.USAGE;
    }

    private static CommandLine commandLine(Terminal terminal) {
        PatternOptions options = new PatternOptions();
        return new CommandLine(new Main())
                .addMixin("pattern", options)
                .addSubcommand(new AuditCommand(terminal))
                .addSubcommand(new ExplainCommand(options, terminal.out()))
                .addSubcommand(new DrawCommand(options, terminal.out()))
                .addSubcommand(new SourceCommand(options, terminal))
                .addSubcommand(new TryCommand(options, terminal))
                .addSubcommand(new LexerCommand(options, terminal))
                // A pattern may well begin with @ or -.
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUnmatchedOptionsArePositionalParams(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception e, CommandLine command, ParseResult parsed) {
        boolean usersMistake = e instanceof PatternException || e instanceof UsageException;
        command.getOut().flush();
        command.getErr().println("error: " + (usersMistake ? e.getMessage() : e));
        return usersMistake ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    static String version() {
        return ResourceBundle.getBundle("dev.regexc.cli.build").getString("version");
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"regexc " + version()};
        }
    }
}
