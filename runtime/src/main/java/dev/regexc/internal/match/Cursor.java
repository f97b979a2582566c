package dev.regexc.internal.match;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.search.Search;
import dev.regexc.internal.text.CharArray;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.io.Reader;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** All of a cursor but the matching: its region, its results and its replacements. */
public class Cursor extends Groups implements MatchCursor {
    /** A shorter excerpt is copied for each match. */
    private static final int MIN_SHARED = 1024;

    final Search search;
    private int appendFrom;

    /** Counts the calls that move the cursor, so that a stream or a replacement notices them. */
    private int moves;

    /** Whether groups can wait until they are asked for, since the text cannot change before that. */
    private boolean lazyGroups;

    /** The last long excerpt. A series of matches that look at it can share it. */
    private @Nullable Snapshot shared;

    private Cursor(RegexMatcher matcher, Search search) {
        super(matcher, search.registers);
        this.search = search;
    }

    /** A cursor on no text yet, for any of our matchers. */
    public Cursor(RegexMatcher matcher) {
        this(matcher, ((Cursor) matcher.cursor("")).search);
    }

    /** Its return type is the interface, so that the verifier does not load this class together with its caller. */
    public static MatchCursor of(RegexMatcher matcher, Engines engines, CharSequence text) {
        return new Cursor(matcher, new Search(engines, text, /* wantsGroups= */ true));
    }

    @Override
    public boolean matches() {
        return restart(search.matchAtBegin(true));
    }

    @Override
    public boolean lookingAt() {
        return restart(search.matchAtBegin(false));
    }

    @Override
    public boolean find() {
        if (lazyGroups && search.findQueued()) {
            moves++;
            known = 1;
            return true;
        }
        return conclude(search.find());
    }

    /** Whether the current match is empty, and stands between the halves of a surrogate pair. */
    public boolean isInsidePair() {
        return registers[0] == registers[1] && Utf16.splitsPair(search.input.text, registers[0], search.input.end);
    }

    @Override
    public boolean couldMatch() {
        return search.couldMatch();
    }

    @Override
    public MatchScanner scan(Reader in, int limit) {
        return new Scanner(new Cursor(matcher, new Search(search.engines, "", /* wantsGroups= */ true)), in, limit);
    }

    /** Ends an attempt that is not the next of a series. The text may have changed since the last. */
    private boolean restart(Outcome outcome) {
        shared = null;
        return conclude(outcome);
    }

    /** Ends an attempt. */
    boolean conclude(Outcome outcome) {
        moves++;
        if (registers != search.registers) {
            registers = search.registers;
        }
        known = outcome != Outcome.MATCH ? 0 : search.hasGroups() ? groupCount() + 1 : 1;
        CharSequence text = search.input.text;
        lazyGroups = text instanceof String || (!search.input.open && (text instanceof CharArray || groupCount() == 0));
        if (!lazyGroups) {
            needGroups();
        }
        return outcome == Outcome.MATCH;
    }

    @Override
    public int groupCount() {
        return search.engines.slots / 2 - 1;
    }

    @Override
    void needGroups() {
        if (known > 0 && known <= groupCount()) {
            search.findGroups();
            known = groupCount() + 1;
        }
    }

