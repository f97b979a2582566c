package dev.regexc.benchmarks;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of benchmarks.jar. Reports go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks",
        description = "Measures regexc beside other regex engines.",
        subcommands = {
            HeadlineCommand.class,
            ApplicationCommand.class,
            InUseCommand.class,
            CompareCommand.class,
            HuntCommand.class,
            MemoryCommand.class,
            SetCommand.class,
            LexerCommand.class,
            StreamCommand.class,
            CorpusFindCommand.class,
            ColdCommand.class,
            PathologicalCommand.class,
            BuildCommand.class,
            RunTimeCommand.class,
            ChartCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof BenchmarkException || e instanceof IOException)) {
                        throw e;
                    }
                    command.getErr().println("error: " + (e instanceof IOException ? e : e.getMessage()));
                    return 1;
                });
    }
}
