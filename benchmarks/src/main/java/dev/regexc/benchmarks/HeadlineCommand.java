package dev.regexc.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "headline",
        description = "Reproduce the README's figures: compare, then application, on built-in data.")
final class HeadlineCommand implements Callable<Integer> {
    @Option(names = "--quick", description = "Take half the time, for rougher figures.")
    boolean quick;

    @Override
    public Integer call() {
        int status = execute(quick ? List.of("compare", "--quick") : List.of("compare"));
        return status != 0 ? status : execute(List.of("application", "--worst=0", "--runs=" + (quick ? 3 : 9)));
    }

    private static int execute(List<String> arguments) {
        return Main.commandLine().execute(arguments.toArray(String[]::new));
    }
}
