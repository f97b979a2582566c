package dev.regexc.processor.plan;

import dev.regexc.internal.table.Codes;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A few chars in a row, and how to look for them. All costs are estimates, in nanoseconds for a char of ordinary text.
 *
 * @param buckets alternatives, each with a set of chars for each place
 * @param gram how many chars a stride reads before its first test
 * @param rarePlace a place that allows one char only, if that is rare enough for {@code indexOf}
 * @param probes the tests of a vectorised scan, if that pays
 * @param frequency how often it occurs
 */
public record Needle(
        List<List<CodePointSet>> buckets,
        int gram,
        OptionalInt rarePlace,
        List<Probe> probes,
        double frequency,
        double cost) {
    static final Needle EMPTY = new Needle(List.of(), 0, OptionalInt.empty(), List.of(), 0, 0);

    private static final int MAX_GRAM = 4;

    /** The chars of a text are far from independent, so each further one narrows a search only so much. */
    private static final double LEAST_NARROWING = 0.2;

    private static final double STOP_COST = 15;
    private static final double INDEX_OF_COST = 0.03;
    private static final double SCAN_COST = 0.14;

    /** Passes a char at a place if, with a bit set, it is in a range. */
    public record Probe(int place, int bit, int least, int count, double share) {
        private static final int CASE_BIT = 0x20;
        private static final int MAX_COUNT = 0x8000;

        static Probe of(int place, CodePointSet chars, int bit) {
            if (chars.isEmpty()) {
                return new Probe(place, 0, 0, 0, 0);
            }
            int least = Character.MAX_VALUE;
            int most = 0;
            for (int range = 0; range < chars.rangeCount(); range++) {
                for (int i = 0; i <= Math.min(2 * bit, chars.last(range) - chars.first(range)); i++) {
                    least = Math.min(least, (chars.first(range) + i) | bit);
                    most = Math.max(most, (chars.last(range) - i) | bit);
                }
            }
            CodePointSet passed = CodePointSet.range(least, most)
                    .union(CodePointSet.range(Math.max(0, least - bit), Math.max(0, most - bit)));
            boolean fits = most - least < MAX_COUNT;
            return new Probe(place, bit, least, most - least + 1, fits ? Frequencies.of(passed) : 1);
        }

        static Probe of(int place, CodePointSet chars) {
            Probe plain = of(place, chars, 0);
            Probe folded = of(place, chars, CASE_BIT);
            return folded.share < plain.share ? folded : plain;
        }
    }

    public int length() {
        return buckets.isEmpty() ? 0 : buckets.get(0).size();
    }

    /** What any bucket allows at a place. */
    public CodePointSet charsAt(int place) {
        return charsAt(buckets, place);
    }

    private static CodePointSet charsAt(List<List<CodePointSet>> buckets, int place) {
        return buckets.stream().map(sets -> sets.get(place)).reduce(CodePointSet.EMPTY, CodePointSet::union);
    }

    static Needle of(List<List<CodePointSet>> buckets) {
        int length = buckets.get(0).size();
        double[] fits = new double[length + 1];
        double frequency = 0;
        for (List<CodePointSet> sets : buckets) {
            double[] shares = sets.stream().mapToDouble(Frequencies::of).toArray();
            addChancesToFit(sets, shares, fits);
            frequency += together(shares);
        }
        int gram = IntStream.rangeClosed(1, Math.min(length, MAX_GRAM))
                .boxed()
                .min(Comparator.comparingDouble(each -> strideCost(fits, each)))
                .orElseThrow();
        double stride = strideCost(fits, gram);

        List<Probe> ranked = IntStream.range(0, length)
                .mapToObj(place -> Probe.of(place, charsAt(buckets, place)))
                .filter(probe -> probe.share < 1)
                .sorted(Comparator.comparingDouble(Probe::share))
                .toList();
        List<Probe> probes = new ArrayList<>(ranked.subList(0, Math.min(Codes.PROBES, ranked.size())));
        double scan = SCAN_COST
                + STOP_COST * together(probes.stream().mapToDouble(Probe::share).toArray());
        while (!probes.isEmpty() && probes.size() < Codes.PROBES) {
            probes.add(probes.get(0));
        }
        double best = Math.min(stride, scan);

        OptionalInt rarePlace = OptionalInt.empty();
        for (Probe probe : ranked) {
            if (rarePlace.isEmpty() && probe.count == 1 && probe.bit == 0 && probe.share * STOP_COST < 2 * best) {
                rarePlace = OptionalInt.of(probe.place);
                best = Math.min(best, INDEX_OF_COST + probe.share * STOP_COST);
            }
        }
        // Short texts take the stride whatever else there is.
        double cost = 0.95 * best + 0.05 * stride;
        return new Needle(buckets, gram, rarePlace, scan < stride ? List.copyOf(probes) : List.of(), frequency, cost);
    }

    /** The chance that each of some tests passes. */
    private static double together(double[] shares) {
        double[] sorted = shares.clone();
        Arrays.sort(sorted);
        double chance = 1;
        for (int i = 0; i < sorted.length; i++) {
            chance *= i == 0 ? sorted[i] : Math.min(Math.max(sorted[i], LEAST_NARROWING), 2 * sorted[i] + 0.02);
        }
        return chance;
    }

    /** Adds, for each k, the chance that k chars of text fit somewhere in a bucket. A repeated stretch counts once. */
    private static void addChancesToFit(List<CodePointSet> sets, double[] shares, double[] fits) {
        for (int start = 0; start < shares.length; start++) {
            double chance = 1;
            boolean repeated = start > 0;
            for (int place = start; place < shares.length; place++) {
                chance *= shares[place];
                repeated = repeated && sets.get(place).equals(sets.get(place - 1));
                int k = place - start + 1;
                fits[k] = repeated ? fits[k] : 1 - (1 - fits[k]) * (1 - chance);
            }
        }
    }

    private static double strideCost(double[] fits, int gram) {
        int length = fits.length - 1;
        double furtherReads = 0;
        for (int k = gram; k < length; k++) {
            furtherReads += fits[k];
        }
        double mispredictions = fits[gram] + Math.min(fits[gram], 1 - fits[gram]);
        double window = 0.4 + 0.3 * (gram + furtherReads) + 6 * mispredictions;
        return window / (length - gram + 1 - furtherReads);
    }

    String description() {
        StringBuilder literal = new StringBuilder();
        for (int place = 0; place < length() && charsAt(place).size() == 1; place++) {
            literal.append((char) charsAt(place).first(0));
        }
        if (literal.length() == length()) {
            return "\"" + literal + "\"";
        }
        return length() == 1 ? "one of a few chars" : length() + " chars in a row that seldom stand so in a text";
    }
}
