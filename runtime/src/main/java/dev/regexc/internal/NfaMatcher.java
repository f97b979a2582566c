package dev.regexc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Matches any pattern on one input, with groups. What it learns about the text it keeps from one call to the next, so a
 * whole series of searches takes linear time. It is for one thread.
 */
public final class NfaMatcher {
    /** The groups of a lookaround that has none. */
    static final int[] NO_GROUPS = {};

    final Nfa nfa;
    final Input input;

    /** The joins that have been tried. All of them failed, but for those in {@link #finished} and on the current path. */
    final Memo tried;

    /** The joins from which a lookahead was finished, and for some the groups that the rest of the path set. */
    final Memo finished;

    final Map<Long, int[]> finishedGroups = new HashMap<>();

    private final Anchors anchors;
    private final Lookbehind[] lookbehinds;

    private final Backtracker backtracker;

    /** One for each lookahead that is being tried inside the one before. */
    private final List<Backtracker> lookaheads = new ArrayList<>();

    private int depth;

    /** How far from {@code \G} its position can make a difference, or -1 if the pattern has none. */
    private final long previousEndReach;

    /** Whether positions before a search's start stay in the memos, as lookaheads inside lookbehinds need. */
    private final boolean keepsPast;

    /** The memos hold for searches from this index on. */
    private int validFrom = Integer.MAX_VALUE;

    public NfaMatcher(Nfa nfa, Input input) {
        this.nfa = nfa;
        this.input = input;
        tried = new Memo(nfa.joinCount);
        finished = new Memo(nfa.joinCount);
        anchors = new Anchors(nfa, input);
        lookbehinds = new Lookbehind[nfa.lookarounds.length];
        long reach = 0;
        boolean aheadInBehind = false;
        for (Nfa.Lookaround look : nfa.lookarounds) {
            reach += look.maxLength() == Integer.MAX_VALUE ? 0 : look.maxLength();
            aheadInBehind |= !look.behind() && (look.scope() & Input.IN_LOOKBEHIND) != 0;
        }
        boolean usesPreviousEnd = false;
        for (Nfa.Assertion assertion : nfa.assertions) {
            usesPreviousEnd |= assertion.kind() == Anchors.PREVIOUS_MATCH_END;
        }
        previousEndReach = usesPreviousEnd ? reach : -1;
        keepsPast = aheadInBehind;
        backtracker = new Backtracker(this, false);
    }

    /** Must be called when the text or its bounds change. */
    public void forget() {
        validFrom = Integer.MAX_VALUE;
    }

    /** Whether the input matches from an index to its end. If so, fills in the groups. */
    public boolean matchWhole(int from, int[] groups) {
        forget();
        prepare(from);
        boolean found = attempt(from, true, groups);
        forget();
        return found;
    }

    /** Whether a match starts at an index. If so, fills in the groups. */
    public boolean matchPrefix(int from, int[] groups) {
        prepare(from);
        return attempt(from, false, groups);
    }

    /** Whether a match starts at or after an index. If so, fills in the groups. */
    boolean search(int from, Prefilter prefilter, boolean insidePairs, int[] groups) {
        prepare(from);
        long firsts = nfa.firsts[nfa.start];
        for (int start = from, stops = 0; start < input.end; stops++) {
            long candidate = prefilter.next(input.text, start, input.end);
            if (candidate == Prefilter.NONE) {
                return false;
            }
            int last = Math.min(input.end - 1, Prefilter.pause(candidate, from, stops));
            for (start = Prefilter.start(candidate); start <= last; ) {
                int c = Utf16.at(input.text, start, input.end);
                if ((firsts & (1L << nfa.classes.of(c))) != 0 && attempt(start, false, groups)) {
                    return true;
                }
                start += insidePairs ? 1 : Character.charCount(c);
            }
        }
        return attempt(input.end, false, groups);
    }

    /** Drops what does not hold for a search from an index. */
    void prepare(int from) {
        if (from < validFrom || input.previousEnd > from) {
            tried.restartAt(keepsPast ? 0 : from);
            finished.restartAt(keepsPast ? 0 : from);
            finishedGroups.clear();
            anchors.clear();
            depth = 0;
            clearLookbehinds(true);
        } else if (previousEndReach >= 0) {
            forget((int) Math.max(0, input.previousEnd - previousEndReach), input.previousEnd + previousEndReach);
            clearLookbehinds(false);
        }
        validFrom = Math.max(from, input.previousEnd);
    }

    private void clearLookbehinds(boolean unboundedToo) {
        for (Lookbehind lookbehind : lookbehinds) {
            if (lookbehind != null && (unboundedToo || lookbehind.isBounded())) {
                lookbehind.clear();
            }
        }
    }

    private void forget(int first, long last) {
        tried.removeAll(first, last);
        finished.removeAll(first, last);
    }

    /** Gives up what is known about the text before an index. */
    void slideTo(int start) {
        if (!keepsPast) {
            tried.slideTo(start);
            finished.slideTo(start);
        }
        validFrom = Math.max(validFrom, start);
    }

    private boolean attempt(int start, boolean whole, int[] groups) {
        slideTo(start);
        int[] found = backtracker.run(nfa.start, start, 0, whole, true);
        if (found == null) {
            return false;
        }
        System.arraycopy(found, 0, groups, 0, nfa.slots);
        // The next search may start where this match ends, and the joins on its path did not fail.
        validFrom = Math.max(validFrom, found[1]);
        forget(found[1], found[1]);
        return true;
    }

    /**
     * Tests a state that is an assertion or a lookaround.
     *
     * @return null if it fails; else the slots that it sets, with -1 for the others, good until the next test
     */
    @Nullable
    int[] test(int state, int at, int scope) {
        int arg = nfa.args[state];
        if (nfa.kinds[state] == Nfa.ASSERT) {
            return anchors.holds(nfa.assertions[arg], at, scope) ? NO_GROUPS : null;
        }
        int[] groups = look(arg, at);
        if (nfa.kinds[state] == Nfa.LOOK) {
            return groups;
        }
        return groups == null ? NO_GROUPS : null;
    }

    @Nullable
    private int[] look(int id, int at) {
        Nfa.Lookaround body = nfa.lookarounds[id];
        if (!body.behind()) {
            if (depth == lookaheads.size()) {
                lookaheads.add(new Backtracker(this, true));
            }
            int[] groups = lookaheads.get(depth++).run(body.start(), at, body.scope(), false, body.captures());
            depth--;
            return groups;
        }
        if (lookbehinds[id] == null) {
            lookbehinds[id] = new Lookbehind(this, body);
        }
        return lookbehinds[id].endingAt(at);
    }

    int[] unsetGroups() {
        int[] groups = new int[nfa.slots];
        Arrays.fill(groups, -1);
        return groups;
    }
}
