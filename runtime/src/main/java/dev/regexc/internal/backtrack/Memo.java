package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a backtracker has learned about a text, for each instruction at which paths can meet (Davis, Servant and Lee).
 * It takes memory only for the instructions and the stretches of text that were visited. Paths cross most instructions
 * in one sweep, so each keeps just its last two pages, until it has had to make the others several times over.
 */
final class Memo {
    /** A page has two bits for each of so many positions: whether it was tried, and whether that led to the end. */
    private static final int PAGE = 1024;

    private static final int WORDS = PAGE / Long.SIZE;

    /** How often a row may make its pages before it keeps them. */
    private static final int SWEEPS = 2;

    /** No instruction that has a row is shorter. */
    private static final int INSTRUCTION_SIZE = 6;

    /** About what a hash map takes for an entry with an array. */
    private static final int ENTRY_BYTES = 72;

    /** What is known about one instruction. */
    final class Row {
        /** For a run: how far its required and its optional part reached last time. */
        final Stretch required = new Stretch();

        final Stretch optional = new Stretch();

        /** For a run: what follows it fails from the first of these positions to the second, except inside pairs. */
        int failedFrom;

        int failedTo = -1;

        private long[][] pages = {};

        /** How many pages it has made, and the last two. */
        private int made;

        private int older;
        private int newer;
        private @Nullable Map<Integer, int[]> groups;

        /** Whether a path has been here. It failed, unless {@link #finished}. */
        boolean tried(int at) {
            return isSet(at, 0);
        }

        /** Whether a path from here reached the end of a lookaround. */
        boolean finished(int at) {
            return isSet(at, WORDS);
        }

        /** The slots that such a path set, with -1 for the others. */
        int @Nullable [] groupsFrom(int at) {
            return groups == null ? null : groups.get(at);
        }

        void markTried(int at) {
            page(at)[wordOf(at)] |= 1L << at;
            furthest = Math.max(furthest, at);
        }

        void markFinished(int at, int @Nullable [] slots) {
            markTried(at);
            page(at)[WORDS + wordOf(at)] |= 1L << at;
            if (slots != null) {
                groups = groups == null ? new HashMap<>() : groups;
                groups.put(at, slots);
                trail.reserve(ENTRY_BYTES + Integer.BYTES * slots.length);
            }
        }

        void unmark(int at) {
            if (tried(at)) {
                page(at)[wordOf(at)] &= ~(1L << at);
                page(at)[WORDS + wordOf(at)] &= ~(1L << at);
            }
        }

        boolean hasFailed(int at) {
            return at >= failedFrom && at <= failedTo;
        }

        void addFailed(int from, int to) {
            if (from <= to) {
                boolean touches = from <= failedTo + 1 && to + 1 >= failedFrom && failedFrom <= failedTo;
                failedFrom = touches ? Math.min(from, failedFrom) : from;
                failedTo = touches ? Math.max(to, failedTo) : to;
            }
        }

        private boolean isSet(int at, int half) {
            int page = at / PAGE - firstPage;
            return page < pages.length && pages[page] != null && (pages[page][half + wordOf(at)] & (1L << at)) != 0;
        }

        private long[] page(int at) {
            int page = at / PAGE - firstPage;
            if (page >= pages.length) {
                pages = Arrays.copyOf(pages, page + 1 + page / 2);
            }
            if (pages[page] == null) {
                if (++made > 2 && made <= SWEEPS * pages.length) {
                    pages[older] = null;
                } else {
                    trail.reserve(2 * WORDS * Long.BYTES);
                }
                older = newer;
                newer = page;
                pages[page] = new long[2 * WORDS];
            }
            return pages[page];
        }
    }

    /** No path has read beyond this position. */
    int furthest;

    private final Trail trail;
    private final Row[] rows;
    private final List<Row> used = new ArrayList<>();
    private final int firstPage;

    /** @param first no position before this one may be asked about */
    Memo(Program program, Trail trail, int first) {
        this.trail = trail;
        firstPage = first / PAGE;
        furthest = first;
        rows = new Row[2 * (program.code.length / INSTRUCTION_SIZE + 1)];
    }

    private static int wordOf(int at) {
        return (at % PAGE) / Long.SIZE;
    }

    /** An instruction has a second row for use under a negation, where {@link Backtracker#couldMatch} guesses otherwise. */
    Row row(int pc) {
        int index = pc / INSTRUCTION_SIZE * 2 + trail.negations;
        if (rows[index] == null) {
            rows[index] = new Row();
            used.add(rows[index]);
        }
        return rows[index];
    }

    /** Forgets the positions from one to another. */
    void forget(int first, int last) {
        for (Row row : used) {
            for (int at = Math.max(first, firstPage * PAGE); at <= Math.min(last, furthest); at++) {
                row.unmark(at);
            }
            row.failedFrom = Math.max(row.failedFrom, last + 1);
        }
    }
}
