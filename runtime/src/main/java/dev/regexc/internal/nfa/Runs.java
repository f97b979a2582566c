package dev.regexc.internal.nfa;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/**
 * The part of the backtracker that runs loops over one set. A scan finds how far a loop can go, and one frame stands
 * for all the places where it may end. Those at which the rest has failed form an interval in the memo.
 */
abstract class Runs extends Trail {
    /** The offsets of a run's fields. */
    private static final int SET = 2;

    private static final int LEAST = 3;
    private static final int EXTRA = 4;
    private static final int FOLLOWERS = 5;
    private static final int FLAGS = 6;

    /** How many code points the last scan passed. */
    int taken;

    /** If the current attempt fails, so does each that starts before this index. */
    int nextStart;

    Runs(Program program, Input input, int[] groups) {
        super(program, input, groups);
    }

    /** Passes up to so many code points of a set, and returns the index after them. */
    final int scan(int set, int from, int most, int bound) {
        CharSequence text = input.text;
        int at = from;
        int pairs = 0;
        for (int limit = most < bound - from ? from + most : bound; ; ) {
            at = program.skipSmall(set, text, at, limit);
            if (at >= limit || Utf16.charAt(text, at) < Codes.BITMAP_CHARS) {
                break;
            }
            int codePoint = Utf16.at(text, at, end);
            if (!program.contains(set, codePoint)) {
                break;
            }
            at += Character.charCount(codePoint);
            if (Character.isSupplementaryCodePoint(codePoint)) {
                pairs++;
                limit = Math.min(limit, bound - 1) + 1;
            }
        }
        taken = at - from - pairs;
        return at;
    }

    private int reach(Stretch stretch, int set, int from, int most) {
        int reached = stretch.reach(this, set, from, most);
        if (memo != null) {
            memo.furthest = Math.max(memo.furthest, reached);
        }
        return reached;
    }

    /**
     * Starts a run, and returns where it ends first. This and {@link #takeMore} are each kept in one piece, too long for
     * the JIT compiler to inline. Otherwise it takes so long over the backtracker's loop that a program starts slower.
     */
    final int enter(int pc, int at, @Nullable Memo.Row row) {
        int set = code[pc + SET];
        int least = code[pc + LEAST];
        int flags = code[pc + FLAGS];
        int shortest = at;
        if (least > 0) {
            shortest = row == null ? scan(set, at, least, end) : reach(row.required, set, at, least);
            if (taken < least) {
                spend(shortest - at, shortest);
                if (shortest == end && input.open) {
                    return STARVED;
                }
                nextStart = (flags & Codes.LEADING) != 0 && at == start ? shortest : nextStart;
                return FAIL;
            }
        }
        int extra = code[pc + EXTRA];
        int longest = shortest;
        if ((flags & Codes.LAZY) == 0 && extra > 0) {
            // If its count cannot matter, a broad set needs no test for each char.
            boolean uncounted = extra > end - shortest;
            taken = 0;
            if (row != null) {
                longest = reach(row.optional, set, shortest, extra);
            } else if (uncounted && (flags & Codes.ANY) != 0) {
                longest = end;
            } else if ((flags & Codes.ANY) != 0 && hasNoPairs(shortest, shortest + extra)) {
                longest = shortest + extra;
                taken = extra;
            } else if (uncounted
                    && (flags & Codes.ALL_BUT_ONE) != 0
                    && input.text instanceof String text
                    && end == text.length()) {
                longest = text.indexOf(flags / (2 * Codes.ALL_BUT_ONE), shortest);
                longest = longest < 0 ? end : longest;
            } else {
                longest = scan(set, shortest, extra, end);
            }
            if (input.open && longest == end && taken < extra) {
                spend(longest - at, longest);
                return STARVED;
            }
            if ((flags & Codes.LEADING) != 0 && at == start && extra == Codes.UNBOUNDED) {
                nextStart = longest;
            }
        }
        if (row != null) {
            visit(row, pc, at);
        }
        if ((flags & Codes.POSSESSIVE) != 0) {
            return longest;
        }
        return (flags & Codes.LAZY) == 0
                ? giveBack(pc, shortest, longest, longest)
                : takeMore(pc, shortest, (int) Math.min((long) shortest + extra, Codes.UNBOUNDED), shortest, false);
    }

