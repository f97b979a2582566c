package dev.regexc.internal.engine;

import dev.regexc.internal.table.Codes;
import dev.regexc.internal.table.Parts;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a pattern that no automaton can express on {@code java.util.regex}. Its program is a header and a full set. */
public final class JdkStrategy extends Strategy {
    private final Pattern pattern;

    private JdkStrategy(Pattern pattern, int[] header, Parts parts) {
        super(header, parts);
        this.pattern = pattern;
    }

    /** Its return type keeps the verifier from loading this class together with its caller. */
    public static Strategy of(String pattern, int flags, Parts parts) {
        Pattern compiled = Pattern.compile(pattern, flags);
        int[] header = new int[Codes.HEADER_SIZE + Codes.BITMAP_CHARS / Integer.SIZE];
        Arrays.fill(header, Codes.HEADER_SIZE, header.length, -1);
        // Read as an instruction, the full set ends the search for a leading literal at once.
        header[Codes.FIRST_SET] = header[Codes.START] = Codes.HEADER_SIZE;
        header[Codes.SLOTS] =
                header[Codes.REGISTERS] = 2 * (compiled.matcher("").groupCount() + 1);
        header[Codes.MAX_LENGTH] = Codes.UNBOUNDED;
        return new JdkStrategy(compiled, header, parts);
    }

    @Override
    public Search newSearch() {
        return new JdkSearch(this);
    }

    @Override
    boolean test(int job, CharSequence text) {
        Matcher jdk = pattern.matcher(text);
        return job == Codes.SEARCH_TABLE ? jdk.find() : job == Codes.WHOLE_TABLE ? jdk.matches() : jdk.lookingAt();
    }

    private static final class JdkSearch extends Search {
        private final Matcher jdk;

        JdkSearch(JdkStrategy strategy) {
            super(strategy);
            jdk = strategy.pattern.matcher("");
        }

        @Override
        public void reset(CharSequence newText, int newBegin, int newEnd) {
            super.reset(newText, newBegin, newEnd);
            jdk.reset(text);
            if (end - begin < text.length()) {
                jdk.region(begin, end);
            }
        }

        @Override
        public void useBounds(boolean newTransparent, boolean newAnchoring) {
            super.useBounds(newTransparent, newAnchoring);
            jdk.useTransparentBounds(transparent).useAnchoringBounds(anchoring);
        }

        @Override
        public int matches() {
            return copy(jdk.matches());
        }

        @Override
        public int lookingAt() {
            return copy(jdk.lookingAt());
        }

        @Override
        public int lookingAt(int from) {
            requireClosed(!open);
            // The pattern still sees the text before the index.
            jdk.region(from, end).useTransparentBounds(true).useAnchoringBounds(false);
            return copy(jdk.lookingAt());
        }

        @Override
        public int find() {
            return copy(jdk.find());
        }

        @Override
        public int findFrom(int from) {
            return copy(jdk.find(from));
        }

        private int copy(boolean found) {
            for (int group = 0; found && group <= jdk.groupCount(); group++) {
                registers[2 * group] = jdk.start(group);
                registers[2 * group + 1] = jdk.end(group);
            }
            hasGroups = true;
            return found ? MATCH : NONE;
        }

        @Override
        public void makeOpen() {
            requireClosed(false);
        }

        private void requireClosed(boolean closed) {
            if (!closed) {
                throw new UnsupportedOperationException("The pattern " + jdk.pattern()
                        + " runs on java.util.regex (allowBacktracking), which cannot search a Reader."
                        + " Read the text into a String, or rewrite the pattern.");
            }
        }

        @Override
        public boolean couldMatch() {
            jdk.region(begin, Utf16.settledEnd(text, begin, end));
            return jdk.matches() || jdk.hitEnd();
        }
    }
}
