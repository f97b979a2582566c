package dev.regexc.benchmarks.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** One figure from each of several JVMs. Series that were measured in turn are compared fork by fork. */
public final class Series {
    private static final double CONFIDENCE = 0.9;

    private final List<Double> values = new ArrayList<>();

    /** The geometric mean of some series, fork by fork. */
    public static Series meanOf(List<Series> all) {
        return combine(
                all,
                fork -> Math.exp(Arrays.stream(fork).map(Math::log).average().orElseThrow()));
    }

    /** Applies a function to the figures of each fork. A series that is too slow to repeat lends its last figure. */
    private static Series combine(List<Series> all, ToDoubleFunction<double[]> function) {
        Series result = new Series();
        IntStream.range(0, all.stream().mapToInt(Series::size).max().orElse(0))
                .mapToObj(i -> all.stream().mapToDouble(each -> each.values.get(Math.min(i, each.size() - 1))))
                .forEach(fork -> result.add(function.applyAsDouble(fork.toArray())));
        return result;
    }

    public void add(double value) {
        values.add(value);
    }

    public int size() {
        return values.size();
    }

    public Series over(Series other) {
        return combine(List.of(this, other), fork -> fork[0] / fork[1]);
    }

    public Series over(double divisor) {
        return combine(List.of(this), fork -> fork[0] / divisor);
    }

    /** The geometric mean. */
    public double mean() {
        return Math.exp(logarithms().getMean());
    }

    public double max() {
        return values.stream().reduce(0.0, Math::max);
    }

    /** The mean as a ratio, with the upper half of its confidence interval if there are three forks or more. */
    public String asRatio() {
        double error = Math.expm1(logarithms().getMeanErrorAt(CONFIDENCE));
        return Table.rounded(mean()) + "x" + (Double.isNaN(error) ? "" : " ±" + Math.round(100 * error) + "%");
    }

    @Override
    public String toString() {
        return values.isEmpty() ? "-" : Table.rounded(mean());
    }

    private ListStatistics logarithms() {
        return new ListStatistics(values.stream().mapToDouble(Math::log).toArray());
    }
}
