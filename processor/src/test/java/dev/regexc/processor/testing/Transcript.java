package dev.regexc.processor.testing;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.processor.check.AcceptedPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The answers of every operation on one text, a line each, from the JDK or from a generated matcher. */
final class Transcript {
    /**
     * What to leave out.
     *
     * @param transparentStart whether to leave out where a match starts under transparent bounds
     */
    record Hidden(BitSet groups, boolean transparentStart) {
        static final Hidden NOTHING = new Hidden(new BitSet(), false);
    }

    /** The number of lines before those of the cursor. */
    private static final int ONE_CALL_LINES = 12;

    private record Bounds(int start, int end, boolean transparent, boolean anchoring) {}

    /** What {@link Matcher} and {@link MatchCursor} have in common. */
    private record Cursor(
            MatchResult result,
            BooleanSupplier matches,
            BooleanSupplier lookingAt,
            BooleanSupplier find,
            IntPredicate findFrom,
            Consumer<Bounds> reset) {}

    private record PathResult(AcceptedPath path, int groupCount, String text) implements MatchResult {
        @Override
        public int start() {
            return start(0);
        }

        @Override
        public int start(int group) {
            return path.start(group);
        }

        @Override
        public int end() {
            return end(0);
        }

        @Override
        public int end(int group) {
            return path.end(group);
        }

        @Override
        public String group() {
            return group(0);
        }

        @Override
        public String group(int group) {
            return start(group) < 0 ? null : text.substring(start(group), end(group));
        }
    }

    private final CharSequence text;
    private final Hidden hidden;
    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private boolean hidesStart;

    private Transcript(CharSequence text, long seed, Hidden hidden) {
        this.text = text;
        this.hidden = hidden;
        this.random = new Random(seed);
    }

    /** The seed picks the regions and start indexes. */
    static List<String> of(Pattern pattern, CharSequence text, long seed, Hidden hidden) {
        Transcript out = new Transcript(text, seed, hidden);
        Matcher m = pattern.matcher(text);
        out.add("matches", pattern.matcher(text).matches());
        out.add("lookingAt", pattern.matcher(text).lookingAt());
        out.add("find", pattern.matcher(text).find());
        out.add("match", out.groups(m.reset().matches(), m));
        out.add("findFirst", out.groups(m.reset().find(), m));
        out.add("findAll", m.reset().results().map(out::groups).toList());
        out.add("split", Arrays.asList(pattern.split(text)));
        out.add("split 2", Arrays.asList(pattern.split(text, 2)));
        out.add("split -1", Arrays.asList(pattern.split(text, -1)));
        out.add("replaceAll", m.replaceAll("-"));
        out.add("replaceFirst", m.replaceFirst(out.template(m.groupCount())));
        out.add("replaceAll groups", m.replaceAll(out.template(m.groupCount())));
        return out.drive(new Cursor(
                m,
                m::matches,
                m::lookingAt,
                m::find,
                m::find,
                b -> m.region(b.start, b.end)
                        .useTransparentBounds(b.transparent)
                        .useAnchoringBounds(b.anchoring)));
    }

    static List<String> of(RegexMatcher matcher, CharSequence text, long seed, Hidden hidden) {
        Transcript out = new Transcript(text, seed, hidden);
        out.add("matches", matcher.matches(text));
        out.add("lookingAt", matcher.lookingAt(text));
        out.add("find", matcher.find(text));
        out.add("match", out.groups(matcher.match(text)));
        out.add("findFirst", out.groups(matcher.findFirst(text)));
        out.add("findAll", matcher.findAll(text).map(out::groups).toList());
        out.add("split", Arrays.asList(matcher.split(text)));
        out.add("split 2", Arrays.asList(matcher.split(text, 2)));
        out.add("split -1", Arrays.asList(matcher.split(text, -1)));
        out.add("replaceAll", matcher.replaceAll(text, "-"));
        out.add("replaceFirst", matcher.replaceFirst(text, out.template(matcher.groupCount())));
        out.add("replaceAll groups", matcher.replaceAll(text, out.template(matcher.groupCount())));
        MatchCursor c = matcher.cursor(text);
        return out.drive(new Cursor(
                c,
                c::matches,
                c::lookingAt,
                c::find,
                c::find,
                b -> c.region(b.start, b.end)
                        .useTransparentBounds(b.transparent)
                        .useAnchoringBounds(b.anchoring)));
    }

    /** Only the {@link #cursorLines}. */
    static List<String> of(AcceptedPath path, int groupCount, String text, long seed, Hidden hidden) {
        return new Transcript(text, seed, hidden)
                .drive(new Cursor(
                        new PathResult(path, groupCount, text),
                        path::matches,
                        path::lookingAt,
                        path::find,
                        path::find,
                        b -> path.region(b.start, b.end, b.transparent, b.anchoring)));
    }

    static List<String> cursorLines(List<String> lines) {
        return lines.subList(ONE_CALL_LINES, lines.size());
    }

    private List<String> drive(Cursor cursor) {
        Bounds all = new Bounds(0, text.length(), false, true);
        attempts(cursor, all);
        int from = random.nextInt(text.length() + 1);
        add("find from " + from, groups(cursor.findFrom.test(from), cursor.result));
        for (int i = 0; i < 2; i++) {
            int start = random.nextInt(text.length() + 1);
            int end = start + random.nextInt(text.length() - start + 1);
            // What the JDK does when a region ends inside a pair is an accident.
            boolean cutsPair = end > 0 && Character.codePointAt(text, end - 1) > Character.MAX_VALUE;
            attempts(cursor, new Bounds(start, cutsPair ? end + 1 : end, random.nextBoolean(), random.nextBoolean()));
        }
        return lines;
    }

    private void attempts(Cursor cursor, Bounds bounds) {
        hidesStart = hidden.transparentStart && bounds.transparent;
        cursor.reset.accept(bounds);
        add(bounds + " matches", groups(cursor.matches.getAsBoolean(), cursor.result));
        cursor.reset.accept(bounds);
        boolean found = cursor.lookingAt.getAsBoolean();
        add(bounds + " lookingAt", groups(found, cursor.result));
        // Where the next search begins depends on where this match did.
        if (found && !hidesStart) {
            add(bounds + " find after lookingAt", groups(cursor.find.getAsBoolean(), cursor.result));
        }
        cursor.reset.accept(bounds);
        List<String> matches = new ArrayList<>();
        while (cursor.find.getAsBoolean()) {
            // Groups are worked out on demand, so some matches go without.
            matches.add(random.nextInt(4) == 0 && !hidesStart ? cursor.result.group() : groups(cursor.result));
        }
        add(bounds + " find", matches);
    }

    private String template(int groupCount) {
        return "<$0|$" + hidden.groups.previousClearBit(groupCount) + "\\$>";
    }

    private String groups(Optional<? extends MatchResult> match) {
        return match.map(this::groups).orElse("none");
    }

    private String groups(boolean found, MatchResult match) {
        return found ? groups(match) : "none";
    }

    private String groups(MatchResult match) {
        StringBuilder out = new StringBuilder();
        for (int group = 0; group <= match.groupCount(); group++) {
            if (!hidden.groups.get(group)) {
                out.append('(')
                        .append(group == 0 && hidesStart ? "?" : match.start(group))
                        .append(',')
                        .append(match.end(group))
                        .append(')');
            }
        }
        return out.toString();
    }

    private void add(String operation, Object answer) {
        lines.add(operation + ": " + answer);
    }
}
