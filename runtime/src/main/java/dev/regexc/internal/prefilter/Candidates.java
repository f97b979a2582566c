package dev.regexc.internal.prefilter;

import static dev.regexc.internal.prefilter.Prefilter.NOT_FOUND;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;

/**
 * A {@link Prefilter} on its way through a text. It looks for the next window in the fastest way that this text allows:
 * by {@code indexOf} for a rare char, by a {@link VectorScan}, or by a skip loop. It is for one thread.
 */
public final class Candidates {
    /** {@code indexOf} cannot stop at the end of a region, so it is only used if little text follows that. */
    private static final int MAX_OVERRUN = 256;

    /** {@code indexOf} beats a vector scan while it stops less than once in so many chars, and in so many windows. */
    private static final int CHARS_PER_STOP = 128;

    private static final int WINDOWS_PER_STOP = 24;

    /** It beats the skip loop while it stops less than once in so many windows. */
    private static final int SKIPS_PER_STOP = 6;

    private static final int FREE_STOPS = 2;

    /** A vector scan beats the skip loop on a text of this length, while it stops less than once in so many chars. */
    private static final int SCAN_LENGTH = 256;

    private static final int CHARS_PER_MARK = 24;
    private static final int FREE_MARKS = 16;

    /** The most chars that {@code $} lets follow. */
    private static final int TERMINATOR_LENGTH = 2;

    /** A candidate costs about as much as searching this many chars. */
    private static final int COST = 32;

    private static final int INITIAL_CREDIT = 8 * COST;
    private static final int MAX_CREDIT = 64 * COST;

    /** How far a search goes without a prefilter that does not pay, before it gives it another try. */
    private static final int REST = 2048;

    /** The first and the last index at which the match of the latest candidate may start. */
    public int first;

    public int last;

    private final Prefilter prefilter;
    private final Input input;

    /** The version of the input that the fields below are about. */
    private long version = -1;

    /** The chars that it has skipped lately, less what that cost. */
    private int credit;

    private int restsUntil;
    private @Nullable VectorScan scan;

    public Candidates(Prefilter prefilter, Input input) {
        this.prefilter = prefilter;
        this.input = input;
    }

    /**
     * Moves to the next candidate from an index on. If an engine has to check that, the outcome is undecided.
     *
     * @param bounds gets the start and the end, if the candidate is certain to be a match
     */
    public Outcome advance(int from, int[] bounds) {
        if (version != input.version) {
            version = input.version;
            credit = INITIAL_CREDIT;
            restsUntil = 0;
            if (scan != null) {
                scan.clear();
            }
        }
        if (from < restsUntil) {
            first = from;
            last = restsUntil;
            return Outcome.UNDECIDED;
        }
        int length = prefilter.length;
        int hit = length == 0 ? Math.max(from, input.end - TERMINATOR_LENGTH) : nextWindow(from);
        if (hit == NOT_FOUND && !input.open) {
            first = last = input.end + 1;
            return Outcome.NO_MATCH;
        }
        if (hit != NOT_FOUND && prefilter.isMatch) {
            bounds[0] = first = last = hit;
            bounds[1] = hit + length;
            return Outcome.MATCH;
        }
        // An open input may end in a window that is not complete yet.
        hit = hit == NOT_FOUND ? Math.max(from, input.end - length + 1) : hit;
        first = prefilter.earliestStart(input.text, from, hit);
        last = length == 0 ? input.end : hit;
        credit += Math.min(MAX_CREDIT - credit, first - from - COST);
        if (credit < 0) {
            credit = INITIAL_CREDIT;
            last = restsUntil = last + Math.min(REST, input.end - last);
        }
        return Outcome.UNDECIDED;
    }

    /** Each way hands the rest of the text to the next, once it has stopped too often. */
    private int nextWindow(int from) {
        CharSequence text = input.text;
        int latest = input.end - prefilter.length;
        int at = from;
        boolean scans = prefilter.scanPlaces.length > 0 && latest - at >= SCAN_LENGTH && Bulk.copies(text);
        if (prefilter.rareChar.length > 0
                && text.length() - input.end <= MAX_OVERRUN
                && (scan == null || !scan.covers(at))) {
            int place = prefilter.rareChar[0];
            int gap = scans
                    ? Math.max(CHARS_PER_STOP, WINDOWS_PER_STOP * prefilter.length)
                    : SKIPS_PER_STOP * (prefilter.length + 2);
            for (int stops = -FREE_STOPS; (long) stops * gap <= at - from; stops++, at++) {
                int index = at > latest ? NOT_FOUND : Bulk.indexOf(text, (char) prefilter.rareChar[1], at + place);
                if (index == Bulk.UNSEARCHED) {
                    break;
                }
                at = index - place;
                if (at < 0 || at > latest) {
                    return NOT_FOUND;
                }
                if (prefilter.fits(text, at)) {
                    return at;
                }
            }
        }
        if (scans) {
            scan = scan == null ? new VectorScan(prefilter) : scan;
            for (int stops = 0; stops <= FREE_MARKS + (at - from) / CHARS_PER_MARK; stops++, at++) {
                at = scan.next(text, at, latest);
                if (at == NOT_FOUND || prefilter.fits(text, at)) {
                    return at;
                }
            }
        }
        return prefilter.skip(text, at, latest);
    }
}
