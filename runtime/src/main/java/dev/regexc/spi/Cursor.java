package dev.regexc.spi;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.internal.Input;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** All of a cursor but the matching: its region, its results and its replacements. */
abstract class Cursor extends Groups implements MatchCursor {
    final Input input = new Input();
    private int appendFrom;

    /** Counts the calls that move the cursor, so that a stream or a replacement notices them. */
    private int moves;

    /** What was last copied from a text that is not a string. Matches that look at the same text share it. */
    private String excerpt = "";

    private int excerptStart;

    Cursor(CompiledMatcher matcher, int registerCount) {
        super(matcher, new int[Math.max(registerCount, 2 * (matcher.groupCount() + 1))]);
    }

    /** Forgets all attempts. The text or the region has changed. */
    abstract void restart();

    /** Notes that the bounds switches have changed. */
    abstract void rebound();

    /** Searches from an index, just after a restart. */
    abstract boolean findFrom(int from);

    /**
     * Ends every attempt. Groups wait until they are asked for, unless the text might change before that.
     *
     * @param groups how many groups the attempt has found, with group 0; none if it failed
     */
    final boolean conclude(int groups) {
        moves++;
        known = groups;
        if (!(input.text instanceof String)) {
            needGroups();
        }
        return groups > 0;
    }

    @Override
    final String text(int start, int end) {
        return input.text instanceof String text
                ? text.substring(start, end)
                : input.text.subSequence(start, end).toString();
    }

    @Override
    public final boolean find(int from) {
        if (from < 0 || from > input.text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index " + from);
        }
        reset();
        return findFrom(from);
    }

    @Override
    public final MatchCursor reset() {
        return reset(input.text);
    }

    @Override
    public final MatchCursor reset(CharSequence text) {
        int length = text.length();
        input.text = text;
        return limit(0, length);
    }

    @Override
    public final MatchCursor region(int start, int end) {
        Objects.checkFromToIndex(start, end, input.text.length());
        return limit(start, end);
    }

    private MatchCursor limit(int start, int end) {
        input.begin = start;
        input.end = end;
        appendFrom = 0;
        if (!excerpt.isEmpty()) {
            excerpt = "";
        }
        conclude(0);
        restart();
        return this;
    }

    @Override
    public final int regionStart() {
        return input.begin;
    }

    @Override
    public final int regionEnd() {
        return input.end;
    }

    @Override
    public final MatchCursor useTransparentBounds(boolean transparent) {
        return useBounds(transparent, input.anchoring);
    }

    @Override
    public final MatchCursor useAnchoringBounds(boolean anchoring) {
        return useBounds(input.transparent, anchoring);
    }

    private MatchCursor useBounds(boolean transparent, boolean anchoring) {
        if (transparent != input.transparent || anchoring != input.anchoring) {
            needGroups();
            input.transparent = transparent;
            input.anchoring = anchoring;
            rebound();
        }
        return this;
    }

    @Override
    public final boolean hasTransparentBounds() {
        return input.transparent;
    }

    @Override
    public final boolean hasAnchoringBounds() {
        return input.anchoring;
    }

    @Override
    public final Match toMatchResult() {
        if (!hasMatch()) {
            return new Snapshot(matcher, new int[0], "", 0);
        }
        needGroups();
        int[] groups = Arrays.copyOf(registers, slots);
        if (input.text instanceof String text) {
            return new Snapshot(matcher, groups, text, 0);
        }
        int start = groups[0];
        int end = groups[1];
        for (int index : groups) {
            start = index < 0 ? start : Math.min(start, index);
            end = Math.max(end, index);
        }
        if (start < excerptStart || end > excerptStart + excerpt.length()) {
            excerpt = text(start, end);
            excerptStart = start;
        }
        return new Snapshot(matcher, groups, excerpt, excerptStart);
    }

    @Override
    public final Stream<MatchResult> results() {
        return remaining().map(match -> match);
    }

    final Stream<Match> remaining() {
        return StreamSupport.stream(new Remaining(), false);
    }

    @Override
    public final MatchCursor appendReplacement(StringBuilder out, String replacement) {
        int length = out.length();
        try {
            out.append(input.text, appendFrom, start());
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
    public final MatchCursor appendReplacement(StringBuffer out, String replacement) {
        StringBuilder piece = new StringBuilder();
        appendReplacement(piece, replacement);
        out.append(piece);
        return this;
    }

    @Override
    public final StringBuilder appendTail(StringBuilder out) {
        return out.append(input.text, appendFrom, input.text.length());
    }

    @Override
    public final StringBuffer appendTail(StringBuffer out) {
        return out.append(input.text, appendFrom, input.text.length());
    }

    @Override
    public final String replaceAll(String replacement) {
        reset();
        if (!find()) {
            return input.text.toString();
        }
        StringBuilder out = new StringBuilder(input.end);
        boolean plain = Template.isPlain(replacement);
        do {
            if (plain) {
                out.append(input.text, appendFrom, registers[0]).append(replacement);
                appendFrom = registers[1];
            } else {
                appendReplacement(out, replacement);
            }
        } while (find());
        return appendTail(out).toString();
    }

    /** As {@link java.util.regex.Pattern#split(CharSequence, int)}, on a cursor that has just been reset. */
    final String[] split(int limit) {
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
        bounds[size++] = input.end;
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
    public final String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        return replace(match -> replacement, false);
    }

    @Override
    public final String replaceAll(Function<? super Match, String> replacer) {
        return replace(replacer, true);
    }

    @Override
    public final String replaceFirst(Function<? super Match, String> replacer) {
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
        return appendTail(out).toString();
    }

    private void requireUnmoved(int expected) {
        if (moves != expected) {
            throw new ConcurrentModificationException();
        }
    }

    @Override
    public final String toString() {
        return "MatchCursor[pattern=" + matcher.pattern() + " region=" + input.begin + "," + input.end + " lastmatch="
                + (hasMatch() ? group() : "") + "]";
    }

    private final class Remaining extends Spliterators.AbstractSpliterator<Match> {
        private boolean started;
        private boolean done;
        private int expected;

        Remaining() {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        }

        @Override
        public boolean tryAdvance(Consumer<? super Match> action) {
            if (started && !done) {
                requireUnmoved(expected);
            }
            started = true;
            done = done || !find();
            expected = moves;
            if (!done) {
                action.accept(toMatchResult());
            }
            return !done;
        }
    }
}
