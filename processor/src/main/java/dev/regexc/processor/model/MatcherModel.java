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
        Set<String> memberNames) {

    /** The simple name of the generated class. */
    public String className() {
        return classNameFor(type);
    }

    public String qualifiedClassName() {
        return qualifiedClassNameFor(type);
    }

    static String qualifiedClassNameFor(TypeRef.Named type) {
        return type.packageName().isEmpty() ? classNameFor(type) : type.packageName() + "." + classNameFor(type);
    }

    private static String classNameFor(TypeRef.Named type) {
        return String.join("_", type.simpleNames()) + "Matcher";
    }
}
