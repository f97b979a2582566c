package dev.regexc.compiler.check;

import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.BacktrackingPlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * All that the build says about a pattern and its flags. The first line of each message stands alone.
 *
 * @param plan how the pattern will be matched, unless there are errors
 */
public record PatternCheck(Optional<Plan> plan, List<String> errors, List<String> warnings) {
    private static final int KNOWN_FLAGS = Pattern.UNIX_LINES
            | Pattern.CASE_INSENSITIVE
            | Pattern.COMMENTS
            | Pattern.MULTILINE
            | Pattern.LITERAL
            | Pattern.DOTALL
            | Pattern.UNICODE_CASE
            | Pattern.CANON_EQ
            | Pattern.UNICODE_CHARACTER_CLASS;

    public static final String NEVER_MATCHES = """
            this pattern can never match
            Look for an anchor or a lookaround that contradicts its neighbours, or for an empty class. \
            If it is meant, add @SuppressWarnings("regexc").""";

    /** Checks a pattern that may not backtrack. */
    public static PatternCheck of(String pattern, int flags) {
        return of(pattern, flags, false, Options.DEFAULT);
    }

    public static PatternCheck of(String pattern, int flags, boolean allowBacktracking, Options options) {
        if (!knows(flags)) {
            return refusal("""
                    unknown flag bits 0x%x
                    Use the constants of java.util.regex.Pattern, joined with |.""".formatted(flags & ~KNOWN_FLAGS));
        }
        try {
            return of(Parser.parse(pattern, flags), allowBacktracking, options);
        } catch (PatternException e) {
            return refusal(String.valueOf(e.getMessage()));
        }
    }

    /**
     * A check that has a plan and no errors.
     *
     * @throws PatternException if the pattern is refused
     */
    public static PatternCheck of(ParsedPattern pattern, boolean allowBacktracking, Options options)
            throws PatternException {
        return of(plan(pattern, allowBacktracking, options));
    }

    /**
     * Plans a pattern, without the search for warnings that most patterns do not need for that.
     *
     * @throws PatternException if the pattern is refused
     */
    public static Plan plan(ParsedPattern pattern, boolean allowBacktracking, Options options) throws PatternException {
        Plan plan = Planner.plan(pattern, allowBacktracking, options);
        // To write out a backreference that may backtrack is only an optimization, so it must change no answer and no
        // build.
        boolean staysOnTheJdk = allowBacktracking
                && pattern.hasBackreference()
                && !of(plan).warnings.isEmpty();
        return staysOnTheJdk ? new BacktrackingPlan(pattern, "its backreference") : plan;
    }

    private static PatternCheck of(Plan plan) {
        List<String> warnings = new ArrayList<>();
        if (plan.neverMatches()) {
            warnings.add(NEVER_MATCHES);
        }
        if (plan instanceof AutomatonPlan) {
            warnings.addAll(JdkDifferences.warnings(plan.pattern()));
        }
        return new PatternCheck(Optional.of(plan), List.of(), List.copyOf(warnings));
    }

    /** Whether these are all flags of {@link Pattern}. If not, the error is about them and not the pattern. */
    public static boolean knows(int flags) {
        return (flags & ~KNOWN_FLAGS) == 0;
    }

    private static PatternCheck refusal(String error) {
        return new PatternCheck(Optional.empty(), List.of(error), List.of());
    }
}
