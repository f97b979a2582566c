package dev.regexc.internal.search;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a pattern that no automaton can express on {@code java.util.regex}. It is for one thread. */
public final class JdkEngine {
    private final Matcher matcher;
    private final Input input;
    private final int[] groups;
    private final int lastGroup;

    /** @param groups gets the groups of each match */
    JdkEngine(Pattern pattern, Input input, int[] groups, boolean wantsGroups) {
        matcher = pattern.matcher(input.text);
        this.input = input;
        this.groups = groups;
        lastGroup = wantsGroups ? matcher.groupCount() : 0;
    }

    /** The engines of a pattern that has only this one. */
    public static Engines compile(String pattern, int flags, IntFunction<char[]> parts) {
        Pattern compiled = Pattern.compile(pattern, flags);
        int[] header = new int[Layout.HEADER_SIZE];
        header[Layout.SLOTS] = 2 * (compiled.matcher("").groupCount() + 1);
        header[Layout.REGISTERS] = header[Layout.SLOTS];
        header[Layout.MAX_LENGTH] = Layout.UNBOUNDED;
        return new Engines(header, parts, null, compiled);
    }

    /** Answers the question of the DFA that a field of the header names. A new matcher costs less than a shared one. */
    static boolean test(Pattern pattern, int job, CharSequence text) {
        Matcher fresh = pattern.matcher(text);
        return job == Layout.WHOLE_DFA ? fresh.matches() : job == Layout.PREFIX_DFA ? fresh.lookingAt() : fresh.find();
    }

    /** Starts a new series of matches on the input. */
    void reset() {
        matcher.reset(input.text);
        if (input.begin > 0 || input.end < input.text.length()) {
            matcher.region(input.begin, input.end);
        }
    }

    Outcome matchAtBegin(boolean toEnd) {
        return copy(toEnd ? bounded().matches() : bounded().lookingAt());
    }

    Outcome lookingAt(int from) {
        // The pattern still sees the text before the index.
        return copy(matcher.region(from, input.end)
                .useTransparentBounds(true)
                .useAnchoringBounds(false)
                .lookingAt());
    }

    Outcome find() {
        return copy(bounded().find());
    }

    Outcome find(int from) {
        return copy(bounded().find(from));
    }

    boolean couldMatch() {
        Matcher other = matcher.pattern().matcher(input.text);
        other.region(input.begin, Utf16.settledEnd(input.text, input.begin, input.end));
        return other.matches() || other.hitEnd();
    }

    UnsupportedOperationException refusalOfReader() {
        return new UnsupportedOperationException("The pattern " + matcher.pattern()
                + " runs on java.util.regex (allowBacktracking), which cannot search a Reader."
                + " Read the text into a String, or rewrite the pattern.");
    }

    private Matcher bounded() {
        return matcher.useTransparentBounds(input.transparent).useAnchoringBounds(input.anchoring);
    }

    private Outcome copy(boolean found) {
        for (int group = 0; found && group <= lastGroup; group++) {
            groups[2 * group] = matcher.start(group);
            groups[2 * group + 1] = matcher.end(group);
        }
        return found ? Outcome.MATCH : Outcome.NO_MATCH;
    }
}
