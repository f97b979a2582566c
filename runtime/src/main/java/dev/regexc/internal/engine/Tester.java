package dev.regexc.internal.engine;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
import java.util.concurrent.atomic.AtomicInteger;

/** Answers a pattern's boolean methods with a {@link Search}. It lends one to a thread at a time, to allocate nothing. */
final class Tester {
    /** After a longer text, a backtracker's memo should not stay in memory. */
    private static final int MAX_KEPT_LENGTH = 1 << 14;

    private final Strategy strategy;

    /** 1 while a thread has the spare. The other atomic classes would make a first match load method handles. */
    private final AtomicInteger lent = new AtomicInteger();

    @Nullable
    private Search spare;

    Tester(Strategy strategy) {
        this.strategy = strategy;
    }

    /** Does the job of a table. */
    boolean test(int job, CharSequence text) {
        if (lent.get() != 0 || !lent.compareAndSet(0, 1)) {
            return test(strategy.newSearch(), job, text);
        }
        Search search = spare == null ? strategy.newSearch() : spare;
        try {
            return test(search, job, text);
        } finally {
            spare = search.end <= MAX_KEPT_LENGTH || !search.hasBacktracked() ? search : null;
            search.reset("", 0, 0);
            lent.lazySet(0);
        }
    }

    private static boolean test(Search search, int job, CharSequence text) {
        search.wantsGroups = false;
        search.reset(text, 0, text.length());
        int outcome = job == Codes.SEARCH_TABLE
                ? search.find()
                : job == Codes.WHOLE_TABLE ? search.matches() : search.lookingAt();
        return outcome == Input.MATCH;
    }
}
