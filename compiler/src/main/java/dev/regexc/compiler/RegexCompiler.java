package dev.regexc.compiler;

import dev.regexc.RegexMatcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Compiles a pattern from a configuration file or from a user, as {@link Pattern#compile} does. The matcher gives the
 * answers of {@code java.util.regex} in linear time, and is safe to share between threads.
 *
 * <pre>{@code
 * RegexMatcher filter = RegexCompiler.compile(setting, Pattern.CASE_INSENSITIVE);
 * lines.filter(filter.asPredicate()).forEach(System.out::println);
 * }</pre>
 *
 * <p>Compiling is cheap, because a matcher builds its tables only once it has read enough text to pay for them. So keep a
 * matcher that you will use again. It serializes as its pattern and flags.
 *
 * <p>The pattern need not be trusted. It may have 50,000 chars, 250 levels of nesting and 32 different Unicode properties,
 * and may expand to 50,000 NFA states.
 */
public final class RegexCompiler {
    private RegexCompiler() {}

    /**
     * {@return a matcher that runs in linear time}
     *
     * @param pattern a pattern in the syntax of {@link Pattern}
     * @throws PatternSyntaxException if the pattern is invalid
     * @throws UnsupportedPatternException if it needs backtracking, or is past a limit
     */
    public static RegexMatcher compile(String pattern) {
        return compile(pattern, 0);
    }

    /**
     * {@return a matcher that runs in linear time}
     *
     * @param pattern a pattern in the syntax of {@link Pattern}
     * @param flags flags of {@link Pattern}, joined with {@code |}
     * @throws PatternSyntaxException if the pattern is invalid
     * @throws UnsupportedPatternException if it needs backtracking, or is past a limit
     * @throws IllegalArgumentException if a flag is unknown
     */
    public static RegexMatcher compile(String pattern, int flags) {
        return RuntimePattern.compile(pattern, flags, false);
    }

    /**
     * {@return a matcher for any pattern that {@link Pattern} takes} One that {@link #compile} would refuse runs on {@code
     * java.util.regex}, and then neither its compilation nor its matching has a bound. So use this only for patterns that
     * you trust.
     *
     * @param pattern a pattern in the syntax of {@link Pattern}
     * @param flags flags of {@link Pattern}, joined with {@code |}
     * @throws PatternSyntaxException if the pattern is invalid
     * @throws IllegalArgumentException if a flag is unknown
     */
    public static RegexMatcher compileAllowingBacktracking(String pattern, int flags) {
        return RuntimePattern.compile(pattern, flags, true);
    }
}
