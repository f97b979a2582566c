package dev.regexc.internal.backtrack;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Utf16;

/**
 * A stretch of text that holds only members of a set. A loop over the set that starts near its last start moves the
 * two ends, so it costs the same whatever its count.
 */
final class Stretch {
    private int from = -1;
    private int to = -1;

    /** The code points between the ends. It is not kept up for a loop without a limit. */
    private int count;

    /** Does what {@link Runs#scan} does. */
    int reach(Runs runs, int set, int start, int most) {
        CharSequence text = runs.input.text;
        boolean bounded = most != Layout.UNBOUNDED;
        if (most > 0 && Utf16.splitsPair(text, start, runs.trail.end)) {
            int next = runs.scan(set, start, 1, runs.trail.end);
            if (next > start) {
                next = reach(runs, set, next, bounded ? most - 1 : most);
                runs.taken++;
            }
            return next;
        }
        if (start < from) {
            int reached = runs.scan(set, start, most, from);
            count = runs.taken + (reached == from ? count : 0);
            to = reached == from ? to : reached;
            from = start;
        } else if (start > to) {
            from = to = start;
            count = 0;
        } else if (bounded) {
            count -= count == to - from ? start - from : Character.codePointCount(text, from, start);
            from = start;
        }
        if (count > most) {
            to = count == to - from ? from + most : Character.offsetByCodePoints(text, to, most - count);
            count = most;
        }
        to = runs.scan(set, to, most - count, runs.trail.end);
        count += bounded ? runs.taken : 0;
        runs.taken = count;
        return to;
    }
}
