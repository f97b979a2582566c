package dev.regexc.compiler.load;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.format.PatternWriter;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.internal.table.Layout;
import dev.regexc.spi.TieredPattern;

/** A matcher that has, from the start, the very tables that a build would ship for a plan. It is for tools. */
@SuppressWarnings("serial") // A tool does not serialize it.
public final class PlannedPattern extends TieredPattern {
    private final Plan plan;

    private PlannedPattern(Plan plan) {
        super(Layout.FORMAT, plan.pattern().text(), plan.pattern().flags(), PatternWriter.groupNames(plan.pattern()));
        this.plan = plan;
    }

    public static RegexMatcher of(Plan plan) {
        return new PlannedPattern(plan);
    }

    @Override
    protected synchronized void build(int tier) {
        install(
                tier,
                plan instanceof AutomatonPlan automata
                        ? PatternWriter.tables(EnginePlan.of(automata, Use.ALL))
                        : new char[0][],
                0);
    }
}
