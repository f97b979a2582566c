package dev.regexc.spi;

import dev.regexc.internal.Extent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a pattern that no automaton can express on {@code java.util.regex}. */
final class JdkEngine extends Engine {
    private final Pattern pattern;

    JdkEngine(String pattern, int flags) {
        this.pattern = Pattern.compile(pattern, flags);
    }

    @Override
    boolean test(CharSequence text, Extent extent) {
        Matcher matcher = pattern.matcher(text);
        return extent == Extent.WHOLE
                ? matcher.matches()
                : extent == Extent.PREFIX ? matcher.lookingAt() : matcher.find();
    }

    @Override
    Cursor cursor(CompiledMatcher matcher) {
        return new JdkCursor(matcher, pattern.matcher(""));
    }

    private static final class JdkCursor extends Cursor {
        private final Matcher jdk;

        JdkCursor(CompiledMatcher matcher, Matcher jdk) {
            super(matcher, 0);
            this.jdk = jdk;
        }

        @Override
        void restart() {
            jdk.reset(input.text).region(input.begin, input.end);
        }

        @Override
        void rebound() {
            jdk.useTransparentBounds(input.transparent).useAnchoringBounds(input.anchoring);
        }

        @Override
        public boolean matches() {
            return copy(jdk.matches());
        }

        @Override
        public boolean lookingAt() {
            return copy(jdk.lookingAt());
        }

        @Override
        public boolean find() {
            return copy(jdk.find());
        }

        @Override
        boolean findFrom(int from) {
            return copy(jdk.find(from));
        }

        private boolean copy(boolean found) {
            if (found) {
                findGroups();
            }
            return conclude(found ? slots / 2 : 0);
        }

        @Override
        void findGroups() {
            for (int group = 0; group <= jdk.groupCount(); group++) {
                registers[2 * group] = jdk.start(group);
                registers[2 * group + 1] = jdk.end(group);
            }
        }
    }
}
