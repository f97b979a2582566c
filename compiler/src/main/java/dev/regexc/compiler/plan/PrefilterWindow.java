package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A few chars in a row, and how to look for them. All costs are estimates, in nanoseconds for a char of ordinary text.
 *
 * @param buckets alternatives, each with a set of chars for each place
 * @param gram how many chars the skip loop reads before its first test
 * @param rarePlace a place that allows one char only, if that is rare enough for {@code indexOf}
 * @param scan the tests of a vectorised scan, if that pays
 * @param frequency how often it occurs
 */
public record PrefilterWindow(
        List<List<CodePointSet>> buckets,
        int gram,
        OptionalInt rarePlace,
        Optional<VectorScanPlan> scan,
        double frequency,
        double cost) {
    static final PrefilterWindow EMPTY = new PrefilterWindow(List.of(), 0, OptionalInt.empty(), Optional.empty(), 0, 0);

    private static final int MAX_GRAM = 4;

    private static final double INDEX_OF_COST = 0.03;

    public int length() {
        return buckets.isEmpty() ? 0 : buckets.get(0).size();
    }

    /** What any bucket allows at a place. */
    public CodePointSet charsAt(int place) {
        return charsAt(buckets, place);
    }

    static CodePointSet charsAt(List<List<CodePointSet>> buckets, int place) {
        return buckets.stream().map(sets -> sets.get(place)).reduce(CodePointSet.EMPTY, CodePointSet::union);
    }

    static PrefilterWindow of(List<List<CodePointSet>> buckets) {
        int length = buckets.get(0).size();
        double[] fits = new double[length + 1];
        double frequency = 0;
        for (List<CodePointSet> sets : buckets) {
            double[] shares = sets.stream().mapToDouble(Frequencies::of).toArray();
            addChancesToFit(sets, shares, fits);
            frequency += Frequencies.together(shares);
        }
        int gram = IntStream.rangeClosed(1, Math.min(length, MAX_GRAM))
                .boxed()
                .min(Comparator.comparingDouble(each -> skipCost(fits, each)))
                .orElseThrow();
        double skip = skipCost(fits, gram);

        VectorScanPlan scan = VectorScanPlan.best(buckets);
        double best = Math.min(skip, scan.cost());
        OptionalInt rarePlace = IntStream.range(0, length)
                .filter(place -> charsAt(buckets, place).size() == 1)
                .boxed()
                .min(Comparator.comparingDouble(place -> indexOfCost(charsAt(buckets, place))))
                .filter(place -> indexOfCost(charsAt(buckets, place)) < 2 * Math.min(skip, scan.cost()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        if (rarePlace.isPresent()) {
            best = Math.min(best, indexOfCost(charsAt(buckets, rarePlace.getAsInt())));
        }
        // Short texts take the skip loop whatever else there is.
        double cost = 0.95 * best + 0.05 * skip;
        // In doubt the skip loop is preferred, since it copies nothing.
        return new PrefilterWindow(
                buckets, gram, rarePlace, Optional.of(scan).filter(p -> p.cost() < 0.85 * skip), frequency, cost);
    }

    private static double indexOfCost(CodePointSet one) {
        return INDEX_OF_COST + Frequencies.of(one) * VectorScanPlan.STOP_COST;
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

    private static double skipCost(double[] fits, int gram) {
        int length = fits.length - 1;
        double furtherReads = 0;
        for (int k = gram; k < length; k++) {
            furtherReads += fits[k];
        }
        double mispredictions = fits[gram] + Math.min(fits[gram], 1 - fits[gram]);
        double window = 1 + 0.45 * (gram + furtherReads) + 10 * mispredictions;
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
        return length() == 1 ? "one of a few chars" : "an uncommon sequence of " + length() + " chars";
    }
}
