package dev.regexc.processor.matching;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A table finds the column of a Latin-1 char, of a larger char and of a pair in different ways, around any group. */
class ClassKindsTest {
    private static final List<String> CLASSES = List.of(
            "a",
            "\\u4E2D",
            "\\d",
            "\\h",
            "\\v",
            "acegik",
            "acegik\\u4E2D",
            "ac\\uFF21",
            "a\\x{1F680}",
            "a\\uD83D",
            "\\p{L}");

    /** X is a class, and Y is its complement. */
    private static final List<String> SHAPES = List.of(
            "(X+)(Y)",
            "(X*)Y(X*)",
            "YX*Y",
            "(X+)(?:Y|$)b?",
            "^(Y)X{1,2}(Y)",
            "(Y)X{2,3}?(Y|X)",
            "(?:(X)Y)+",
            "(?m)^(X*?)$");

    @Test
    void everyKindOfClassWorksInEveryKindOfStep() {
        List<Plan> plans = new ArrayList<>();
        for (String members : CLASSES) {
            String in = "[" + members + "]";
            String out = "[^" + members + "]";
            for (String shape : SHAPES) {
                plans.add(Plans.plan(shape.replace("X", in).replace("Y", out), 0, Options.DEFAULT));
                plans.add(Plans.plan(shape.replace("X", out).replace("Y", in), 0, Options.DEFAULT));
            }
        }
        List<RegexMatcher> matchers = Matchers.compile(plans);
        Oracle oracle = new Oracle();
        Random random = new Random(1);
        for (int i = 0; i < plans.size(); i++) {
            ParsedPattern pattern = plans.get(i).pattern();
            oracle.compare(pattern, List.of(matchers.get(i)), Samples.of(pattern.root(), 60, random));
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }
}
