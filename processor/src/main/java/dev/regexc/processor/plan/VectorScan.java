package dev.regexc.processor.plan;

import dev.regexc.internal.table.Codes;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tests of a vectorised scan for a {@link Needle}. A window is marked if it passes all the probes of some pass.
 *
 * @param places those that it tests. The first stands again where fewer are enough.
 * @param passes each with a probe for each place
 * @param cost in nanoseconds for a char of ordinary text
 */
public record VectorScan(List<Integer> places, List<List<Probe>> passes, double cost) {
    /** What it takes to leave a vectorised search, test a window, and go on. */
    static final double STOP_COST = 20;

    private static final double COPY_COST = 0.04;
    private static final double PASS_COST = 0.12;

    /** Passes a char if, with a bit set, it is in a range. */
    public record Probe(int bit, int least, int count, double share) {
        private static final int CASE_BIT = 0x20;
        private static final int MAX_COUNT = 0x8000;

        static Probe of(CodePointSet chars) {
            Probe plain = of(chars, 0);
            Probe folded = of(chars, CASE_BIT);
            return folded.share < plain.share ? folded : plain;
        }

        private static Probe of(CodePointSet chars, int bit) {
            if (chars.isEmpty()) {
                return new Probe(0, 0, 0, 0);
            }
            int least = Character.MAX_VALUE;
            int most = 0;
            for (int range = 0; range < chars.rangeCount(); range++) {
                for (int i = 0; i <= Math.min(2 * bit, chars.last(range) - chars.first(range)); i++) {
                    least = Math.min(least, (chars.first(range) + i) | bit);
                    most = Math.max(most, (chars.last(range) - i) | bit);
                }
            }
            if (most - least >= MAX_COUNT) {
                // With its top bit set, every char is in the upper half.
                return new Probe(MAX_COUNT, MAX_COUNT, MAX_COUNT, 1);
            }
            CodePointSet passed = CodePointSet.range(least, most).union(CodePointSet.range(least - bit, most - bit));
            return new Probe(bit, least, most - least + 1, Frequencies.of(passed));
        }
    }

    /** With one pass for all the buckets, or one for each. */
    static VectorScan best(List<List<CodePointSet>> buckets) {
        List<CodePointSet> merged = IntStream.range(0, buckets.get(0).size())
                .mapToObj(place -> Needle.charsAt(buckets, place))
                .toList();
        VectorScan single = bestPlaces(List.of(merged));
        VectorScan each = buckets.size() == 1 ? single : bestPlaces(buckets);
        return each.cost < single.cost ? each : single;
    }

    /** Adds the place that helps most. It takes two at least, since one char can be far more common than we guess. */
    private static VectorScan bestPlaces(List<List<CodePointSet>> buckets) {
        List<List<Probe>> all = buckets.stream()
                .map(sets -> sets.stream().map(Probe::of).toList())
                .toList();
        VectorScan best = new VectorScan(List.of(), List.of(), Double.MAX_VALUE);
        for (int count = 1; count <= Codes.PROBES; count++) {
            List<Integer> known = best.places.stream().distinct().toList();
            VectorScan next = IntStream.range(0, all.get(0).size())
                    .filter(place -> !known.contains(place))
                    .mapToObj(place -> with(all, known, place))
                    .min(Comparator.comparingDouble(VectorScan::cost))
                    .orElse(best);
            best = count <= 2 || next.cost < best.cost ? next : best;
        }
        return best;
    }

    private static VectorScan with(List<List<Probe>> all, List<Integer> known, int place) {
        List<Integer> places = new ArrayList<>(known);
        places.add(place);
        double cost = COPY_COST * places.size();
        for (List<Probe> probes : all) {
            double[] shares =
                    places.stream().mapToDouble(each -> probes.get(each).share).toArray();
            cost += PASS_COST + STOP_COST * Frequencies.together(shares);
        }
        while (places.size() < Codes.PROBES) {
            places.add(places.get(0));
        }
        return new VectorScan(
                places,
                all.stream()
                        .map(probes -> places.stream().map(probes::get).toList())
                        .toList(),
                cost);
    }
}
