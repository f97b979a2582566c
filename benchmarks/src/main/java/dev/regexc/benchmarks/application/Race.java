package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Judge;
import dev.regexc.benchmarks.workload.Task;
import java.util.Optional;

/** One pattern on one kind of text, with the JDK's answer if it has one, and the nanoseconds of a pass on each side. */
public record Race(String kind, Expression expression, Probe probe, Optional<Long> answer, Series jdk, Series regexc) {
    /** A race in which the JDK may read so many chars. Past that, only regexc is timed. */
    public static Race of(String kind, Expression expression, Probe probe, long patience) {
        Optional<Long> answer =
                Judge.byJdk(task(expression, probe), patience, 5).map(Judge.Answers::inChars);
        return new Race(kind, expression, probe, answer, new Series(), new Series());
    }

    private static Task task(Expression expression, Probe probe) {
        return new Task(probe.operation(), expression, probe.texts(), "");
    }

    /** The same race, with no figures for the JDK and these for regexc. */
    public Race with(Series times) {
        return new Race(kind, expression, probe, answer, new Series(), times);
    }

    /** The answer of the accepted path, which differs from the JDK's where its groups are an accident. */
    public Optional<Long> answerOfPath() {
        return Judge.byAcceptedPath(task(expression, probe)).map(Judge.Answers::inChars);
    }

    /** Whether the driver has printed a right answer. */
    boolean accepts(String printed) {
        return printed.matches("-?\\d+")
                && (answer.isEmpty()
                        || answer.get() == Long.parseLong(printed)
                        || answerOfPath().equals(Optional.of(Long.valueOf(printed))));
    }

    Series ratio() {
        return jdk.over(regexc);
    }

    double speedUp() {
        return ratio().mean();
    }

    @Override
    public String toString() {
        return kind + ": " + Table.excerpt(expression.pattern(), 100) + ", flags " + expression.flags() + ", on "
                + Table.excerpt(String.join("", probe.parts()), 30);
    }
}
