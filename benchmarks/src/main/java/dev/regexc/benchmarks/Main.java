package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.compare.Chart;
import dev.regexc.benchmarks.compare.Results;
import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The entry point of benchmarks.jar. Reports go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks",
        description = "Measures regexc beside other regex engines.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            CompareCommand.class,
            CompareCommand.CorpusFind.class,
            CompareCommand.Pathological.class,
            ApplicationCommand.class,
            ApplicationCommand.InUse.class,
            ApplicationCommand.Cold.class,
            HuntCommand.class,
            MemoryCommand.class,
            SetCommand.class,
            LexerCommand.class,
            StreamCommand.class,
            BuildCommand.class,
            RunTimeCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(args));
    }

    static int execute(String... args) {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Integer.class, text -> {
                    require(Integer.parseInt(text) > 0, "it must be positive");
                    return Integer.valueOf(text);
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof BenchmarkException || e instanceof IOException)) {
                        throw e;
                    }
                    command.getErr().println("error: " + (e instanceof IOException ? e : e.getMessage()));
                    return 1;
                })
                .execute(args);
    }

    @Command(description = "Run compare and then application, on built-in data.")
    int headline(@Option(names = "--quick", description = "Take one short fork.") boolean quick) {
        int status = execute("compare", "--quick=" + quick);
        return status != 0 ? status : execute("application", "--worst=0", "--quick=" + quick);
    }

    @Command(description = "Draw the speed-ups of a run that compare has saved, as an SVG bar chart.")
    void chart(@Parameters(paramLabel = "RUN") Path run, @Parameters(paramLabel = "SVG") Path svg) throws IOException {
        String chart = Chart.svg(Results.read(run));
        require(!Files.exists(svg) || !Files.isSameFile(run, svg), "the chart would overwrite the run");
        Files.writeString(svg, chart);
    }
}
