package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tests the last chars of a window over the text against what the first chars of a match can be, and jumps ahead when
 * they do not fit.
 *
 * @param sets what each char of the window can be, unless it is a surrogate
 * @param gram how many chars are read before the first test
 */
public record WindowFilter(List<CodePointSet> sets, int gram, double cost) implements Prefilter {
    private static final int MAX_LENGTH = Character.SIZE;
    private static final int MAX_GRAM = 4;

    static Optional<WindowFilter> best(Nfa nfa) {
        List<CodePointSet> sets = firstSets(nfa);
        double[] shares = sets.stream().mapToDouble(Frequencies::of).toArray();
        int[] kinds = sets.stream().mapToInt(sets::indexOf).toArray();
        List<WindowFilter> filters = new ArrayList<>();
        for (int length = 1; length <= sets.size(); length++) {
            double[] fits = chancesToFit(shares, kinds, length);
            for (int gram = 1; gram <= Math.min(length, MAX_GRAM); gram++) {
                filters.add(new WindowFilter(sets.subList(0, length), gram, cost(fits, gram)));
            }
        }
        return filters.stream().min(Comparator.comparingDouble(WindowFilter::cost));
    }

    /** What each char of a match can be, as far as the shortest one goes. Assertions are taken to hold. */
    private static List<CodePointSet> firstSets(Nfa nfa) {
        List<CodePointSet> sets = new ArrayList<>();
        BitSet here = nfa.closureOfStart(state -> true);
        BitSet inPair = new BitSet();
        while (sets.size() < MAX_LENGTH && !here.get(Nfa.MATCH)) {
            BitSet next = inPair;
            inPair = new BitSet();
            BitSet read = new BitSet();
            for (int id = here.nextSetBit(0); id >= 0; id = here.nextSetBit(id + 1)) {
                Nfa.State state = nfa.state(id);
                if (state.kind() == Nfa.Kind.CHARS) {
                    read.set(state.arg());
                    next.set(state.next());
                    if (Lengths.hasSupplementary(nfa.sets().get(state.arg()))) {
                        inPair.set(state.next());
                    }
                }
            }
            CodePointSet.Builder set = new CodePointSet.Builder();
            read.stream().forEach(index -> set.add(nfa.sets().get(index)));
            sets.add(set.build());
            here = nfa.closure(next, state -> true);
        }
        return sets;
    }

    /** For each k, the chance that k chars of text fit somewhere in the window. Equal stretches of it count once. */
    private static double[] chancesToFit(double[] shares, int[] kinds, int length) {
        double[] fits = new double[length + 1];
        fits[0] = 1;
        for (int k = 1; k <= length; k++) {
            Set<List<Integer>> seen = new HashSet<>();
            double missesAll = 1;
            for (int start = 0; start + k <= length; start++) {
                List<Integer> stretch = new ArrayList<>();
                double chance = 1;
                for (int i = start; i < start + k; i++) {
                    stretch.add(kinds[i]);
                    chance *= shares[i];
                }
                missesAll *= seen.add(stretch) ? 1 - chance : 1;
            }
            fits[k] = Math.min(fits[k - 1], 1 - missesAll);
        }
        return fits;
    }

    private static double cost(double[] fits, int gram) {
        int length = fits.length - 1;
        double furtherReads = 0;
        for (int k = gram; k < length; k++) {
            furtherReads += fits[k];
        }
        double mispredictions = fits[gram] + Math.min(fits[gram], 1 - fits[gram]);
        double window = 0.3 + 0.25 * (gram + furtherReads) + 6 * mispredictions + CANDIDATE_COST * fits[length];
        return window / (length - gram + 1 - furtherReads);
    }

    @Override
    public String explanation() {
        return sets.size() == 1
                ? "Few chars can start a match, so a search skips to the next of them."
                : "A match has at least %s chars, so a search tests the last %s of a window that long, and jumps ahead when they do not fit."
                        .formatted(sets.size(), gram);
    }
}
