package dev.regexc.internal.backtrack;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/**
 * Matches <em>runs</em>, which are loops over one set such as {@code [a-z]+}. A scan finds how far a run can go, and one
 * frame stands for all the places where it may end. Those at which the rest has failed form an interval in the memo.
 */
final class Runs {
    /** How many code points the last scan passed. */
    int taken;

    /** Whether a greedy run under a negation tries its known ends at the end of an open input, in place of waiting. */
    boolean hurries;

    final Input input;
    final Trail trail;
    private final Program program;
    private final int[] code;

    Runs(Program program, Input input, Trail trail) {
        this.program = program;
        this.code = program.code;
        this.input = input;
        this.trail = trail;
    }

    /** Passes up to so many code points of a set, and returns the index after them. */
    int scan(int set, int from, int most, int bound) {
        CharSequence text = input.text;
        int at = from;
        int pairs = 0;
        for (int limit = most < bound - from ? from + most : bound; ; ) {
            at = program.skipSmall(set, text, at, limit);
            if (at >= limit || Utf16.charAt(text, at) < Layout.LATIN_1) {
                break;
            }
            int codePoint = Utf16.at(text, at, trail.end);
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
        if (trail.memo != null) {
            trail.memo.furthest = Math.max(trail.memo.furthest, reached);
        }
        return reached;
    }

    /** Starts a run, and returns where it ends first. */
    int enter(int pc, int at, Memo.@Nullable Row row) {
        int set = code[pc + Layout.RUN_SET];
        int least = code[pc + Layout.RUN_LEAST];
        int flags = code[pc + Layout.RUN_FLAGS];
        int shortest = at;
        if (least > 0) {
            shortest = row == null ? scan(set, at, least, trail.end) : reach(row.required, set, at, least);
            if (taken < least) {
                trail.spend(shortest - at, shortest);
                if (shortest == trail.end && input.open) {
                    return Trail.STARVED;
                }
                skipStartsTo(shortest, pc, at);
                return Trail.FAIL;
            }
        }
        int extra = code[pc + Layout.RUN_EXTRA];
        int longest = shortest;
        if ((flags & Layout.LAZY) == 0 && extra > 0) {
            longest = row == null ? longest(pc, shortest, extra) : reach(row.optional, set, shortest, extra);
            if (input.open && longest == trail.end && taken < extra && waits(flags)) {
                trail.spend(longest - at, longest);
                return Trail.STARVED;
            }
            if (extra == Layout.UNBOUNDED) {
                skipStartsTo(longest, pc, at);
            }
        }
        if (row != null) {
            trail.visit(row, pc, at);
        }
        if ((flags & Layout.POSSESSIVE) != 0) {
            return longest;
        }
        return (flags & Layout.LAZY) == 0
                ? giveBack(pc, shortest, longest, longest)
                : takeMore(pc, shortest, (int) Math.min((long) shortest + extra, Layout.UNBOUNDED), shortest, false);
    }

    private boolean waits(int flags) {
        return !hurries || trail.negations == 0 || (flags & Layout.POSSESSIVE) != 0;
    }

    /** Does what {@link #scan} does. On a string, a set that has all chars or all but one needs no test for each. */
    private int longest(int pc, int from, int most) {
        int flags = code[pc + Layout.RUN_FLAGS];
        int end = trail.end;
        boolean uncounted = most > end - from;
        taken = 0;
        if (uncounted && (flags & Layout.ANY) != 0) {
            return end;
        }
        if (input.text instanceof String) {
            String text = (String) input.text;
            // A string of Latin-1 counts its code points without reading them.
            if ((flags & Layout.ANY) != 0
                    && text.codePointCount(from, from + most) == most
                    && !Utf16.splitsPair(text, from + most, end)) {
                taken = most;
                return from + most;
            }
            if (uncounted && (flags & Layout.ALL_BUT_ONE) != 0 && end == text.length()) {
                int index = text.indexOf(flags >>> Layout.RUN_FLAG_BITS, from);
                return index < 0 ? end : index;
            }
        }
        return scan(code[pc + Layout.RUN_SET], from, most, end);
    }

    /** If the pattern begins with this run, an attempt that starts inside it would fail as the current one does. */
    private void skipStartsTo(int index, int pc, int runStart) {
        if ((code[pc + Layout.RUN_FLAGS] & Layout.LEADING) != 0 && runStart == trail.start) {
            trail.nextStart = Math.max(trail.nextStart, index);
        }
    }

    /** Notes the ends that had failed before one led to the end of a lookaround. */
    void keepFailures(int pc, int shortest, int longest, int succeeded) {
        if (trail.memo != null) {
            trail.memo.row(pc).addFailed(isLazy(pc) ? shortest : succeeded + 1, isLazy(pc) ? succeeded - 1 : longest);
        }
    }

    /** Returns the next end to try, after the rest of the pattern has failed at one. */
    int retry(int pc, int shortest, int longest, int failed) {
        return isLazy(pc) ? takeMore(pc, shortest, longest, failed, true) : giveBack(pc, shortest, longest, failed - 1);
    }

    private boolean isLazy(int pc) {
        return (code[pc + Layout.RUN_FLAGS] & Layout.LAZY) != 0;
    }

    /** Returns the last end of a greedy run, from an index back, at which the rest may match. */
    private int giveBack(int pc, int shortest, int longest, int from) {
        Memo.Row row = trail.memo == null ? null : trail.memo.row(pc);
        CharSequence text = input.text;
        int followers = code[pc + Layout.RUN_FOLLOWERS];
        int remembered = row == null ? shortest : firstRemembered(shortest);
        int at = from;
        for (; at >= shortest; at--) {
            if (row != null && at >= remembered && row.hasFailed(at)) {
                at = Math.max(row.failedFrom, remembered);
            } else if (at == trail.end || mayFollow(text, at, followers, shortest)) {
                break;
            }
        }
        if (row == null) {
            trail.spend(from - at, from);
        } else if (at < shortest) {
            row.addFailed(shortest, longest);
        }
        if (at < shortest) {
            return Trail.FAIL;
        }
        return at > shortest || row != null ? leave(pc, shortest, longest, at) : at;
    }

    /**
     * The first end of a run that the memo's interval can speak for. A run that starts inside a pair may end there, but
     * an earlier one that passed the pair did not try that.
     */
    private int firstRemembered(int shortest) {
        return Utf16.splitsPair(input.text, shortest, trail.end) ? shortest + 1 : shortest;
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
    private int takeMore(int pc, int shortest, int limit, int from, boolean failed) {
        CharSequence text = input.text;
        int set = code[pc + Layout.RUN_SET];
        int followers = code[pc + Layout.RUN_FOLLOWERS];
        if (trail.memo != null) {
            Memo.Row row = trail.memo.row(pc);
            int reached = reach(row.optional, set, shortest, code[pc + Layout.RUN_EXTRA]);
            int remembered = firstRemembered(shortest);
            for (int at = failed ? from + 1 : from; at <= reached; at++) {
                if (at >= remembered && row.hasFailed(at)) {
                    at = row.failedTo;
                } else if (at == trail.end || mayFollow(text, at, followers, shortest)) {
                    return leave(pc, shortest, reached, at);
                }
            }
            row.addFailed(shortest, reached);
            boolean mayGoOn = input.open && reached == trail.end && taken < code[pc + Layout.RUN_EXTRA];
            return mayGoOn ? await(pc, shortest, reached) : exhausted(pc, shortest, reached);
        }
        int longest = limit;
        int at = from;
        while (at < trail.end) {
            char first = Utf16.charAt(text, at);
            if ((at > from || !failed) && program.contains(followers, first)) {
                return leave(pc, shortest, longest, at);
            }
            int c = Character.isSurrogate(first) ? Utf16.at(text, at, trail.end) : first;
            if (at >= longest || !program.contains(set, c)) {
                trail.spend(at - from, at);
                return exhausted(pc, shortest, at);
            }
            at++;
            if (Character.isSupplementaryCodePoint(c)) {
                at++;
                longest = Math.min(longest, Layout.UNBOUNDED - 1) + 1;
            }
        }
        if (at > from || !failed) {
            return leave(pc, shortest, longest, at);
        }
        return input.open && at < longest ? await(pc, shortest, longest) : exhausted(pc, shortest, at);
    }

    private int exhausted(int pc, int shortest, int longest) {
        if (code[pc + Layout.RUN_EXTRA] == Layout.UNBOUNDED) {
            skipStartsTo(longest, pc, shortest - code[pc + Layout.RUN_LEAST]);
        }
        return Trail.FAIL;
    }

    private int await(int pc, int shortest, int longest) {
        leave(pc, shortest, longest, trail.end);
        return Trail.FRAME_STARVED;
    }

    private int leave(int pc, int shortest, int longest, int at) {
        trail.push(shortest, longest);
        trail.push(Trail.RANGE, pc, at);
        trail.lastChoice = at;
        return at;
    }
}
