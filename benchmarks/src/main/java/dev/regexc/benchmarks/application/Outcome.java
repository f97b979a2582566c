package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.measure.Printout;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * How a probe went in one program.
 *
 * @param nanos the time of one pass over its texts
 * @param fault what went wrong, or the empty string
 */
public record Outcome(long answer, double nanos, String fault) {
    public static final Outcome NOT_RUN = failed("not run");

    static Outcome failed(String fault) {
        return new Outcome(0, Double.NaN, fault);
    }

    /** The outcomes that a driver printed, by the index of their probes. */
    static Map<Integer, Outcome> parse(Printout printout) {
        Map<Integer, Outcome> outcomes = new HashMap<>();
        for (String line : printout.all("probe")) {
            String[] fields = line.split(" ", -1);
            outcomes.put(
                    Integer.valueOf(fields[0]),
                    new Outcome(Long.parseLong(fields[1]), Double.parseDouble(fields[2]), ""));
        }
        for (String line : printout.all("fault")) {
            String[] fields = line.split(" ", 2);
            outcomes.put(Integer.valueOf(fields[0]), failed(fields[1]));
        }
        return outcomes;
    }

    public boolean isFault() {
        return !fault.isEmpty();
    }

    /** This outcome, or a fault if the JDK has another answer. */
    public Outcome checkedAgainst(OptionalLong expected) {
        return isFault() || expected.orElse(answer) == answer ? this : failed("another answer than the JDK's");
    }
}
