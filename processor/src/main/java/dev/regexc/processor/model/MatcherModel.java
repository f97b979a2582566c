package dev.regexc.processor.model;

import dev.regexc.processor.plan.Plan;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An interface that has passed every check.
 *
 * @param plan the interface's pattern, or null if its methods have their own
 * @param methods the methods that need a body
 * @param memberNames the names of all the interface's members, which are in scope in a class that implements it
 */
public record MatcherModel(
        TypeRef.Named type,
        boolean isPublic,
        @Nullable Plan plan,
        List<DeclaredMethod> methods,
        Set<String> memberNames)
        implements Model {

    @Override
    public String suffix() {
        return "Matcher";
    }
}
