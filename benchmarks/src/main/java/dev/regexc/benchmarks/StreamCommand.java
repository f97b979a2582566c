package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.stream.StreamTrial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "stream",
        description = "Scan and replace in gigabytes of text in a small heap, and meet an endless match.")
final class StreamCommand extends MeasuringCommand {
    @Option(names = "--megachars", paramLabel = "N", description = "Millions of chars to read. Default: 3000.")
    int megachars = 3000;

    @Option(names = "--heap", paramLabel = "MB", description = "The heap for scan and replace. Default: 32.")
    int heap = 32;

    @Option(names = "--endless-heap", paramLabel = "MB", description = "The heap for the endless match. Default: 256.")
    int endlessHeap = 256;

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            description = "Of scan, replace and endless. Default: all.")
    List<StreamTrial.Part> parts = List.of(StreamTrial.Part.values());

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--megachars", megachars);
        requirePositive("--heap", heap);
        requirePositive("--endless-heap", endlessHeap);
        Path classes = builds(workspace)
                .compile(StreamTrial.EXPRESSIONS.stream()
                        .map(each -> Source.regexInterface(each, false))
                        .toList());
        long chars = megachars * 1_000_000L;
        MarkdownTable table =
                new MarkdownTable(List.of("Through a Reader", "Heap, MB", "Seconds", "Nanoseconds a char", "Result"));
        for (StreamTrial.Part part : parts) {
            String name = part.name().toLowerCase(Locale.ROOT);
            log().println("running " + name);
            boolean endless = part == StreamTrial.Part.ENDLESS;
            int megabytes = endless ? endlessHeap : heap;
            Printout printout = new Printout(launcher()
                    .java(
                            List.of("-Xmx" + megabytes + "m"),
                            StreamTrial.class,
                            List.of(part.name(), classes.toString(), Long.toString(chars))));
            double nanos = (double) printout.number("nanos", 0);
            table.add(List.of(
                    name,
                    Integer.toString(megabytes),
                    Figures.rounded(nanos / 1e9),
                    endless ? "-" : Figures.rounded(nanos / chars),
                    printout.all("result").get(0)));
        }
        out().println(megachars
                + " million chars of log lines. The time includes checking every position and every char written.\n"
                + conditions() + ".\n\n" + table);
    }
}
