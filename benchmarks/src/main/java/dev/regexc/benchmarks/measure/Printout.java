package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.util.List;

/** What a launched program printed: lines that begin with a name, among whatever else its JVM had to say. */
public record Printout(List<String> lines) {
    /** The rest of each line with this name. */
    public List<String> all(String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length() + 1))
                .toList();
    }

    /** The number on one of the lines with this name. */
    public long number(String name, int index) {
        List<String> values = all(name);
        if (index >= values.size()) {
            throw new BenchmarkException("a program did not print its " + name + ":\n" + String.join("\n", lines));
        }
        return Long.parseLong(values.get(index));
    }

    /** How much the second number of this name is above the first. */
    public long growth(String name) {
        return number(name, 1) - number(name, 0);
    }
}
