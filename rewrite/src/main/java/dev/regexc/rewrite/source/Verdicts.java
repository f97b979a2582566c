package dev.regexc.rewrite.source;

import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.Options;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the processor would say about each pattern. */
final class Verdicts {
    /**
     * @param objection the first line of an error or a warning
     * @param needsBacktracking whether {@code allowBacktracking = true} would end the objection
     */
    record Verdict(Optional<String> objection, boolean needsBacktracking) {}

    private record Spelled(String text, int flags) {}

    private final Map<Spelled, Verdict> known = new HashMap<>();

    Verdict on(Candidate candidate) {
        return known.computeIfAbsent(new Spelled(candidate.text(), candidate.flagBits()), pattern -> {
            Optional<String> objection = objection(pattern, false);
            return new Verdict(
                    objection, objection.isPresent() && objection(pattern, true).isEmpty());
        });
    }

    private static Optional<String> objection(Spelled pattern, boolean allowBacktracking) {
        PatternCheck check = PatternCheck.of(pattern.text(), pattern.flags(), allowBacktracking, Options.DEFAULT);
        return Stream.concat(
                        check.errors().stream().map("regexc refuses it: "::concat),
                        check.warnings().stream().map("regexc warns: "::concat))
                .flatMap(String::lines)
                .findFirst();
    }
}
