package dev.regexc.examples;

import dev.regexc.Match;
import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import dev.regexc.Utf8Matcher;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Copies standard input to standard output, with card numbers and e-mail addresses masked. The input may be endless, and
 * bytes that are not valid UTF-8 pass unchanged.
 */
public final class Masker {
    /** Every loop has a bound, so the scanner holds a few hundred chars at most, whatever the input. */
    @Regex("(?<![\\w.+-])[\\w.+-]{1,64}@(?<domain>[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8})"
            + "|(?<!\\d)\\d(?:[ -]?\\d){12,18}(?!\\d)")
    private static final RegexMatcher SECRET = MaskerRegexes.SECRET;

    private static final int SHOWN_DIGITS = 4;

    private Masker() {}

    public static void main(String[] args) throws IOException {
        // System.out would hide a failure to write.
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
            mask(flushingBeforeItWaits(System.in, out), out);
        }
    }

    static void mask(InputStream in, OutputStream out) throws IOException {
        Utf8Matcher.of(SECRET).replaceAll(in, Masker::template, out);
    }

    private static String template(Match secret) {
        if (secret.group("domain") != null) {
            return "***@${domain}";
        }
        char[] masked = secret.group().toCharArray();
        for (int i = masked.length - 1, digits = 0; i >= 0; i--) {
            if (Character.isDigit(masked[i]) && ++digits > SHOWN_DIGITS) {
                masked[i] = '*';
            }
        }
        return new String(masked);
    }

    /** For {@code tail -f}: all that is settled has been written before each read. */
    private static InputStream flushingBeforeItWaits(InputStream source, OutputStream out) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (available() == 0) {
                    out.flush();
                }
                return super.read(buffer, offset, length);
            }
        };
    }
}
