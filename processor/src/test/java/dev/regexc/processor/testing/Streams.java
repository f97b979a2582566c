package dev.regexc.processor.testing;

import dev.regexc.MatchCursor;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The answers on a string, and the same from a reader that cuts it at random. */
public final class Streams {
    private static final String TEMPLATE = "<$0>";
    private static final List<Integer> LONGEST_CUTS = List.of(1, 3, 100, 5000);

    private Streams() {}

    public static Reader cutAtRandom(String text, long seed) {
        Random random = new Random(seed);
        int longest = LONGEST_CUTS.get(Math.floorMod(random.nextInt(), LONGEST_CUTS.size()));
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(longest)));
            }
        };
    }

    public static List<String> ofString(RegexMatcher matcher, String text) {
        List<String> lines = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (MatchCursor cursor = matcher.cursor(text); cursor.find(); ) {
            for (; counted < cursor.start(); counted++) {
                char c = text.charAt(counted);
                line += c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1)) ? 1 : 0;
            }
            StringBuilder out = new StringBuilder(cursor.group() + " on line " + line);
            for (int group = 0; group <= cursor.groupCount(); group++) {
                out.append(' ').append(cursor.start(group)).append('-').append(cursor.end(group));
            }
            lines.add(out.toString());
        }
        lines.add(matcher.replaceAll(text, TEMPLATE));
        return lines;
    }

    public static List<String> ofReader(RegexMatcher matcher, String text, long seed) {
        List<String> lines = new ArrayList<>();
        try {
            for (MatchScanner scanner = matcher.scan(cutAtRandom(text, seed)); scanner.find(); ) {
                StringBuilder out = new StringBuilder(scanner.group() + " on line " + scanner.line());
                for (int group = 0; group <= scanner.groupCount(); group++) {
                    out.append(' ').append(scanner.start(group)).append('-').append(scanner.end(group));
                }
                lines.add(out.toString());
            }
            StringBuilder replaced = new StringBuilder();
            matcher.replaceAll(cutAtRandom(text, seed + 1), TEMPLATE, replaced);
            lines.add(replaced.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }
}
