package dev.regexc.benchmarks.measure;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Order statistics of some measured values. */
public final class Sample {
    private final double[] sorted;

    public Sample(DoubleStream values) {
        sorted = values.toArray();
        Arrays.sort(sorted);
    }

    /** The smallest value that is at least as large as this share of the values. */
    public double percentile(int percent) {
        return sorted[Math.max(0, (sorted.length * percent + 99) / 100 - 1)];
    }

    public int size() {
        return sorted.length;
    }

    public double geometricMean() {
        return Math.exp(Arrays.stream(sorted).map(Math::log).sum() / sorted.length);
    }

    public long countBelow(double limit) {
        return Arrays.stream(sorted).filter(value -> value < limit).count();
    }

    public double median() {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
