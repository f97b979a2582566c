package dev.regexc.internal.search;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Outcome;
import java.util.concurrent.atomic.AtomicInteger;

/** Lends a pattern's boolean methods one {@link Search}, to one thread at a time, so that they allocate nothing. */
final class SpareSearch {
    /** After a longer text, a backtracker's memo should not stay in memory. */
    private static final int MAX_KEPT_LENGTH = 1 << 14;

    private final Engines engines;

    /** 1 while a thread has the spare. The other atomic classes would make a first match load method handles. */
    private final AtomicInteger lent = new AtomicInteger();

    private @Nullable Search spare;

    SpareSearch(Engines engines) {
        this.engines = engines;
    }

    /** Answers the question of the DFA that a field of the header names. */
    boolean test(int job, CharSequence text) {
        if (lent.get() != 0 || !lent.compareAndSet(0, 1)) {
            return test(new Search(engines, text, /* wantsGroups= */ false), job);
        }
        Search search = spare == null ? new Search(engines, "", /* wantsGroups= */ false) : spare;
        try {
            search.reset(text, 0, text.length());
            return test(search, job);
        } finally {
            spare = search.input.end <= MAX_KEPT_LENGTH || !search.hasBacktracked() ? search : null;
            search.reset("", 0, 0);
            lent.lazySet(0);
        }
    }

    private static boolean test(Search search, int job) {
        return (job == Layout.SEARCH_DFA ? search.find() : search.matchAtBegin(job == Layout.WHOLE_DFA))
                == Outcome.MATCH;
    }
}
