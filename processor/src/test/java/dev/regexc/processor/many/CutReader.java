package dev.regexc.processor.many;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.function.IntSupplier;

/** Hands out a text in pieces of given sizes. */
final class CutReader extends FilterReader {
    private final IntSupplier sizes;
    private int consumed;

    /** @param sizes a negative size makes that read fail */
    CutReader(String text, IntSupplier sizes) {
        super(new StringReader(text));
        this.sizes = sizes;
    }

    int consumed() {
        return consumed;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int size = sizes.getAsInt();
        if (size < 0) {
            throw new IOException("timed out");
        }
        int count = in.read(buffer, offset, Math.min(length, size));
        consumed += Math.max(0, count);
        return count;
    }
}
