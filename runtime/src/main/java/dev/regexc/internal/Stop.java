package dev.regexc.internal;

/** Packs the two results of a scan into a long, so that it allocates nothing. */
public final class Stop {
    private Stop() {}

    public static long of(int outcome, int index) {
        return ((long) outcome << Integer.SIZE) | index;
    }

    public static int outcome(long stop) {
        return (int) (stop >> Integer.SIZE);
    }

    public static int index(long stop) {
        return (int) stop;
    }
}
