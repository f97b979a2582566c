package dev.regexc.benchmarks;

import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** Which patterns of a corpus to measure. */
final class PatternsOption {
    @Option(names = "--only", paramLabel = "REGEX", description = "Only patterns with this in their text.")
    Pattern only = Pattern.compile("");

    @Option(names = "--sample", paramLabel = "N", description = "Only so many patterns, evenly spread.")
    int sample = Integer.MAX_VALUE;

    /** At least one of the entries. */
    List<CorpusEntry> select(List<CorpusEntry> all) {
        MeasuringCommand.requirePositive("--sample", sample);
        List<CorpusEntry> chosen = all.stream()
                .filter(entry -> only.matcher(entry.expression().pattern()).find())
                .toList();
        if (chosen.isEmpty()) {
            throw new BenchmarkException("no pattern has " + only + " in its text");
        }
        int count = Math.min(sample, chosen.size());
        return IntStream.range(0, count)
                .mapToObj(i -> chosen.get((int) ((long) i * chosen.size() / count)))
                .toList();
    }
}
