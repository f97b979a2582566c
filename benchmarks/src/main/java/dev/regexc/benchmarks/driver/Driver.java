package dev.regexc.benchmarks.driver;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Runs the steps on its command line, and prints each figure as a name and a value.
 *
 * <p>The arguments are {@code jdk} or {@code regexc}, the class that declares the patterns, and then the steps:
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
    private final Supplier<?> declarations;
    private final StringBuilder figures = new StringBuilder();
    private Probe[] uses = new Probe[0];
    private boolean declared;
    private int round;
    private long nanos;
    private long answers;

    private Driver(Side side, Supplier<?> declarations) {
        this.side = side;
        this.declarations = declarations;
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        // Looking for what is not there opens every jar.
        var unused = ClassLoader.getSystemResource("absent");
        Queue<String> words = new ArrayDeque<>(List.of(args));
        Side side = words.remove().equals("jdk") ? new JdkSide() : new RegexcSide();
        Object declarations = Class.forName(words.remove()).getConstructor().newInstance();
        new Driver(side, (Supplier<?>) declarations).run(words);
    }

    private void run(Queue<String> words) throws IOException {
        while (!words.isEmpty()) {
            String step = words.remove();
            switch (step) {
                case "uses" -> uses = Probe.read(words.remove());
                case "rounds" -> runRounds(Integer.parseInt(words.remove()));
                case "memory" -> weigh();
                case "alone" -> {
                    declare();
                    new Sweeps(side, Probe.read(words.remove()))
                            .run(Integer.parseInt(words.remove()), Integer.parseInt(words.remove()));
                }
                default -> throw new IllegalArgumentException(step);
            }
        }
        note("answers", answers);
        System.out.print(figures);
    }

    private void declare() {
        if (!declared) {
            side.declare((Object[]) declarations.get());
            declared = true;
        }
    }

    private void runRounds(int last) {
        long start = System.nanoTime();
        declare();
        for (; round < last; round++) {
            runRound();
        }
        nanos += System.nanoTime() - start;
        note("clock", System.currentTimeMillis());
        note("nanos", nanos);
    }

    private void runRound() {
        for (Probe use : uses) {
            answers += side.answer(use.pattern, use.call, use.texts[round % use.texts.length]);
        }
    }

    private void weigh() {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        long metaspace = 0;
        long heap = 0;
        // The second time, the classes that measuring needs are loaded.
        for (int time = 0; time < 2; time++) {
            System.gc();
            heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            for (MemoryPoolMXBean pool : pools) {
                if (pool.getName().equals("Metaspace")) {
                    metaspace = pool.getUsage().getUsed();
                }
            }
        }
        note("heap", heap);
        note("metaspace", metaspace);
    }

    private void note(String name, long value) {
        figures.append(name).append(' ').append(value).append('\n');
    }
}
