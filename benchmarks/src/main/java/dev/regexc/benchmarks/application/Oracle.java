package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.JdkSide;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.measure.ImpatientText;
import dev.regexc.benchmarks.workload.Expression;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;

/** The JDK's answers to probes, where it has any: on some texts it runs for ever, or out of stack. */
public final class Oracle {
    /** Reads do not count all of its work: a lookbehind can fail at each start without one. */
    private static final Duration TIME_LIMIT = Duration.ofSeconds(5);

    private final Side jdk = new JdkSide();
    private final long patience;

    /** An oracle that gives up on a text once the JDK has read so many chars, or has taken seconds. */
    public Oracle(List<Expression> expressions, long patience) {
        jdk.declare(expressions.stream().map(Expression::compile).toArray(Pattern[]::new));
        this.patience = patience;
    }

    public OptionalLong answer(Probe probe) {
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        LongPredicate tooLong = reads -> reads > patience || System.nanoTime() - deadline > 0;
        try {
            long sum = 0;
            for (int i = 0; i < probe.textCount(); i++) {
                sum += jdk.answer(probe.pattern(), probe.call(), new ImpatientText(probe.text(i), tooLong));
            }
            return OptionalLong.of(sum);
        } catch (CancellationException | StackOverflowError | IndexOutOfBoundsException e) {
            // The last is the JDK's own fault, in some lookbehinds.
            return OptionalLong.empty();
        }
    }
}
