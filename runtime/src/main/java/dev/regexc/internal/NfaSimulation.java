package dev.regexc.internal;

/** Thompson's simulation: it moves all threads on by one character at a time, and needs no cache. */
final class NfaSimulation {
    private final Nfa nfa;
    private Threads threads;
    private Threads spare;

    NfaSimulation(Nfa nfa) {
        this.nfa = nfa;
        threads = new Threads(nfa);
        spare = new Threads(nfa);
    }

    /** Goes on where {@link LazyDfa#scan} left off, with the same results. */
    long scan(NfaMatcher matcher, Extent extent, int[] states, int from, int lastIdle, int pause) {
        Input input = matcher.input;
        int idleAt = lastIdle;
        threads.clear();
        for (int state : states) {
            threads.add(state, NfaMatcher.NO_GROUPS, matcher, from, 0);
        }
        for (int at = from; ; ) {
            if (threads.hasMatched() && (extent != Extent.WHOLE || at == input.end)) {
                return Stop.of(LazyDfa.MATCH, idleAt);
            }
            if (at == input.end || (threads.size() == 0 && !extent.searches())) {
                return Stop.of(LazyDfa.NO_MATCH, at);
            }
            int c = Utf16.at(input.text, at, input.end);
            if (Character.isSupplementaryCodePoint(c) && extent == Extent.SEARCH_INSIDE_PAIRS) {
                return Stop.of(LazyDfa.UNSURE, idleAt);
            }
            at += Character.charCount(c);
            Threads earlier = threads;
            threads = spare;
            spare = earlier;
            threads.clear();
            threads.addAfter(earlier, nfa.classes.of(c), matcher, at, 0);
            if (extent.searches()) {
                idleAt = threads.size() == 0 ? at : idleAt;
                if (idleAt > pause) {
                    return Stop.of(LazyDfa.PAUSED, idleAt);
                }
                threads.add(nfa.start, NfaMatcher.NO_GROUPS, matcher, at, 0);
            }
        }
    }
}
