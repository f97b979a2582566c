package dev.regexc.spi;

import dev.regexc.internal.search.Engines;
import dev.regexc.internal.table.Packed;
import java.util.function.IntFunction;

/**
 * A pattern that is compiled at run time, in tiers. Each tier has more tables than the one before, and is built once the
 * pattern has read enough text to pay for it. One thread builds it, while the others go on with what there is.
 */
public abstract class TieredPattern extends CompiledPattern {
    private static final long serialVersionUID = 1;

    /** A call costs about as much as reading this many chars. */
    private static final int CHARS_PER_CALL = 4;

    /**
     * Declares a pattern that has no tier yet.
     *
     * @param format the version of the format of its tables
     * @param groupNames the names of its groups, in order and separated by commas; empty for a group without one
     */
    protected TieredPattern(int format, String pattern, int flags, String groupNames) {
        super(format, pattern, flags, groupNames, "");
    }

    /**
     * Builds a tier, and passes it to {@link #install}.
     *
     * @param tier its number, which is 0 if the pattern is used before it has any
     */
    protected abstract void build(int tier);

    /**
     * Makes all threads use a tier from their next text on.
     *
     * @param tier its number
     * @param tables the header and then the parts, unpacked; none if the pattern runs on {@code java.util.regex}
     * @param chars how much text to read before the next tier is built, or 0 if this is the last
     */
    protected final void install(int tier, char[][] tables, long chars) {
        Parts parts = new Parts(tables);
        replaceEngines(
                tables.length == 0
                        ? super.load()
                        : new Engines(
                                Packed.ints(tables[0]), parts, chars == 0 ? null : new Meter(tier + 1, chars), null));
    }

    @Override
    final Engines load() {
        build(0);
        return engines();
    }

    private static final class Parts implements IntFunction<char[]> {
        private final char[][] tables;

        Parts(char[][] tables) {
            this.tables = tables;
        }

        @Override
        public char[] apply(int number) {
            return tables[number];
        }
    }

    /** Counts the text that one tier reads. */
    private final class Meter implements IntFunction<Engines> {
        private final int nextTier;
        private final long due;

        /** Threads may lose each other's counts, which only delays the next tier. */
        private long read;

        private boolean started;

        Meter(int nextTier, long due) {
            this.nextTier = nextTier;
            this.due = due;
        }

        @Override
        public Engines apply(int length) {
            read += (long) length + CHARS_PER_CALL;
            if (read >= due && start()) {
                build(nextTier);
            }
            return engines();
        }

        private synchronized boolean start() {
            boolean first = !started;
            started = true;
            return first;
        }
    }
}
