package dev.regexc.benchmarks.driver;

import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Times thousands of probes in seconds, for which JMH would need hours. A sweep gives each probe one short slice of time,
 * so the JIT compiles for one probe while the others run. A probe's time is that of its best slice. For each probe in
 * turn this prints {@code probe NANOS ANSWER}, with the exception in place of the answer if there was one.
 */
final class Sweeps extends TimerTask {
    private static final long STALL_MILLIS = 15_000;

    /** A probe whose one pass takes this many slices is timed only in the first two sweeps and the last. */
    private static final int SLOW = 10;

    private final Side side;
    private final Probe[] probes;
    private volatile int turn;
    private int watchedTurn = -1;

    Sweeps(Side side, Probe[] probes) {
        this.side = side;
        this.probes = probes;
    }

    void run(int sweeps, int sliceMicros) {
        long slice = 1000L * sliceMicros;
        Object[] answers = new Object[probes.length];
        double[] best = new double[probes.length];
        Arrays.fill(best, Double.MAX_VALUE);
        new Timer(true).schedule(this, STALL_MILLIS, STALL_MILLIS);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < probes.length; i++) {
                turn = sweep * probes.length + i;
                if (answers[i] instanceof Throwable || (sweep > 1 && sweep < sweeps - 1 && best[i] > SLOW * slice)) {
                    continue;
                }
                try {
                    best[i] = Math.min(best[i], time(i, slice, answers));
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                    answers[i] = e;
                }
            }
        }
        for (int i = 0; i < probes.length; i++) {
            System.out.printf("probe %s %s%n", best[i], answers[i]);
        }
    }

    /** The nanoseconds of a pass. Batches grow, so that reading the clock costs next to nothing. */
    private double time(int index, long slice, Object[] answers) {
        Probe probe = probes[index];
        String[] texts = probe.texts().toArray(new String[0]);
        long start = System.nanoTime();
        long passes = 0;
        long answer = 0;
        long elapsed;
        do {
            for (long left = passes / 2 + 1; left > 0; left--, passes++) {
                answer = 0;
                for (String text : texts) {
                    answer = Side.fold(answer, side.answer(probe.pattern(), probe.operation(), text));
                }
            }
            elapsed = System.nanoTime() - start;
        } while (elapsed < slice);
        if (answers[index] != null && !answers[index].equals(answer)) {
            throw new IllegalStateException("the answer changed");
        }
        answers[index] = answer;
        return (double) elapsed / passes;
    }

    /** Ends the JVM if a probe has stalled. */
    @Override
    public void run() {
        if (turn == watchedTurn) {
            System.out.printf("%.300s has stalled%n", probes[turn % probes.length]);
            Runtime.getRuntime().halt(1);
        }
        watchedTurn = turn;
    }
}
