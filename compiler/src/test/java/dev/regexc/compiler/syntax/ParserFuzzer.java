package dev.regexc.compiler.syntax;

import dev.regexc.compiler.derivatives.DerivativeMatcher;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A target for Jazzer. The parser must accept exactly what the JDK accepts, refuse the rest with a well-formed message,
 * and build a tree that means what the pattern means to the JDK.
 */
public final class ParserFuzzer {
    /** The reason, the pattern, the carets and the cure, free of control characters. */
    private static final Pattern MESSAGE =
            Pattern.compile("[ -~]+ at index \\d+[ -~]*\n {2}\\P{C}*\n {2,}\\^+\n[ -~]+\\.");

    /** Texts are short, so that the JDK cannot backtrack for long. */
    private static final int MAX_TEXT = 3;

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
            ParsedPattern parsed = Parser.parse(pattern, flags);
            require(valid, "wrongly accepted", input);
            Pattern jdk = Pattern.compile(pattern, flags);
            require(parsed.groupCount() == jdk.matcher("").groupCount(), "wrong group count", input);
            checkSpans(parsed.root(), pattern.length(), input);
            checkMeaning(parsed, jdk, input);
        } catch (PatternException e) {
            require(!valid || e.getMessage().startsWith("nesting"), "wrongly refused", input);
            require(MESSAGE.matcher(e.getMessage()).matches(), "malformed message " + e.getMessage(), input);
        }
        return valid;
    }

    private static void checkSpans(Node node, int length, String input) {
        Span span = node.span();
        require(0 <= span.start() && span.start() <= span.end() && span.end() <= length, "bad span", input);
        node.children().forEach(child -> checkSpans(child, length, input));
    }

    /** Pieces of a pattern's own text stand a fair chance of matching it. */
    private static void checkMeaning(ParsedPattern parsed, Pattern jdk, String input) {
        DerivativeMatcher matcher;
        try {
            matcher = DerivativeMatcher.of(parsed);
        } catch (PatternException notCovered) {
            return;
        }
        if (work(parsed.root()) > 1000) {
            return;
        }
        for (String source : List.of(parsed.text(), "\r\n")) {
            for (int start = 0; start <= source.length(); start++) {
                for (int end = start; end <= Math.min(source.length(), start + MAX_TEXT); end++) {
                    String text = source.substring(start, end);
                    if (matcher.matches(text) != jdk.matcher(text).matches()) {
                        throw new AssertionError("wrong answer on " + text + ": " + input);
                    }
                }
            }
        }
    }

    /** The JDK runs every required iteration, even of a body that matches nothing. */
    private static double work(Node node) {
        double once =
                1 + node.children().stream().mapToDouble(ParserFuzzer::work).sum();
        return node instanceof Node.Repeat repeat ? once * Math.max(2, repeat.min()) : once;
    }

    private static void require(boolean holds, String problem, String input) {
        if (!holds) {
            throw new AssertionError(problem + ": " + input);
        }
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
