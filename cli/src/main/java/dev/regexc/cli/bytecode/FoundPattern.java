package dev.regexc.cli.bytecode;

import dev.regexc.compiler.hazard.Call;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A constant pattern in the audited code.
 *
 * @param seen the calls that the code makes on it
 * @param mayGetOthers whether it also goes where its calls cannot be told
 */
public record FoundPattern(Place place, String pattern, int flags, Set<Call> seen, boolean mayGetOthers) {
    /** The calls to try. */
    public Set<Call> calls() {
        return union(seen, mayGetOthers ? Call.USUAL : Set.of());
    }

    /** One that has the calls of this and of another way to compile the same text. */
    FoundPattern merge(FoundPattern other) {
        return new FoundPattern(place, pattern, flags, union(seen, other.seen), mayGetOthers || other.mayGetOthers);
    }

    private static Set<Call> union(Set<Call> some, Set<Call> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
