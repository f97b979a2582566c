package dev.regexc.compiler.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the JDK's reads grow with the pumps of an attack.
 *
 * @param degree the power of polynomial growth, or 0 for exponential growth
 * @param pumps how many it takes for a billion reads
 */
record Growth(int degree, double pumps) {
    private static final double HANG = 1e9;
    private static final int MAX_LENGTH = 200_000;

    /** Between twice and three times as many pumps, the apparent degree of exponential growth rises by 1.7. */
    private static final double EXPONENTIAL_RISE = 1.35;

    private static final double MIN_DEGREE = 1.65;

    private record Count(int pumps, long reads) {
        double degreeSince(Count earlier) {
            return Math.log((double) reads / earlier.reads) / Math.log((double) pumps / earlier.pumps);
        }
    }

    /** Counts the reads at growing lengths, up to a limit. Nothing if they grow no faster than the text. */
    static Optional<Growth> measure(JdkProbe probe, Attack attack, long limit) {
        List<Count> counts = new ArrayList<>();
        for (int pumps = 1; attack.length(pumps) <= MAX_LENGTH; pumps += 1 + pumps / 3) {
            long reads = probe.reads(attack.text(pumps), limit);
            if (reads >= JdkProbe.OVERFLOWED) {
                break;
            }
            counts.add(new Count(pumps, Math.max(1, reads)));
        }
        return counts.size() < 3 ? Optional.empty() : fit(counts);
    }

    private static Optional<Growth> fit(List<Count> counts) {
        Count last = counts.get(counts.size() - 1);
        Count middle = near(counts, 2.0 * last.pumps / 3);
        Count first = near(counts, last.pumps / 3.0);
        double degree = last.degreeSince(middle);
        if (degree < MIN_DEGREE) {
            return Optional.empty();
        }
        double missing = Math.log(HANG / last.reads);
        if (degree > 4 && degree > EXPONENTIAL_RISE * middle.degreeSince(first)) {
            double perPump = Math.log((double) last.reads / middle.reads) / (last.pumps - middle.pumps);
            return Optional.of(new Growth(0, last.pumps + missing / perPump));
        }
        return Optional.of(new Growth((int) Math.round(degree), last.pumps * Math.exp(missing / Math.max(2, degree))));
    }

    /** The count with the most pumps that has no more than some. */
    private static Count near(List<Count> counts, double pumps) {
        return counts.stream().filter(count -> count.pumps <= pumps).reduce(counts.get(0), (earlier, later) -> later);
    }
}
