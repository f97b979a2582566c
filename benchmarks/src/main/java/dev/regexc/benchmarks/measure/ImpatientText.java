package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.Task;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that throws when it is read for too long, which is the only way to stop a match in java.util.regex. */
public final class ImpatientText implements CharSequence {
    /** It is small, since a lookbehind may try a million starts between two reads. */
    private static final int READS_BETWEEN_CHECKS = 1 << 8;

    private final String text;
    private final LongPredicate tooLong;
    private long reads;

    /** Now and then it tests the count of reads, and throws {@link CancellationException} if the test holds. */
    public ImpatientText(String text, LongPredicate tooLong) {
        this.text = text;
        this.tooLong = tooLong;
    }

    /** Whether the JDK can tell in time if the text matches. */
    public static boolean answers(Pattern pattern, String text, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            boolean unused = pattern.matcher(new ImpatientText(text, reads -> System.nanoTime() - deadline > 0))
                    .matches();
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    /** Whether the JDK gets through a task's inputs in time. */
    static boolean finishes(Task task, Duration patience) {
        Pattern pattern =
                Pattern.compile(task.expression().pattern(), task.expression().flags());
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (String input : task.inputs()) {
                Matcher matcher = pattern.matcher(new ImpatientText(input, reads -> System.nanoTime() - deadline > 0));
                var unused = switch (task.operation()) {
                    case MATCHES -> matcher.matches();
                    case GREP, FIRST -> matcher.find();
                    case CAPTURES, COUNT, REPLACE, SPLIT -> matcher.results().count() > 0;
                };
            }
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    @Override
    public char charAt(int index) {
        if (++reads % READS_BETWEEN_CHECKS == 0 && tooLong.test(reads)) {
            throw new CancellationException();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
