package dev.regexc.processor.model;

import dev.regexc.processor.plan.Plan;
import java.util.List;

/**
 * A sealed interface with {@code @RegexCases}.
 *
 * @param cases in the order in which they are tried
 */
public record CasesModel(TypeRef.Named type, boolean isPublic, List<Case> cases) implements Model {
    /** A record with {@code @Regex}, which has a generated matcher of its own. */
    public record Case(TypeRef.Named type, Plan plan) implements Model {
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
