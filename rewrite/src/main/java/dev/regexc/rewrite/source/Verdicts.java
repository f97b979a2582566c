package dev.regexc.rewrite.source;

import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.hazard.Call;
import dev.regexc.compiler.hazard.Hazard;
import dev.regexc.compiler.hazard.HazardSearch;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the processor would say about each pattern, and what the audit would. */
final class Verdicts {
    /**
     * @param objection the first line of an error or a warning
     * @param needsBacktracking whether {@code allowBacktracking = true} would end the objection
     */
    record Verdict(Optional<String> objection, boolean needsBacktracking) {}

    private record Spelled(String text, int flags) {}

    private final Map<Spelled, Verdict> known = new HashMap<>();
    private final Map<List<Object>, Optional<Hazard>> hazards = new HashMap<>();

    Verdict on(Candidate candidate) {
        return known.computeIfAbsent(new Spelled(candidate.text(), candidate.flagBits()), pattern -> {
            Optional<String> objection = objection(pattern, false);
            return new Verdict(
                    objection, objection.isPresent() && objection(pattern, true).isEmpty());
        });
    }

    Optional<Hazard> hazard(String text, int flags, Set<Call> calls) {
        return hazards.computeIfAbsent(List.of(text, flags, calls), unseen -> {
            try {
                return HazardSearch.run(Parser.parse(text, flags), calls).worst();
            } catch (PatternException | IllegalArgumentException invalid) {
                return Optional.empty();
            }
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
