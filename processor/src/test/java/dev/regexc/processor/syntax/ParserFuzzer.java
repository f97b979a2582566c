package dev.regexc.processor.syntax;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** A target for Jazzer: the parser must accept exactly what the JDK accepts, and fail in no other way. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    /** The first byte holds the flags and the rest the pattern. */
    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length > 0) {
            // The top bit would be CANON_EQ, for which the JDK takes factorial time.
            int flags = (data[0] & 0x7F) | (data[0] < 0 ? Pattern.UNICODE_CHARACTER_CLASS : 0);
            check(new String(data, 1, data.length - 1, StandardCharsets.UTF_8), flags);
        }
    }

    /** Returns whether the pattern is valid. */
    static boolean check(String pattern, int flags) {
        boolean valid = jdkAccepts(pattern, flags);
        String input = "flags " + flags + ", pattern " + pattern;
        try {
            int groups = Parser.parse(pattern, flags).groupCount();
            if (!valid || groups != Pattern.compile(pattern, flags).matcher("").groupCount()) {
                throw new AssertionError((valid ? "wrong group count: " : "wrongly accepted: ") + input);
            }
        } catch (PatternException e) {
            if (valid && !e.getMessage().startsWith("nesting")) {
                throw new AssertionError("wrongly refused: " + input, e);
            }
        }
        return valid;
    }

    static boolean jdkAccepts(String pattern, int flags) {
        try {
            Pattern.compile(pattern, flags);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
