package dev.regexc.processor.model;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.WARNING;

import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.Excerpt;
import dev.regexc.compiler.syntax.Span;
import dev.regexc.processor.model.RegexAnnotation.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Compiles the pattern of an annotation, and tries its examples and counterexamples on it. */
final class PatternChecker {
    private final Options options;
    private final Consumer<Problem> problems;

    PatternChecker(Options options, Consumer<Problem> problems) {
        this.options = options;
        this.problems = problems;
    }

    /** Empty if the pattern cannot be compiled. */
    Optional<Plan> read(RegexAnnotation annotation) {
        Value<String> pattern = annotation.get("value", String.class);
        Value<Integer> flags = annotation.get("flags", Integer.class);
        boolean allowBacktracking =
                annotation.get("allowBacktracking", Boolean.class).constant();
        List<Value<String>> examples = annotation.strings("examples");
        List<Value<String>> counterexamples = annotation.strings("counterexamples");

        PatternCheck check = PatternCheck.of(pattern.constant(), flags.constant(), allowBacktracking, options);
        Value<?> atFault = PatternCheck.knows(flags.constant()) ? pattern : flags;
        check.errors().forEach(error -> problems.accept(annotation.problem(ERROR, atFault, error)));
        if (!annotation.suppressesWarnings()) {
            check.warnings().forEach(warning -> problems.accept(annotation.problem(WARNING, pattern, warning)));
        }
        if (check.plan().isEmpty()) {
            return Optional.empty();
        }
        Plan plan = check.plan().get();
        for (Value<String> example : examples) {
            plan.mismatch(example.constant())
                    .ifPresent(index ->
                            problems.accept(annotation.problem(ERROR, example, mismatch(example.constant(), index))));
        }
        for (Value<String> counterexample : counterexamples) {
            if (plan.mismatch(counterexample.constant()).isEmpty()) {
                problems.accept(
                        annotation.problem(ERROR, counterexample, """
                        counterexample %s matches
                        Tighten the pattern, or remove the counterexample.""".formatted(quote(counterexample.constant()))));
            }
        }
        return Optional.of(plan);
    }

    private static String mismatch(String example, int index) {
        String where = index < example.length() ? "matching stops at index " + index : "it ends too soon";
        return """
                example %s does not match: %s
                %s
                An example must match as a whole. Correct the pattern or the example.""".formatted(quote(example), where, Excerpt.of(example, new Span(index, index)));
    }

    /** Keeps the first line of a message on one line. */
    private static String quote(String text) {
        return '"' + text.replace("\n", "\\n").replace("\r", "\\r") + '"';
    }
}
