package dev.regexc.benchmarks;

import dev.regexc.benchmarks.measure.Schedule;
import picocli.CommandLine.Option;

/** The options of the commands that time with JMH. */
final class JmhOptions {
    @Option(names = "--quick", description = "Take less time, for rougher figures.")
    boolean quick;

    @Option(names = "--verbose", description = "Show what JMH and its forks print.")
    boolean verbose;

    Schedule schedule() {
        return quick ? Schedule.QUICK : Schedule.DEFAULT;
    }
}
