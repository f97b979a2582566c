package dev.regexc.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Matches from the NFA, for what the tables do not cover. A lazy DFA finds out whether there is a match and roughly
 * where, and only then does an {@link NfaMatcher} look for the path. It is safe to share between threads: each call
 * borrows a cache from a small pool.
 */
public final class Fallback {
    private static final int POOL_SIZE = 8;

    /** After a longer text, a pooled matcher is replaced, so that its memos do not stay in memory. */
    private static final int MAX_POOLED_LENGTH = 1 << 16;

    private final class Scratch {
        final LazyDfa dfa = new LazyDfa(nfa);
        final int[] groups = new int[nfa.slots];
        NfaMatcher matcher = newMatcher(new Input());
    }

    private final Nfa nfa;
    private final Prefilter prefilter;
    private final AtomicReferenceArray<Scratch> pool = new AtomicReferenceArray<>(POOL_SIZE);

    public Fallback(Nfa nfa, Prefilter prefilter) {
        this.nfa = nfa;
        this.prefilter = prefilter;
    }

    public NfaMatcher newMatcher(Input input) {
        return new NfaMatcher(nfa, input);
    }

    /** Whether a text has a match. */
    public boolean test(CharSequence text, Extent extent) {
        Scratch scratch = borrow();
        NfaMatcher matcher = scratch.matcher;
        matcher.input.text = text;
        matcher.input.end = text.length();
        matcher.forget();
        long stop = scan(scratch.dfa, matcher, extent, 0);
        boolean found = Stop.outcome(stop) == LazyDfa.UNSURE
                ? matcher.search(Stop.index(stop), prefilter, true, scratch.groups)
                : Stop.outcome(stop) == LazyDfa.MATCH;
        matcher.input.text = "";
        boolean filledMemos = nfa.lookarounds.length > 0 || Stop.outcome(stop) == LazyDfa.UNSURE;
        if (filledMemos && matcher.input.end > MAX_POOLED_LENGTH) {
            scratch.matcher = newMatcher(matcher.input);
        }
        giveBack(scratch);
        return found;
    }

    /** Whether a matcher's input matches from an index to its end. */
    public boolean testWhole(NfaMatcher matcher, int from) {
        Scratch scratch = borrow();
        long stop = scan(scratch.dfa, matcher, Extent.WHOLE, from);
        giveBack(scratch);
        return Stop.outcome(stop) == LazyDfa.MATCH;
    }

    /** Finds the first match from an index, and fills in its groups. A simulation first would only add to the cost. */
    public boolean find(NfaMatcher matcher, Extent extent, int from, int[] groups) {
        Scratch scratch = borrow();
        boolean resting = scratch.dfa.isResting();
        long stop = resting ? Stop.of(LazyDfa.UNSURE, from) : scan(scratch.dfa, matcher, extent, from);
        boolean found = Stop.outcome(stop) != LazyDfa.NO_MATCH
                && (extent.searches()
                        ? matcher.search(Stop.index(stop), prefilter, extent == Extent.SEARCH_INSIDE_PAIRS, groups)
                        : matcher.matchPrefix(from, groups));
        if (resting) {
            scratch.dfa.rest(1 + (found ? groups[1] : matcher.input.end) - from);
        }
        giveBack(scratch);
        return found;
    }

    private long scan(LazyDfa dfa, NfaMatcher matcher, Extent extent, int from) {
        matcher.prepare(from);
        if (!extent.searches()) {
            return dfa.scan(matcher, extent, from, Integer.MAX_VALUE);
        }
        int at = from;
        for (int stops = 0; ; stops++) {
            long candidate = prefilter.next(matcher.input.text, at, matcher.input.end);
            if (candidate == Prefilter.NONE) {
                return Stop.of(LazyDfa.NO_MATCH, at);
            }
            at = Prefilter.start(candidate);
            matcher.slideTo(at);
            long stop = dfa.scan(matcher, extent, at, Prefilter.pause(candidate, from, stops));
            if (Stop.outcome(stop) != LazyDfa.PAUSED) {
                return stop;
            }
            at = Stop.index(stop);
        }
    }

    private Scratch borrow() {
        for (int i = 0, home = home(); i < POOL_SIZE; i++) {
            int slot = (home + i) % POOL_SIZE;
            Scratch scratch = pool.get(slot);
            if (scratch != null && pool.compareAndSet(slot, scratch, null)) {
                return scratch;
            }
        }
        return new Scratch();
    }

    /** A race may drop a cache, which costs only the time to fill another. */
    private void giveBack(Scratch scratch) {
        for (int i = 0, home = home(); i < POOL_SIZE; i++) {
            int slot = (home + i) % POOL_SIZE;
            if (pool.get(slot) == null) {
                pool.setRelease(slot, scratch);
                return;
            }
        }
    }

    private static int home() {
        return System.identityHashCode(Thread.currentThread()) & (POOL_SIZE - 1);
    }
}
