package dev.regexc.processor.model;

import dev.regexc.compiler.plan.SetPlan;
import java.util.List;

/**
 * A sealed interface with {@code @RegexCases}.
 *
 * @param cases in the order in which they are tried
 * @param plan their patterns as a set, in that order
 */
public record CasesModel(TypeRef.Named type, boolean isPublic, List<Case> cases, SetPlan plan) implements Model {
    /** A record with {@code @Regex}, which has a generated matcher of its own. */
    public record Case(TypeRef.Named type) implements Model {
        @Override
        public String suffix() {
            return MatcherModel.SUFFIX;
        }
    }

    @Override
    public String suffix() {
        return MatcherModel.SUFFIX;
    }
}
