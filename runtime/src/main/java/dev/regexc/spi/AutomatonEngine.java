package dev.regexc.spi;

import dev.regexc.internal.Extent;
import dev.regexc.internal.Fallback;
import dev.regexc.internal.Nfa;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.Prefilter;
import dev.regexc.internal.Stop;
import dev.regexc.internal.Utf16;

/** A pattern's DFAs, and the NFA behind them. */
final class AutomatonEngine extends Engine {
    /** Matches with gaps shorter than this are found sooner without a prefilter. */
    static final int DENSE = 16;

    @Nullable
    final Dfa whole;

    @Nullable
    final Dfa wholeGroups;

    @Nullable
    final Dfa prefix;

    @Nullable
    final Dfa search;

    /** What a search comes down to for this pattern, and the DFA for that. */
    final Extent searchExtent;

    @Nullable
    final Dfa finder;

    final Prefilter prefilter;
    final int registerCount;
    private final int traits;
    private final Alphabet alphabet;
    private final String packedNfa;

    /** Most patterns never need these. Their fields are final, so threads may race to set them. */
    @Nullable
    private Fallback fallback;

    @Nullable
    private Batcher batcher;

    AutomatonEngine(
            int traits,
            Alphabet alphabet,
            String nfa,
            String prefilter,
            @Nullable Dfa whole,
            @Nullable Dfa wholeGroups,
            @Nullable Dfa prefix,
            @Nullable Dfa search) {
        this.traits = traits;
        this.alphabet = alphabet;
        this.packedNfa = nfa;
        this.prefilter = Prefilter.of(alphabet.classes, Tables.unpack(prefilter));
        this.whole = whole;
        this.wholeGroups = wholeGroups;
        this.prefix = prefix;
        this.search = search;
        searchExtent = has(ANCHORED) ? Extent.PREFIX : has(INSIDE_PAIRS) ? Extent.SEARCH_INSIDE_PAIRS : Extent.SEARCH;
        finder = has(ANCHORED) ? prefix : search;
        registerCount = Math.max(registers(wholeGroups), Math.max(registers(prefix), registers(search)));
    }

    private static int registers(@Nullable Dfa dfa) {
        return dfa == null ? 0 : dfa.registerCount;
    }

    boolean has(int trait) {
        return (traits & trait) != 0;
    }

    Batcher batcher(Dfa search) {
        Batcher known = batcher;
        if (known == null) {
            known = new Batcher(search);
            batcher = known;
        }
        return known;
    }

    Fallback fallback() {
        Fallback known = fallback;
        if (known == null) {
            known = new Fallback(new Nfa(alphabet.classes, Tables.unpack(packedNfa)), prefilter);
            fallback = known;
        }
        return known;
    }

    @Override
    boolean test(CharSequence text, Extent asked) {
        Extent extent = asked == Extent.SEARCH ? searchExtent : asked;
        Dfa dfa = extent == Extent.WHOLE ? whole : extent == Extent.PREFIX ? prefix : search;
        if (dfa != null) {
            int end = text.length();
            int state = Stop.outcome(
                    dfa == search ? search(dfa, text, 0, 0, end, false, null) : match(dfa, text, 0, 0, end, null));
            if (state != Dfa.QUIT) {
                return state == dfa.accept;
            }
        }
        return fallback().test(text, extent);
    }

    /** Runs a DFA from an index until it knows the answer. */
    private static long match(Dfa dfa, CharSequence text, int begin, int from, int end, @Nullable int[] registers) {
        return dfa.scan(text, dfa.start(text, begin, from), from, Dfa.NO_PAUSE, end, registers);
    }

    /**
     * Runs the search DFA over the stretches that the prefilter cannot rule out.
     *
     * @param dense whether to let the DFA try the first few chars alone
     */
    long search(Dfa dfa, CharSequence text, int begin, int from, int end, boolean dense, @Nullable int[] registers) {
        if (!prefilter.skips() || end - from < DENSE) {
            return match(dfa, text, begin, from, end, registers);
        }
        int at = from;
        for (int stops = 0; ; stops++) {
            long candidate = dense && stops == 0
                    ? Prefilter.candidate(at, at + Math.min(4 * DENSE, end - at))
                    : prefilter.next(text, at, end);
            if (candidate == Prefilter.NONE) {
                return Stop.of(dfa.dead, end);
            }
            at = Prefilter.start(candidate);
            int pause = Prefilter.pause(candidate, from, stops);
            long stop = dfa.scan(text, dfa.start(text, begin, at), at, pause, end, registers);
            if (Stop.outcome(stop) < dfa.firstLive) {
                return stop;
            }
            at = Stop.index(stop);
            if (Utf16.splitsPair(text, at) && at < end) {
                // The DFA has read the pair by its first half. Only the column for the second can still make it quit.
                if (has(INSIDE_PAIRS)) {
                    return Stop.of(Dfa.QUIT, at);
                }
                at++;
            }
        }
    }

    @Override
    Cursor cursor(CompiledMatcher matcher) {
        return new AutomatonCursor(matcher, this);
    }
}
