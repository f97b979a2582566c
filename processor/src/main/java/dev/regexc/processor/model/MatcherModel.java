package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Plan;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An interface or a record.
 *
 * @param isInterface whether the generated class implements the type
 * @param plan the pattern whose {@code RegexMatcher} the generated class is, or null if it is none
 * @param methods the methods that need a body
 * @param memberNames the names of all the interface's members, which are in scope in a class that implements it
 */
public record MatcherModel(
        TypeRef.Named type,
        boolean isInterface,
        boolean isPublic,
        @Nullable Plan plan,
        List<DeclaredMethod> methods,
        Set<String> memberNames)
        implements Model {

    static final String SUFFIX = "Matcher";

    @Override
    public String suffix() {
        return SUFFIX;
    }
}
