package dev.regexc.benchmarks.measure;

/** How many JMH iterations a cell gets, and the length of each. */
public record Schedule(int warmups, int measurements, int millis) {
    public static final Schedule DEFAULT = new Schedule(9, 7, 100);
    public static final Schedule QUICK = new Schedule(4, 3, 100);

    /**
     * An iteration is at least one pass, so a slow cell gets fewer: as many as fit in twice the planned time. One pass
     * that fills that time has warmed itself up.
     */
    Schedule boundedFor(long passNanos) {
        int planned = warmups + measurements;
        long affordable = 2L * planned * millis * 1_000_000 / Math.max(1, passNanos);
        if (affordable >= planned) {
            return this;
        }
        int measured = (int) Math.max(1, affordable * measurements / planned);
        return new Schedule((int) Math.max(0, affordable - measured), measured, millis);
    }
}
