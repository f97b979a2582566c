package dev.regexc.benchmarks.many;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** Times one job in a JVM that does nothing else, and prints the figures for a {@link Lap} to read. */
final class Stopwatch {
    private static final int MEASUREMENTS = 5;

    private Stopwatch() {}

    /**
     * Spends half of the time on warming up, or longer if single passes are slow.
     *
     * @param pass does the job, and returns a hash of its answers
     */
    static void time(LongSupplier pass, int seconds) {
        long half = seconds * 500_000_000L;
        long start = System.nanoTime();
        long answer = pass.getAsLong();
        System.out.println("answer " + answer);
        repeat(pass, answer, start + half - System.nanoTime());
        for (int i = 0; i < MEASUREMENTS; i++) {
            System.out.println("nanos " + repeat(pass, answer, half / MEASUREMENTS));
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        repeat(pass, answer, 0);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        System.out.println("allocated " + allocated);
    }

    /** Runs at least one pass, and returns the nanoseconds of each. */
    private static long repeat(LongSupplier pass, long answer, long nanos) {
        long start = System.nanoTime();
        long passes = 0;
        do {
            if (pass.getAsLong() != answer) {
                throw new IllegalStateException("the answer changed");
            }
            passes++;
        } while (System.nanoTime() - start < nanos);
        return (System.nanoTime() - start) / passes;
    }

    static void printHeap() {
        System.gc();
        System.out.println("heap "
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
}
