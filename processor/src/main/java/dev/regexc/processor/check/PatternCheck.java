package dev.regexc.processor.check;

import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.BacktrackingPlan;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.plan.Planner;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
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
        PatternCheck check = of(Planner.plan(pattern, allowBacktracking, options));
        return allowBacktracking ? check.orOnTheJdk() : check;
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

    /** To write out a backreference that may backtrack is only an optimization, so it must change no answer and no build. */
    private PatternCheck orOnTheJdk() {
        ParsedPattern pattern = plan.orElseThrow().pattern();
        if (warnings.isEmpty()
                || Trees.find(pattern.written(), Node.Backreference.class::isInstance)
                        .isEmpty()) {
            return this;
        }
        return new PatternCheck(Optional.of(new BacktrackingPlan(pattern, "its backreference")), List.of(), List.of());
    }

    /** Whether these are all flags of {@link Pattern}. If not, the error is about them and not the pattern. */
    public static boolean knows(int flags) {
        return (flags & ~KNOWN_FLAGS) == 0;
    }

    private static PatternCheck refusal(String error) {
        return new PatternCheck(Optional.empty(), List.of(error), List.of());
    }
}
