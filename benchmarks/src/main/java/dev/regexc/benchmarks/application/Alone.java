package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.measure.Printout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times probes one by one, in one fresh JVM.
 *
 * @param sweeps how many slices of time each probe gets
 */
public record Alone(List<String> jvmOptions, int sweeps, int sliceMicros) {
    /** What the driver printed, and the outcome of each probe. */
    public record Run(Printout printout, Map<Probe, Outcome> outcomes) {
        public Outcome outcome(Probe probe) {
            return outcomes.getOrDefault(probe, Outcome.NOT_RUN);
        }
    }

    /** Runs some other steps, and then the probes. If one stalls, all starts again without its pattern. */
    public Run run(Program program, List<?> stepsBefore, List<Probe> probes) throws IOException {
        Map<Probe, Outcome> outcomes = new HashMap<>();
        List<Probe> left = new ArrayList<>(probes);
        while (true) {
            List<Object> steps = new ArrayList<>(stepsBefore);
            String file = program.store(left);
            steps.addAll(List.of("alone", file, sweeps, sliceMicros));
            Printout printout = program.run(jvmOptions, steps);
            Files.delete(Path.of(file));
            if (printout.all("stalled").isEmpty()) {
                Outcome.parse(printout).forEach((index, outcome) -> outcomes.put(left.get(index), outcome));
                return new Run(printout, outcomes);
            }
            Probe stalled = left.get((int) printout.number("stalled", 0));
            outcomes.put(stalled, Outcome.failed("stalled"));
            left.removeIf(probe -> probe.pattern() == stalled.pattern());
        }
    }
}
