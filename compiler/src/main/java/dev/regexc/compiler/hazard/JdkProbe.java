package dev.regexc.compiler.hazard;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs one call of {@code java.util.regex} on a text that watches how it is read. It needs no clock. */
final class JdkProbe {
    /** Results of {@link #reads}. */
    static final long TOO_MANY = Long.MAX_VALUE;

    static final long OVERFLOWED = Long.MAX_VALUE - 1;

    private static final int MAX_LOOKS = 6;

    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    private static final class Watched implements CharSequence {
        private final String text;
        private final long limit;

        /** The index at whose first few reads it notes the depth of the stack. */
        private final int watched;

        long reads;
        long frames;
        private int looks;

        Watched(String text, long limit, int watched) {
            this.text = text;
            this.limit = limit;
            this.watched = watched;
        }

        @Override
        public char charAt(int index) {
            if (index == watched) {
                frames = Math.max(frames, StackWalker.getInstance().walk(Stream::count));
                looks++;
            }
            if (++reads > limit || looks == MAX_LOOKS) {
                throw new Stop();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private final Pattern pattern;
    private final Call call;

    JdkProbe(Pattern pattern, Call call) {
        this.pattern = pattern;
        this.call = call;
    }

    Call call() {
        return call;
    }

    /** How many chars the call reads. */
    long reads(String text, long limit) {
        return run(new Watched(text, limit, -1));
    }

    /** The most frames on the stack at the first few reads of an index, or 0 if the call does not get there. */
    long frames(String text, int index, long limit) {
        Watched watched = new Watched(text, limit, index);
        run(watched);
        return watched.frames;
    }

    private long run(Watched text) {
        try {
            call.runOn(pattern.matcher(text));
            return text.reads;
        } catch (Stop e) {
            return TOO_MANY;
        } catch (StackOverflowError e) {
            return OVERFLOWED;
        }
    }
}
