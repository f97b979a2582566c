package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.FirstMatch;
import dev.regexc.benchmarks.measure.Sample;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.workload.Task;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cold", description = "Time the first match in a fresh JVM, beside Pattern.compile and a match.")
final class ColdCommand extends MeasuringCommand {
    @Parameters(arity = "0..1", paramLabel = "WORKLOAD", description = "Its name. Default: validate-email.")
    String name = "validate-email";

    @Option(names = "--runs", paramLabel = "N", description = "JVMs to start for each engine. Default: 21.")
    int runs = 21;

    @Mixin
    WorkloadsOption source = new WorkloadsOption();

    @Override
    void run(Workspace workspace) throws IOException, InterruptedException {
        requirePositive("--runs", runs);
        Task task = source.select(name::equals).get(0).tasks().get(0);
        FirstMatch programs;
        try (Javac javac = new Javac(processorOptions)) {
            programs = new FirstMatch(task, javac, workspace);
        }
        DoubleStream.Builder regexcMillis = DoubleStream.builder();
        DoubleStream.Builder jdkMillis = DoubleStream.builder();
        for (int run = 0; run < runs; run++) {
            regexcMillis.add(programs.regexcNanos() / 1e6);
            jdkMillis.add(programs.jdkNanos() / 1e6);
        }
        Sample regexc = new Sample(regexcMillis.build());
        Sample jdk = new Sample(jdkMillis.build());

        MarkdownTable table = new MarkdownTable(List.of("Engine", "Median", "Fastest", "Slowest"));
        table.add(line("regexc", regexc));
        table.add(line("JDK", jdk));
        out().println("Milliseconds to the first match of " + name + ", in " + runs + " fresh JVMs each.\n"
                + conditions() + ".\n\n" + table + "\nSpeed-up of the median: "
                + Figures.ratio(jdk.median() / regexc.median()) + ".");
    }

    private static List<String> line(String engine, Sample millis) {
        return List.of(
                engine,
                Figures.rounded(millis.median()),
                Figures.rounded(millis.percentile(0)),
                Figures.rounded(millis.percentile(100)));
    }
}
