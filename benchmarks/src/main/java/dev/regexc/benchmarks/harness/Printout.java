package dev.regexc.benchmarks.harness;

import java.util.List;

/** What a program printed: lines that begin with a name, among whatever else its JVM had to say. */
public record Printout(List<String> lines) {
    /** The rest of each line with this name. */
    public List<String> all(String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length() + 1))
                .toList();
    }

    public long number(String name, int index) {
        return Long.parseLong(all(name).get(index));
    }

    /** How much a number is above the one before it with this name. */
    public double growth(String name, int index) {
        return (double) (number(name, index) - number(name, index - 1));
    }
}
