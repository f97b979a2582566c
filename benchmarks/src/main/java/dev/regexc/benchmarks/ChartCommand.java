package dev.regexc.benchmarks;

import dev.regexc.benchmarks.report.Chart;
import dev.regexc.benchmarks.report.Results;
import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "chart", description = "Draw the speed-ups of a saved run as an SVG bar chart.")
final class ChartCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "RUN", description = "A file written by compare --save.")
    Path run = Path.of("");

    @Parameters(index = "1", paramLabel = "SVG", description = "The file to write.")
    Path svg = Path.of("");

    @Override
    public Integer call() throws IOException {
        String chart = Chart.svg(Results.read(run));
        if (Files.exists(svg) && Files.isSameFile(run, svg)) {
            throw new BenchmarkException("the chart would overwrite the run; name another file");
        }
        Files.writeString(svg, chart);
        return 0;
    }
}
