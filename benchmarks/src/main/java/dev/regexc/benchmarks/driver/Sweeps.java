package dev.regexc.benchmarks.driver;

import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Times thousands of probes in seconds. A sweep gives each probe one short slice of time, so the JIT compiles for one
 * probe while the others run. A probe's time is that of its best slice, which is the least disturbed by that.
 *
 * <p>For each probe this prints {@code probe INDEX ANSWER NANOS}, or {@code fault INDEX WHAT}. A probe that stalls ends
 * the JVM, after {@code stalled INDEX}.
 */
final class Sweeps {
    private static final long STALL_MILLIS = 15_000;

    /** A probe whose one pass takes this many slices is timed only in the first two sweeps and the last. */
    private static final int SLOW = 10;

    private final Side side;
    private final Probe[] probes;
    private volatile int turn;

    Sweeps(Side side, Probe[] probes) {
        this.side = side;
        this.probes = probes;
    }

    void run(int sweeps, int sliceMicros) {
        long slice = 1000L * sliceMicros;
        long[] answers = new long[probes.length];
        double[] best = new double[probes.length];
        Arrays.fill(best, Double.MAX_VALUE);
        boolean[] faulty = new boolean[probes.length];
        Timer timer = new Timer(true);
        timer.schedule(new Watchdog(), STALL_MILLIS, STALL_MILLIS);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < probes.length; i++) {
                turn = sweep * probes.length + i;
                if (faulty[i] || (sweep > 1 && sweep < sweeps - 1 && best[i] > SLOW * slice)) {
                    continue;
                }
                try {
                    String[] texts = probes[i].expand();
                    if (sweep == 0) {
                        long start = System.nanoTime();
                        answers[i] = pass(probes[i], texts);
                        best[i] = (double) (System.nanoTime() - start);
                    }
                    if (sweep > 0 || best[i] < slice) {
                        best[i] = Math.min(best[i], time(probes[i], texts, answers[i], slice));
                    }
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                    faulty[i] = true;
                    System.out.printf("fault %s %s%n", i, e.toString().replace('\n', ' '));
                }
            }
        }
        timer.cancel();
        for (int i = 0; i < probes.length; i++) {
            if (!faulty[i]) {
                System.out.printf("probe %s %s %s%n", i, answers[i], best[i]);
            }
        }
    }

    /** The nanoseconds of a pass. Batches grow, so that reading the clock costs next to nothing. */
    private double time(Probe probe, String[] texts, long answer, long slice) {
        long start = System.nanoTime();
        long passes = 0;
        long elapsed;
        do {
            long batch = passes / 2 + 1;
            for (long pass = 0; pass < batch; pass++) {
                if (pass(probe, texts) != answer) {
                    throw new IllegalStateException("the answer changed");
                }
            }
            passes += batch;
            elapsed = System.nanoTime() - start;
        } while (elapsed < slice);
        return (double) elapsed / passes;
    }

    /** The sum of the answers for all texts. */
    private long pass(Probe probe, String[] texts) {
        long sum = 0;
        for (String text : texts) {
            sum += side.answer(probe.pattern, probe.call, text);
        }
        return sum;
    }

    private final class Watchdog extends TimerTask {
        private int seen = -1;

        @Override
        public void run() {
            int now = turn;
            if (now == seen) {
                System.out.printf("stalled %s%n", now % probes.length);
                Runtime.getRuntime().halt(0);
            }
            seen = now;
        }
    }
}
