package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.measure.Printout;
import java.io.IOException;
import java.util.List;

/**
 * A long run of one program: its memory after one round, and its speed between two later ones. It is apart from {@link
 * StartUp}, because asking a JVM for its memory loads classes that an engine would otherwise load itself.
 */
public record Steady(int weighedAfter, int timedAfter, int timedUntil) {
    public List<?> steps(Program program, List<Probe> uses) throws IOException {
        return List.of(
                "uses",
                program.store(uses),
                "memory",
                "rounds",
                weighedAfter,
                "memory",
                "rounds",
                timedAfter,
                "rounds",
                timedUntil);
    }

    public Printout run(Program program, List<Probe> uses) throws IOException {
        return program.run(List.of(), steps(program, uses));
    }

    public double nanosPerRound(Printout printout) {
        return (double) (printout.number("nanos", 2) - printout.number("nanos", 1)) / (timedUntil - timedAfter);
    }

    public static double heapMegabytes(Printout printout) {
        return printout.growth("heap") / 1e6;
    }

    public static double totalMegabytes(Printout printout) {
        return (printout.growth("heap") + printout.growth("metaspace")) / 1e6;
    }
}
