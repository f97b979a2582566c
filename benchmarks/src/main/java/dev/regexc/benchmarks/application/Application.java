package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Many patterns, each with some short inputs, and what is asked of them. */
public record Application(List<CorpusEntry> entries) {
    private static final int PAGE_CHARS = 4096;

    public Application {
        entries = entries.stream().filter(entry -> !entry.inputs().isEmpty()).toList();
        if (entries.isEmpty()) {
            throw new BenchmarkException("no pattern with inputs is left to measure");
        }
    }

    public List<Expression> expressions() {
        return entries.stream().map(CorpusEntry::expression).toList();
    }

    /** Each pattern on its inputs: the even ones are searched for, and the odd ones match the whole text. */
    public List<Probe> uses() {
        return probes(i ->
                new Probe(i, i % 2 == 0 ? Call.FIND : Call.MATCH, entries.get(i).inputs()));
    }

    /** Each pattern searched for in its inputs. */
    public List<Probe> searches() {
        return probes(i -> new Probe(i, Call.FIND, entries.get(i).inputs()));
    }

    /** Each pattern on a page that has its inputs between slices of the fillers. */
    public List<Probe> pages(List<String> fillers) {
        return probes(i -> new Probe(i, Call.FIND_ALL, List.of(page(entries.get(i), fillers))));
    }

    private List<Probe> probes(IntFunction<Probe> probe) {
        return IntStream.range(0, entries.size()).mapToObj(probe).toList();
    }

    private static String page(CorpusEntry entry, List<String> fillers) {
        Random random = new Random(entry.expression().pattern().hashCode());
        int inputChars = entry.inputs().stream().mapToInt(String::length).sum();
        int sliceChars = Math.max(0, PAGE_CHARS - inputChars) / (entry.inputs().size() + 1);
        List<String> parts = new ArrayList<>();
        for (int i = 0; i <= entry.inputs().size(); i++) {
            String filler = fillers.get(i % fillers.size());
            int length = Math.min(sliceChars, filler.length());
            int from = random.nextInt(filler.length() - length + 1);
            parts.add(filler.substring(from, from + length));
            if (i < entry.inputs().size()) {
                parts.add(entry.inputs().get(i));
            }
        }
        return String.join("\n", parts);
    }
}