    /** A string of Latin-1 knows that without reading. */
    private boolean hasNoPairs(int from, int to) {
        return input.text instanceof String text
                && text.codePointCount(from, to) == to - from
                && !Utf16.splitsPair(text, to, end);
    }

    /** Notes the ends that had failed before one led to the end of a lookaround. */
    final void keepFailures(Memo.Row row, int pc, int shortest, int longest, int succeeded) {
        row.addFailed(isLazy(pc) ? shortest : succeeded + 1, isLazy(pc) ? succeeded - 1 : longest);
    }

    final boolean isLazy(int pc) {
        return (code[pc + FLAGS] & Codes.LAZY) != 0;
    }

    /** Returns the last end of a greedy run, from an index back, at which the rest may match. */
    final int giveBack(int pc, int shortest, int longest, int from) {
        Memo.Row row = memo == null ? null : memo.row(pc);
        CharSequence text = input.text;
        int followers = code[pc + FOLLOWERS];
        int at = from;
        for (; at >= shortest; at--) {
            if (row != null && row.hasFailed(at)) {
                at = row.failedFrom;
            } else if (at == end || mayFollow(text, at, followers, shortest)) {
                break;
            }
        }
        if (row == null) {
            spend(from - at, from);
        } else if (at < shortest) {
            row.addFailed(shortest, longest);
        }
        if (at < shortest) {
            return FAIL;
        }
        return at > shortest || row != null ? leave(pc, shortest, longest, at) : at;
    }

    private boolean mayFollow(CharSequence text, int at, int followers, int shortest) {
        char c = Utf16.charAt(text, at);
        return program.contains(followers, c) && (at == shortest || !Utf16.splitsPair(text, at, c));
    }

    /**
     * Returns the first such end of a lazy run.
     *
     * @param limit the index at which the count is used up, if no more pairs come
     * @param failed whether the rest has just failed at {@code from}
     */
    final int takeMore(int pc, int shortest, int limit, int from, boolean failed) {
        CharSequence text = input.text;
        int set = code[pc + SET];
        int followers = code[pc + FOLLOWERS];
        if (memo != null) {
            Memo.Row row = memo.row(pc);
            int reached = reach(row.optional, set, shortest, code[pc + EXTRA]);
            for (int at = failed ? from + 1 : from; at <= reached; at++) {
                if (row.hasFailed(at)) {
                    at = row.failedTo;
                } else if (at == end || mayFollow(text, at, followers, shortest)) {
                    return leave(pc, shortest, reached, at);
                }
            }
            row.addFailed(shortest, reached);
            boolean mayGoOn = input.open && reached == end && taken < code[pc + EXTRA];
            return mayGoOn ? await(pc, shortest, reached) : exhausted(pc, shortest, reached);
        }
        int longest = limit;
        int at = from;
        while (at < end) {
            char first = Utf16.charAt(text, at);
            if ((at > from || !failed) && program.contains(followers, first)) {
                return leave(pc, shortest, longest, at);
            }
            int c = Character.isSurrogate(first) ? Utf16.at(text, at, end) : first;
            if (at >= longest || !program.contains(set, c)) {
                spend(at - from, at);
                return exhausted(pc, shortest, at);
            }
            at++;
            if (Character.isSupplementaryCodePoint(c)) {
                at++;
                longest = Math.min(longest, Codes.UNBOUNDED - 1) + 1;
            }
        }
        if (at > from || !failed) {
            return leave(pc, shortest, longest, at);
        }
        return input.open && at < longest ? await(pc, shortest, longest) : exhausted(pc, shortest, at);
    }

    private int exhausted(int pc, int shortest, int longest) {
        boolean leading = (code[pc + FLAGS] & Codes.LEADING) != 0 && code[pc + EXTRA] == Codes.UNBOUNDED;
        if (leading && shortest - code[pc + LEAST] == start) {
            nextStart = longest;
        }
        return FAIL;
    }

    private int await(int pc, int shortest, int longest) {
        leave(pc, shortest, longest, end);
        return FRAME_STARVED;
    }

    private int leave(int pc, int shortest, int longest, int at) {
        push(shortest, longest);
        push(RANGE, pc, at);
        lastChoice = at;
        return at;
    }
}
