package dev.regexc.processor.testing;

/** A text that counts how many chars are read from it, and can put a limit on that. */
public final class CountingText implements CharSequence {
    public static final class LimitExceeded extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final String text;
    private final long limit;
    private long reads;

    public CountingText(String text, long limit) {
        this.text = text;
        this.limit = limit;
    }

    public long reads() {
        return reads;
    }

    private void count(int chars) {
        reads += chars;
        if (reads > limit) {
            throw new LimitExceeded();
        }
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        count(1);
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        count(end - start);
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        count(text.length());
        return text;
    }
}