    /** A cursor asks for a match first, and a snapshot for the name, as their like do in the JDK. */
    @Override
    int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        requireMatch();
        return super.numberOf(name);
    }

    @Override
    String text(int start, int end) {
        CharSequence text = search.input.text;
        return text instanceof String
                ? ((String) text).substring(start, end)
                : text.subSequence(start, end).toString();
    }

    @Override
    public boolean find(int from) {
        if (from < 0 || from > search.input.text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index " + from);
        }
        appendFrom = 0;
        return restart(search.find(from));
    }

    @Override
    public MatchCursor reset() {
        return reset(search.input.text);
    }

    @Override
    public MatchCursor reset(CharSequence text) {
        return limit(text, 0, text.length());
    }

    @Override
    public MatchCursor region(int start, int end) {
        int length = search.input.text.length();
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException(
                    "Range [" + start + ", " + end + ") out of bounds for length " + length);
        }
        return limit(search.input.text, start, end);
    }

    private MatchCursor limit(CharSequence text, int start, int end) {
        search.reset(text, start, end);
        appendFrom = 0;
        restart(Outcome.NO_MATCH);
        return this;
    }

    @Override
    public int regionStart() {
        return search.input.begin;
    }

    @Override
    public int regionEnd() {
        return search.input.end;
    }

    @Override
    public MatchCursor useTransparentBounds(boolean transparent) {
        return useBounds(transparent, search.input.anchoring);
    }

    @Override
    public MatchCursor useAnchoringBounds(boolean anchoring) {
        return useBounds(search.input.transparent, anchoring);
    }

    private MatchCursor useBounds(boolean transparent, boolean anchoring) {
        if (transparent != search.input.transparent || anchoring != search.input.anchoring) {
            needGroups();
            search.useBounds(transparent, anchoring);
        }
        return this;
    }

    @Override
    public boolean hasTransparentBounds() {
        return search.input.transparent;
    }

    @Override
    public boolean hasAnchoringBounds() {
        return search.input.anchoring;
    }

    @Override
    public Match toMatchResult() {
        return snapshot(0);
    }

    /** @param base how many chars come before the cursor's text */
    Match snapshot(long base) {
        if (!hasMatch()) {
            return new Snapshot(this, new int[0], "", 0, 0);
        }
        needGroups();
        int[] groups = Arrays.copyOf(registers, search.engines.slots);
        int start = groups[0];
        int end = groups[1];
        for (int index : groups) {
            start = index < 0 ? start : Math.min(start, index);
            end = Math.max(end, index);
        }
        if (end - start < MIN_SHARED) {
            return new Snapshot(this, groups, text(start, end), start, base);
        }
        // A group in a lookbehind may grow from match to match, so its excerpt leaves room for that.
        int room = start < groups[0] ? Math.min(end - start, search.input.text.length() - end) : 0;
        shared = shared != null && shared.covers(base + start, base + end)
                ? shared.with(groups, base)
                : new Snapshot(this, groups, text(start, end + room), start, base);
        return shared;
    }

    @Override
    public Stream<MatchResult> results() {
        return remaining().map(match -> match);
    }

    public Stream<Match> remaining() {
        return Results.stream(new Remaining());
    }

    @Override
    public MatchCursor appendReplacement(StringBuilder out, String replacement) {
        int length = out.length();
        try {
            out.append(search.input.text, appendFrom, start());
            Template.expand(replacement, this, out);
        } catch (RuntimeException e) {
            out.setLength(length);
            throw e;
        }
        appendFrom = registers[1];
        moves++;
        return this;
    }

    @Override
    public MatchCursor appendReplacement(StringBuffer out, String replacement) {
        StringBuilder piece = new StringBuilder();
        appendReplacement(piece, replacement);
        out.append(piece);
        return this;
    }

    @Override
    public StringBuilder appendTail(StringBuilder out) {
        return out.append(search.input.text, appendFrom, search.input.text.length());
    }

    @Override
    public StringBuffer appendTail(StringBuffer out) {
        return out.append(search.input.text, appendFrom, search.input.text.length());
    }

    @Override
    public String replaceAll(String replacement) {
        reset();
        if (!find()) {
            return search.input.text.toString();
        }
        StringBuilder out = new StringBuilder(search.input.end);
        do {
            appendReplacement(out, replacement);
        } while (find());
        return appendTail(out).toString();
    }

    /** As {@link java.util.regex.Pattern#split(CharSequence, int)}, on the matches that are left. */
    public String[] split(int limit) {
        // The bounds come first, since a growing array of references is hard work for the garbage collector.
        int[] bounds = new int[16];
        int size = 1;
        while ((limit <= 0 || size / 2 < limit - 1) && find()) {
            // An empty match at the very start does not cut off a piece.
            if (registers[1] > 0) {
                bounds = size + 2 < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * bounds.length);
                bounds[size++] = registers[0];
                bounds[size++] = registers[1];
            }
        }
        bounds[size++] = search.input.end;
        boolean trims = limit == 0 && size > 2;
        while (trims && size > 0 && bounds[size - 2] == bounds[size - 1]) {
            size -= 2;
        }
        String[] pieces = new String[size / 2];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = text(bounds[2 * i], bounds[2 * i + 1]);
        }
        return pieces;
    }

    @Override
    public String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        return replace(match -> replacement, false);
    }

    @Override
    public String replaceAll(Function<? super Match, String> replacer) {
        return replace(replacer, true);
    }

    @Override
    public String replaceFirst(Function<? super Match, String> replacer) {
        return replace(replacer, false);
    }

    private String replace(Function<? super Match, String> replacer, boolean all) {
        Objects.requireNonNull(replacer, "replacer");
        reset();
        StringBuilder out = new StringBuilder();
        for (boolean more = true; more && find(); more = all) {
            int expected = moves;
            String replacement = replacer.apply(toMatchResult());
            requireUnmoved(expected);
            appendReplacement(out, replacement);
        }
        return (appendFrom == 0 && out.length() == 0 ? search.input.text : appendTail(out)).toString();
    }

    private void requireUnmoved(int expected) {
        if (moves != expected) {
            throw new ConcurrentModificationException();
        }
    }

    @Override
    public String toString() {
        return "MatchCursor[pattern=" + matcher.pattern() + " region=" + search.input.begin + "," + search.input.end
                + " lastmatch=" + (hasMatch() ? group() : "") + "]";
    }

    private final class Remaining implements Supplier<@Nullable Match> {
        private boolean started;
        private int expected;

        @Override
        public @Nullable Match get() {
            if (started) {
                requireUnmoved(expected);
            }
            started = true;
            boolean found = find();
            expected = moves;
            return found ? toMatchResult() : null;
        }
    }
}
