package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import java.util.List;
import java.util.Set;

/**
 * A method that the generated class must have, and what it does.
 *
 * @param plan the method's own pattern, or else the interface's
 */
public record DeclaredMethod(
        String name, TypeRef returnType, List<TypeRef> parameters, List<TypeRef> thrown, Meaning meaning, Plan plan) {
    public sealed interface Meaning {}

    /** Passes its arguments to a method of {@code RegexMatcher}. */
    public record Delegate(String target) implements Meaning {}

    /** A method of {@code RegexMatcher}, in a class that cannot implement that interface. */
    public record Borrowed() implements Meaning {}

    /** Runs the interface's default method, which would lose to the superclass's method of the same signature. */
    public record OwnDefault() implements Meaning {}

    /** Returns the {@code RegexMatcher} itself. */
    public record Accessor() implements Meaning {}

    /** Turns matches into records. */
    public record Typed(Yield form, RecordBinding binding) implements Meaning {}

    /** Which matches a typed method returns, and in what. */
    public enum Yield {
        WHOLE_OR_THROW,
        WHOLE_OR_EMPTY,
        FIRST_OR_EMPTY,
        ALL_AS_LIST,
        ALL_AS_STREAM,
        ALL_FROM_READER
    }

    /** What a caller can make the pattern do through this method. */
    public Set<Use> uses() {
        if (meaning instanceof Typed typed) {
            return Set.of(
                    typed.form == Yield.WHOLE_OR_THROW || typed.form == Yield.WHOLE_OR_EMPTY ? Use.PARSE : Use.EXTRACT);
        }
        return switch (meaning instanceof Delegate delegate ? delegate.target : "") {
            case "pattern", "flags", "groupCount", "namedGroups" -> Set.of();
            case "matches", "asMatchPredicate", "couldMatch" -> Set.of(Use.MATCHES);
            case "match" -> Set.of(Use.PARSE);
            case "lookingAt" -> Set.of(Use.LOOKING_AT);
            case "find", "asPredicate", "split" -> Set.of(Use.FIND);
            case "findFirst", "findAll", "replaceAll", "replaceFirst", "scan" -> Set.of(Use.EXTRACT);
            default -> Use.ALL;
        };
    }
}
