package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.internal.table.Layout;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tests of a vectorised scan for a {@link PrefilterWindow}.
 *
 * @param places those that it tests.
 * @param kind what the tests are
 * @param cost in nanoseconds for a char of ordinary text
 */
public record VectorScanPlan(List<Integer> places, Kind kind, List<Integer> tests, double cost) {
    /** {@link Layout#SCAN_RANGES} and {@link Layout#SCAN_KEYS} describe the two. */
    public enum Kind {
        RANGES,
        KEYS
    }

    /** What it takes to leave a vectorised search, test a window, and go on. */
    static final double STOP_COST = 20;

    private static final double COPY_COST = 0.04;
    private static final double RANGES_COST = 0.12;
    private static final double KEYS_COST = 0.07;
    private static final double KEY_COST = 0.03;

    private static final int MAX_KEYS = 16;

    /** A key of more places would not leave the sign of a char clear. */
    private static final int MAX_PLACES = 3;

    private static final VectorScanPlan NONE = new VectorScanPlan(List.of(), Kind.RANGES, List.of(), Double.MAX_VALUE);

    /** Passes a char if, with a bit set, it is in a range. */
    private record Probe(int bit, int least, int count, double share) {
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

    /** With ranges for all the buckets together, or with keys that tell them apart. */
    static VectorScanPlan best(List<List<CodePointSet>> buckets) {
        int length = buckets.get(0).size();
        List<Probe> probes = IntStream.range(0, length)
                .mapToObj(place -> Probe.of(PrefilterWindow.charsAt(buckets, place)))
                .toList();
        VectorScanPlan ranges = bestPlaces(length, places -> byRanges(probes, places));
        VectorScanPlan keys = buckets.size() == 1 ? NONE : bestPlaces(length, places -> byKeys(buckets, places));
        return keys.cost < ranges.cost ? keys : ranges;
    }

    /**
     * Adds the place that helps most, and of equal ones the last, since a near miss tends to start well. It takes two at
     * least, since one char can be far more common than we guess.
     */
    private static VectorScanPlan bestPlaces(int length, Function<List<Integer>, VectorScanPlan> scanOf) {
        VectorScanPlan best = NONE;
        for (int count = 1; count <= MAX_PLACES; count++) {
            List<Integer> known = best.places;
            VectorScanPlan next = IntStream.range(0, length)
                    .mapToObj(back -> length - 1 - back)
                    .filter(place -> !known.contains(place))
                    .map(place -> scanOf.apply(
                            Stream.concat(known.stream(), Stream.of(place)).toList()))
                    .min(Comparator.comparingDouble(VectorScanPlan::cost))
                    .filter(scan -> !scan.equals(NONE))
                    .orElse(best);
            best = count <= 2 || next.cost < best.cost ? next : best;
        }
        return best;
    }

    private static VectorScanPlan byRanges(List<Probe> probes, List<Integer> places) {
        List<Integer> tests = places.stream()
                .map(probes::get)
                .flatMap(probe -> Stream.of(probe.bit, probe.least, probe.count))
                .toList();
        double marked = Frequencies.together(
                places.stream().mapToDouble(place -> probes.get(place).share).toArray());
        return of(places, Kind.RANGES, tests, RANGES_COST, marked);
    }

    private static VectorScanPlan byKeys(List<List<CodePointSet>> buckets, List<Integer> places) {
        Set<Integer> keys = new TreeSet<>();
        double marked = 0;
        for (List<CodePointSet> sets : buckets) {
            if (places.stream().anyMatch(place -> sets.get(place).size() > MAX_KEYS)) {
                return NONE;
            }
            keys.addAll(keysOf(places, sets));
            marked += Frequencies.together(places.stream()
                    .mapToDouble(place -> Frequencies.of(withSameKey(sets.get(place))))
                    .toArray());
        }
        return keys.size() > MAX_KEYS
                ? NONE
                : of(places, Kind.KEYS, List.copyOf(keys), KEYS_COST + keys.size() * KEY_COST, marked);
    }

    private static List<Integer> keysOf(List<Integer> places, List<CodePointSet> sets) {
        List<Integer> keys = List.of(0);
        for (int place : places) {
            List<Integer> parts = keyParts(sets.get(place));
            keys = keys.stream()
                    .flatMap(key -> parts.stream().map(part -> (key << Layout.KEY_BITS) | part))
                    .toList();
        }
        return keys;
    }

    private static List<Integer> keyParts(CodePointSet chars) {
        return IntStream.range(0, chars.rangeCount())
                .flatMap(range -> IntStream.rangeClosed(chars.first(range), chars.last(range)))
                .mapToObj(c -> c % (1 << Layout.KEY_BITS))
                .distinct()
                .toList();
    }

    /** Adds the ASCII chars that a key takes for those of a set. */
    private static CodePointSet withSameKey(CodePointSet chars) {
        CodePointSet.Builder all = new CodePointSet.Builder();
        all.add(chars);
        for (int part : keyParts(chars)) {
            for (int c = part; c <= Byte.MAX_VALUE; c += 1 << Layout.KEY_BITS) {
                all.add(CodePointSet.of(c));
            }
        }
        return all.build();
    }

    private static VectorScanPlan of(
            List<Integer> places, Kind kind, List<Integer> tests, double testCost, double marked) {
        return new VectorScanPlan(places, kind, tests, COPY_COST * places.size() + testCost + STOP_COST * marked);
    }
}
