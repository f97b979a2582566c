package dev.regexc.benchmarks.measure;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** A text that throws when read after a deadline, which is the only way to stop a match in java.util.regex. */
public final class ImpatientText implements CharSequence {
    private static final int READS_BETWEEN_CHECKS = 1 << 16;

    private final String text;
    private final long deadline;
    private int reads;

    /** Reading it too late throws {@link CancellationException}. */
    public ImpatientText(String text, Duration patience) {
        this.text = text;
        deadline = System.nanoTime() + patience.toNanos();
    }

    /** Whether the JDK can tell in time if the text matches. */
    public static boolean answers(Pattern pattern, String text, Duration patience) {
        try {
            boolean unused = pattern.matcher(new ImpatientText(text, patience)).matches();
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    @Override
    public char charAt(int index) {
        if (++reads % READS_BETWEEN_CHECKS == 0 && System.nanoTime() - deadline > 0) {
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
