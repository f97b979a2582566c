package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Application;
import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Steady;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.report.CostTable;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "in-use", description = "Weigh the heap, and time find, with every pattern of a corpus in use.")
final class InUseCommand extends MeasuringCommand {
    @Parameters(paramLabel = "FILE", description = "A corpus file.")
    Path file = Path.of("");

    @Option(names = "--rounds", paramLabel = "N", description = "Uses of each pattern before measuring. Default: 3000.")
    int rounds = 3000;

    @Mixin
    PatternsOption patterns = new PatternsOption();

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--rounds", rounds);
        Application application = new Application(patterns.select(CorpusEntry.read(file)));
        List<Expression> expressions = application.expressions();
        log().println("compiling " + expressions.size() + " patterns");
        Program regexc = Program.of(Form.INTERFACES, expressions, builds(workspace), launcher());
        Program jdk = Program.ofJdk(expressions, workspace, launcher());

        Steady steady = new Steady(rounds, rounds, rounds + rounds / 3 + 1);
        List<Probe> searches = application.searches();
        List<Printout> sides = List.of(steady.run(jdk, searches), steady.run(regexc, searches));
        requireSame(sides.stream().map(side -> side.number("answers", 0)).toList());

        CostTable table = new CostTable(List.of("regexc"));
        table.add("Heap, MB", sides, Steady::heapMegabytes);
        table.add("Heap and metaspace, MB", sides, Steady::totalMegabytes);
        table.add("The first " + rounds + " rounds, ms", sides, side -> side.number("nanos", 0) / 1e6);
        table.add("After that, ns a find", sides, side -> steady.nanosPerRound(side) / searches.size());
        table.addForRivals("Jar, KB a pattern", List.of(regexc.jarBytes() / 1e3 / expressions.size()));
        out().println(expressions.size() + " patterns in turn, each finding its groups in its next input.\n"
                + conditions() + ".\n\n" + table);
    }
}
