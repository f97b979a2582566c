package dev.regexc.benchmarks.many;

import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.measure.Sample;

/** What a {@link Stopwatch} printed. */
public record Lap(Printout printout) {
    public long answer() {
        return printout.number("answer", 0);
    }

    /** The median time of a pass. */
    public double nanos() {
        return new Sample(printout.all("nanos").stream().mapToDouble(Double::parseDouble)).median();
    }

    /** What the last pass allocated. */
    public double allocatedBytes() {
        return (double) printout.number("allocated", 0);
    }
}
