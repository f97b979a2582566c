package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.Match;
import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;

/** Copies standard input to standard output, with card numbers and e-mail addresses masked. The input may be endless. */
public final class Masker {
    /** Every loop has a bound, so the scanner holds a few hundred chars at most, whatever the input. */
    @Regex("(?<![\\w.+-])[\\w.+-]{1,64}@(?<domain>[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8})"
            + "|(?<!\\d)\\d(?:[ -]?\\d){12,18}(?!\\d)")
    private static final RegexMatcher SECRET = MaskerRegexes.SECRET;

    private static final int SHOWN_DIGITS = 4;

    private Masker() {}

    public static void main(String[] args) throws IOException {
        // System.out would hide a failure to write, and the decoder reports bytes that are not UTF-8.
        try (Writer out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8))) {
            mask(flushingBeforeItWaits(new InputStreamReader(System.in, UTF_8.newDecoder()), out), out);
        }
    }

    static void mask(Reader in, Appendable out) throws IOException {
        SECRET.replaceAll(in, Masker::template, out);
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
    private static Reader flushingBeforeItWaits(Reader source, Writer out) {
        return new FilterReader(source) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (!ready()) {
                    out.flush();
                }
                return super.read(buffer, offset, length);
            }
        };
    }
}
