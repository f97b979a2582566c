package dev.regexc.cli;

import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.processor.codegen.MatcherFile;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "source", description = "Prints the Java that the processor writes for an empty public interface.")
final class SourceCommand implements Callable<Integer> {
    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "The interface's qualified name. Default: ${DEFAULT-VALUE}.")
    private String name = "Example";

    @Parameters(paramLabel = "PATTERN", converter = PatternArgument.class, description = "The pattern.")
    private String pattern = "";

    private final PatternOptions options;
    private final Terminal terminal;

    SourceCommand(PatternOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws PatternException, UsageException {
        if (!SourceVersion.isName(name)) {
            throw new UsageException(
                    Quoted.of(name) + " is not a Java name\nWrite one such as --interface com.example.IsoDate.");
        }
        int dot = name.lastIndexOf('.');
        String packageName = name.substring(0, Math.max(0, dot));
        options.plan(pattern, Options.DEFAULT, terminal.err());
        terminal.out()
                .print(MatcherFile.source(
                        packageName, name.substring(dot + 1), pattern, options.flags, options.allowBacktracking));
        return ExitCode.OK;
    }
}
