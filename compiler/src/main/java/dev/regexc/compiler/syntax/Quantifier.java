package dev.regexc.compiler.syntax;

import dev.regexc.compiler.syntax.Node.Repeat;
import java.util.Optional;

/** A quantifier as written. */
record Quantifier(int min, int max, Mode mode) {
    enum Mode {
        GREEDY,
        LAZY,
        POSSESSIVE
    }

    static boolean startsWith(int c) {
        return c == '?' || c == '*' || c == '+' || c == '{';
    }

    /** Reads the quantifier at the reader's position, if there is one. */
    static Optional<Quantifier> read(PatternReader in) throws PatternException {
        int before = in.position();
        if (!startsWith(in.peek())) {
            in.moveTo(before);
            return Optional.empty();
        }
        int start = in.position();
        return Optional.of(
                switch (in.next()) {
                    case '?' -> new Quantifier(0, 1, mode(in));
                    case '*' -> new Quantifier(0, Repeat.UNBOUNDED, mode(in));
                    case '+' -> new Quantifier(1, Repeat.UNBOUNDED, mode(in));
                    default -> counted(in, start);
                });
    }

    private static Quantifier counted(PatternReader in, int start) throws PatternException {
        String advice = "Write {n}, {n,} or {n,m}, or \\{ to match a brace.";
        if (!Ascii.isDigit(in.peekRaw(0))) {
            throw in.error(start, "malformed repetition", advice);
        }
        int min = count(in, start);
        int max = !in.accept(',') ? min : in.peek() == '}' ? Repeat.UNBOUNDED : count(in, start);
        if (in.next() != '}') {
            throw in.error(start, "malformed repetition", advice);
        }
        if (max < min) {
            throw in.error(in.spanFrom(start), "repetition", "has a minimum above its maximum", "Swap the two counts.");
        }
        return new Quantifier(min, max, mode(in));
    }

    private static int count(PatternReader in, int start) throws PatternException {
        long count = 0;
        for (int digit = in.acceptDigit(10); digit >= 0; digit = in.acceptDigit(10)) {
            count = 10 * count + digit;
            if (count > Integer.MAX_VALUE) {
                throw in.error(
                        in.spanFrom(start),
                        "repetition",
                        "has a count above " + Integer.MAX_VALUE,
                        "Write {n,} for no upper bound.");
            }
        }
        return (int) count;
    }

    private static Mode mode(PatternReader in) {
        return in.accept('?') ? Mode.LAZY : in.accept('+') ? Mode.POSSESSIVE : Mode.GREEDY;
    }

    /** {@code ?} or {@code {0,1}}, which the JDK treats as a choice rather than a loop. */
    boolean isOptional() {
        return min == 0 && max == 1;
    }
}
