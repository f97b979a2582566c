package dev.regexc.benchmarks.driver;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.List;

/**
 * Runs some steps on a {@link Side}, and prints each figure as a name and a value.
 *
 * <ul>
 *   <li>{@code uses FILE} reads the probes that rounds go through;
 *   <li>{@code rounds N} runs up to the end of round N, and prints the nanoseconds since the first declaration;
 *   <li>{@code memory} prints the heap and metaspace in use, after a collection;
 *   <li>{@code alone FILE SWEEPS MICROS} times each probe of a file by itself: see {@link Sweeps}.
 * </ul>
 */
public final class Driver {
    private final Side side;
    private final StringBuilder figures = new StringBuilder();
    private Probe[] uses = {};
    private int round;
    private long nanos;
    private long answers;

    private Driver(Side side) {
        this.side = side;
    }

    public static void run(Side side, String[] args) throws IOException {
        // Looking for what is not there opens every jar.
        var unused = ClassLoader.getSystemResource("absent");
        Driver driver = new Driver(side);
        for (int i = 0; i < args.length; i++) {
            switch (args[i]) {
                case "uses" -> driver.uses = Probe.read(args[++i]);
                case "rounds" -> driver.runRounds(Integer.parseInt(args[++i]));
                case "memory" -> driver.weigh();
                case "alone" ->
                    new Sweeps(driver.side, Probe.read(args[++i]))
                            .run(Integer.parseInt(args[++i]), Integer.parseInt(args[++i]));
                default -> throw new IllegalArgumentException(args[i]);
            }
        }
        System.out.print(driver.figures);
    }

    private void runRounds(int last) {
        long start = System.nanoTime();
        if (round == 0) {
            side.declare();
        }
        for (; round < last; round++) {
            runRound();
        }
        nanos += System.nanoTime() - start;
        note("clock", System.currentTimeMillis());
        note("nanos", nanos);
        note("answers", answers);
    }

    private void runRound() {
        for (Probe use : uses) {
            answers += side.answer(
                    use.pattern(),
                    use.operation(),
                    use.parts().get(round % use.parts().size()));
        }
    }

    private void weigh() {
        // The first look loads the classes that measuring needs.
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        var unused = heap();
        note("heap", heap());
        for (MemoryPoolMXBean pool : pools) {
            if (pool.getName().equals("Metaspace")) {
                note("metaspace", pool.getUsage().getUsed());
            }
        }
    }

    /** The bytes in use after a collection. */
    public static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private void note(String name, long value) {
        figures.append(name).append(' ').append(value).append('\n');
    }
}
