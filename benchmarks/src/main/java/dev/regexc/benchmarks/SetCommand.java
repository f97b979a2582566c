package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Jars;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.many.Lap;
import dev.regexc.benchmarks.many.SetTrial;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.report.CostTable;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "set",
        description = "Build a corpus into one set, and time firstOccurring beside a loop over Patterns.")
final class SetCommand extends MeasuringCommand {
    @Parameters(paramLabel = "FILE", description = "A corpus file. The texts are the members' inputs.")
    Path file = Path.of("");

    @Option(names = "--members", paramLabel = "N", description = "Only the first so many patterns.")
    int size = Integer.MAX_VALUE;

    @Option(names = "--build-heap", paramLabel = "MB", description = "The heap of javac. Default: 1024.")
    int buildHeap = 1024;

    @Option(names = "--heap", paramLabel = "MB", description = "The heap of each side's JVM. Default: 64.")
    int heap = 64;

    @Option(names = "--seconds", paramLabel = "N", description = "The time for each side. Default: 6.")
    int seconds = 6;

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--members", size);
        requirePositive("--build-heap", buildHeap);
        requirePositive("--heap", heap);
        requirePositive("--seconds", seconds);
        List<CorpusEntry> members = CorpusEntry.read(file).stream().limit(size).toList();
        int texts = members.stream().mapToInt(member -> member.inputs().size()).sum();
        if (texts == 0) {
            throw new BenchmarkException(file + " has no inputs");
        }
        Path folder = workspace.newFolder();
        double buildSeconds = build(members, folder);
        Path corpus = folder.resolve("members.jsonl");
        CorpusEntry.write(members, corpus);

        List<Lap> laps = new ArrayList<>();
        for (String side : List.of("jdk", "regexc")) {
            log().println("timing " + side);
            laps.add(new Lap(new Printout(launcher()
                    .java(
                            List.of("-Xmx" + heap + "m"),
                            SetTrial.class,
                            List.of(side, folder.toString(), corpus.toString(), Integer.toString(seconds))))));
        }
        requireSame(laps.stream().map(Lap::answer).toList());

        CostTable table = new CostTable(List.of("regexc"));
        table.add("Microseconds a text", laps, lap -> lap.nanos() / texts / 1e3);
        table.add(
                "Heap kept, MB, in a heap of " + heap,
                laps,
                lap -> lap.printout().growth("heap") / 1e6);
        table.addForRivals("Seconds to build, in " + buildHeap + " MB", List.of(buildSeconds));
        table.addForRivals(
                "Jar, KB",
                List.of(Files.size(Jars.write(folder.resolve("set.jar"), Jars.classes(folder, Source.PACKAGE))) / 1e3));
        out().println("The first of " + members.size() + " members that occurs, in each of " + texts + " texts.\n"
                + conditions() + ".\n\n" + table);
    }

    private double build(List<CorpusEntry> members, Path folder) throws IOException {
        log().println("compiling " + members.size() + " members");
        Source source = Source.regexEnum(
                "", SetTrial.ENUM, members.stream().map(CorpusEntry::expression).toList());
        return timeJavac(source, buildHeap, folder);
    }
}
