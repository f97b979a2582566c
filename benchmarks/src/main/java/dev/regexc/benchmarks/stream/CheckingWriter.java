package dev.regexc.benchmarks.stream;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.Writer;
import java.util.Arrays;

/** Keeps nothing, and throws unless what it is given is one block of text over and over. */
final class CheckingWriter extends Writer {
    private final char[] block;
    private long written;

    CheckingWriter(String block) {
        this.block = block.toCharArray();
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        int done = 0;
        while (done < length) {
            int from = (int) (written % block.length);
            int count = Math.min(length - done, block.length - from);
            if (!Arrays.equals(chars, offset + done, offset + done + count, block, from, from + count)) {
                throw new BenchmarkException("the output differs from the JDK's, soon after char " + written);
            }
            done += count;
            written += count;
        }
    }

    long written() {
        return written;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
