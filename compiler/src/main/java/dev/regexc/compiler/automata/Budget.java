package dev.regexc.compiler.automata;

import java.util.Optional;
import java.util.function.Supplier;

/** A limit on a construction that can explode. It counts work, not time, so every machine gives the same result. */
public final class Budget {
    /** Recursion that goes deeper than this counts as an explosion too. */
    private static final int MAX_DEPTH = 400;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private long left;
    private int depth;

    public Budget(long work) {
        left = work;
    }

    /** The result of a construction, unless it exhausts a budget. */
    public static <T> Optional<T> attempt(Supplier<T> construction) {
        try {
            return Optional.of(construction.get());
        } catch (Exhausted e) {
            return Optional.empty();
        }
    }

    static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw new Exhausted();
        }
    }

    public void spend(long work) {
        left -= work;
        require(left >= 0);
    }

    void descend() {
        require(++depth <= MAX_DEPTH);
    }

    void ascend() {
        depth--;
    }
}
