package dev.regexc.compiler;

import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.format.PatternWriter;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.BacktrackingPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.ParserLimits;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.syntax.Stacks;
import dev.regexc.internal.table.Layout;
import dev.regexc.spi.TieredPattern;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;

/**
 * What {@link RegexCompiler} returns. Tier 0 is the backtracker alone. Each later tier compiles the pattern's text again,
 * with a larger budget for its DFAs, so that a matcher holds nothing but its tables.
 */
final class RuntimePattern extends TieredPattern {
    private static final long serialVersionUID = 1;

    private static final int MAX_STATES = 50_000;

    /** The budget for one DFA, in each tier. The last is half of a build's, since a caller waits for it. */
    private static final long[] WORK = {0, SubsetConstruction.WORK / 32, SubsetConstruction.WORK / 2};

    /** What the first tables cost, in chars that the backtracker reads in that time: so many, and more for each state, though a large NFA also reads more slowly. */
    private static final int BASE_COST = 40_000;

    private static final int COST_PER_STATE = 20;

    /** The same for the last tier, which only a pattern with large DFAs gets. It may use up the budget for each. */
    private static final long LAST_COST = 2 * SubsetConstruction.WORK;

    /** Planning visits a node once for each level above it. A tree that takes more visits than this gets no tables. */
    private static final long MAX_WEIGHT = 600_000;

    /** A pattern with deeper brackets, or a backreference, may recurse too deep for a small stack. */
    private static final int FEW_BRACKETS = 12;

    /** The first compilation loads many classes, and an overflow while one is initialized would break it for good. */
    private static volatile boolean loaded;

    private final boolean allowBacktracking;

    private RuntimePattern(String pattern, int flags, String groupNames, boolean allowBacktracking) {
        super(Layout.FORMAT, pattern, flags, groupNames);
        this.allowBacktracking = allowBacktracking;
    }

    /** For a serialization library, which then sets the fields. */
    @SuppressWarnings("unused")
    private RuntimePattern() {
        this("", 0, "", false);
    }

    static RuntimePattern compile(String pattern, int flags, boolean allowBacktracking) {
        if (!PatternCheck.knows(flags)) {
            throw new IllegalArgumentException(
                    PatternCheck.of("", flags).errors().get(0));
        }
        if (loaded && isShallow(pattern)) {
            try {
                return create(pattern, flags, allowBacktracking);
            } catch (StackOverflowError e) {
                // The caller has next to no stack left.
            }
        }
        RuntimePattern compiled = Stacks.onDeepStack(pattern, () -> create(pattern, flags, allowBacktracking));
        loaded = true;
        return compiled;
    }

    private static boolean isShallow(String pattern) {
        int depth = 0;
        for (int i = 0; i < pattern.length() && depth <= FEW_BRACKETS; i++) {
            char c = pattern.charAt(i);
            if (c == '\\' && ++i < pattern.length() && "123456789k".indexOf(pattern.charAt(i)) >= 0) {
                return false;
            }
            depth += c == '(' || c == '[' ? 1 : depth > 0 && (c == ')' || c == ']') ? -1 : 0;
        }
        return depth <= FEW_BRACKETS;
    }

    private static RuntimePattern create(String pattern, int flags, boolean allowBacktracking) {
        Plan plan = plan(pattern, flags, allowBacktracking, 0);
        RuntimePattern compiled =
                new RuntimePattern(pattern, flags, PatternWriter.groupNames(plan.pattern()), allowBacktracking);
        compiled.install(0, plan);
        return compiled;
    }

    private static Plan plan(String pattern, int flags, boolean allowBacktracking, int tier) {
        try {
            Options options = new Options(tier > 0, false, MAX_STATES, WORK[tier]);
            // Only a pattern that has had an automaton gets a later tier.
            return PatternCheck.plan(
                    Parser.parse(pattern, flags, ParserLimits.UNTRUSTED), allowBacktracking && tier == 0, options);
        } catch (PatternException e) {
            if (e.isInvalid() || !allowBacktracking) {
                throw translate(e, pattern);
            }
            return Stacks.onDeepStack(pattern, () -> pastTheLimits(pattern, flags));
        }
    }

    /** The JDK runs such a pattern, but before Java 20 it does not tell the names of its groups. */
    private static Plan pastTheLimits(String pattern, int flags) {
        try {
            return new BacktrackingPlan(
                    Parser.parse(pattern.contains("<") ? pattern : "", flags, ParserLimits.NONE), "its size");
        } catch (PatternException e) {
            throw translate(e, pattern);
        }
    }

    private static IllegalArgumentException translate(PatternException e, String pattern) {
        return e.isInvalid()
                ? new PatternSyntaxException(e.description(), pattern, e.index())
                : new UnsupportedPatternException(String.valueOf(e.getMessage()));
    }

    @Override
    protected void build(int tier) {
        Stacks.onDeepStack(pattern(), () -> {
            install(tier, plan(pattern(), flags(), allowBacktracking, tier));
            return this;
        });
    }

    private void install(int tier, Plan plan) {
        if (!(plan instanceof AutomatonPlan automata)) {
            // The JDK takes an overflow for a syntax error.
            Stacks.forTheJdk(pattern(), () -> {
                install(tier, new char[0][], 0);
                return this;
            });
        } else if (tier == 0) {
            long cost = BASE_COST + (long) COST_PER_STATE * automata.counted().size();
            install(tier, PatternWriter.tables(EnginePlan.withoutTables(automata)), cost);
        } else if (weight(plan.pattern().root(), 1) > MAX_WEIGHT) {
            install(tier, PatternWriter.tables(EnginePlan.withoutTables(automata)), 0);
        } else {
            EnginePlan engines = EnginePlan.of(automata, Use.ALL);
            boolean isLast = tier == WORK.length - 1 || !engines.tables().containsValue(Optional.empty());
            install(tier, PatternWriter.tables(engines), isLast ? 0 : LAST_COST);
        }
    }

    private static long weight(Node node, int depth) {
        return depth
                + node.children().stream()
                        .mapToLong(child -> weight(child, depth + 1))
                        .sum();
    }

    private Object writeReplace() {
        return new SerialForm(pattern(), flags(), allowBacktracking);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a matcher is serialized as its pattern and flags");
    }

    /** It is compiled anew when it is read, so a stream cannot get past a check. */
    private record SerialForm(String pattern, int flags, boolean allowBacktracking) implements Serializable {
        private static final long serialVersionUID = 1;

        private Object readResolve() throws InvalidObjectException {
            try {
                return compile(pattern, flags, allowBacktracking);
            } catch (IllegalArgumentException e) {
                throw (InvalidObjectException) new InvalidObjectException(e.getMessage()).initCause(e);
            }
        }
    }
}
