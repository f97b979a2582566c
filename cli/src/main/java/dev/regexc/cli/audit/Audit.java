package dev.regexc.cli.audit;

import dev.regexc.cli.bytecode.FoundPattern;
import dev.regexc.cli.bytecode.PatternFinder.Inventory;
import dev.regexc.compiler.hazard.Call;
import dev.regexc.compiler.hazard.HazardSearch;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Planner;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.ParserLimits;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.syntax.Stacks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * The outcome of an audit.
 *
 * @param findings the worst first
 * @param givenUp the patterns that are invalid, or on which the search for a hazard could not be finished
 * @param slowOnMarks how many patterns have no other hazard than {@link HazardSearch#MARKS}
 * @param known how many findings a baseline has left out
 */
public record Audit(Inventory inventory, List<Finding> findings, List<GivenUp> givenUp, int slowOnMarks, int known) {
    public record GivenUp(FoundPattern found, Obstacle obstacle) {}

    private record Question(String pattern, int flags, Set<Call> calls) {
        Question(FoundPattern found) {
            this(found.pattern(), found.flags(), found.calls());
        }
    }

    private record Answer(HazardSearch.Result result, boolean linear, Optional<Obstacle> obstacle) {
        Answer(Obstacle obstacle) {
            this(HazardSearch.Result.GAVE_UP, false, Optional.of(obstacle));
        }
    }

    /** Takes how many of how many different patterns have been tried. Several threads call it. */
    public interface Progress {
        void report(int done, int all);
    }

    /** Tries each pattern, on all cores. */
    public static Audit of(Inventory inventory, Baseline baseline, Progress progress) {
        List<Question> questions =
                inventory.patterns().stream().map(Question::new).distinct().toList();
        AtomicInteger done = new AtomicInteger();
        Map<Question, Answer> answers = questions.parallelStream()
                .collect(Collectors.toMap(question -> question, question -> {
                    Answer answer = Stacks.onDeepStack(question.pattern, () -> answer(question));
                    progress.report(done.incrementAndGet(), questions.size());
                    return answer;
                }));
        List<Finding> findings = new ArrayList<>();
        List<GivenUp> givenUp = new ArrayList<>();
        int slowOnMarks = 0;
        for (FoundPattern found : inventory.patterns()) {
            Answer answer = Objects.requireNonNull(answers.get(new Question(found)));
            answer.result.worst().ifPresent(hazard -> findings.add(new Finding(found, hazard, answer.linear)));
            slowOnMarks += answer.result.slowOnMarks() ? 1 : 0;
            answer.obstacle.ifPresent(obstacle -> givenUp.add(new GivenUp(found, obstacle)));
        }
        findings.sort(
                Comparator.comparingLong((Finding finding) -> finding.hazard().chars())
                        .thenComparing(finding -> finding.found().place().className())
                        .thenComparing(finding -> finding.found().place().line()));
        List<Finding> fresh = baseline.filter(findings);
        return new Audit(inventory, fresh, givenUp, slowOnMarks, findings.size() - fresh.size());
    }

    private static Answer answer(Question question) {
        try {
            ParsedPattern parsed = Parser.parse(question.pattern, question.flags, ParserLimits.UNTRUSTED);
            HazardSearch.Result result = HazardSearch.run(parsed, question.calls);
            boolean linear =
                    result.worst().isPresent() && Planner.plan(parsed, true, Options.DEFAULT) instanceof AutomatonPlan;
            return new Answer(
                    result,
                    linear,
                    result.gaveUp() ? Optional.of(Obstacle.unfinished(question.pattern)) : Optional.empty());
        } catch (PatternException e) {
            return new Answer(Obstacle.of(e));
        } catch (IllegalArgumentException e) {
            return new Answer(Obstacle.unfinished(question.pattern));
        }
    }

    /** One line with the counts. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "Findings: %,d%s. Patterns checked: %,d. Not constant: %,d. Given up on: %,d. Classes read: %,d.",
                findings.size(),
                known == 0 ? "" : String.format(Locale.ROOT, ", and %,d in the baseline", known),
                inventory.patterns().size() - givenUp.size(),
                inventory.notConstant(),
                givenUp.size(),
                inventory.classes());
    }
}
