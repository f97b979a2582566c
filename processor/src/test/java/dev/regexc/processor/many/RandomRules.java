package dev.regexc.processor.many;

import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.LexerPlanner;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.compiler.testing.RandomPatterns;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.processor.many.Enums.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Random members for sets and lexers, and texts for them. -Dregexc.enums and -Dregexc.seed make a longer run. */
final class RandomRules {
    static final int ENUMS = Integer.getInteger("regexc.enums", 8);

    /** For a plan that is only looked at. */
    static final Options QUICK = new Options(false, true);

    /** Rules that compete for the same text, as those of real lexers do, and as random patterns seldom do. */
    private static final List<String> TYPICAL = List.of(
            "a",
            "ab",
            "abc",
            "b",
            "c",
            "[a-c]+",
            "\\w+",
            "a*b",
            "(?:ab)+c",
            "[ab]{1,30}c",
            "a.*?c",
            "(?s)b.*?cc",
            "a|ab",
            "\\d+",
            "\\s+",
            "\\R",
            "[^a]",
            "\\p{So}+",
            "(?i)A+",
            "ab(?!c)");

    private final Random random = new Random(Long.getLong("regexc.seed", 1));
    private final RandomPatterns patterns = new RandomPatterns(random);

    Random random() {
        return random;
    }

    /** @param nonEmpty whether they must suit a lexer */
    List<Rule> rules(boolean nonEmpty) {
        int typicalOfFour = random.nextInt(5);
        return Stream.generate(() -> random.nextInt(4) < typicalOfFour
                        ? Optional.of(Rule.of(TYPICAL.get(random.nextInt(TYPICAL.size())), 0))
                        : attempt(nonEmpty))
                .flatMap(Optional::stream)
                .limit(1 + random.nextInt(7))
                .toList();
    }

    /** Leaves out the patterns on which the build warns that the JDK has other answers. */
    private Optional<Rule> attempt(boolean nonEmpty) {
        String text = patterns.pattern();
        int flags = patterns.flags();
        PatternCheck check = PatternCheck.of(text, flags, false, QUICK);
        return check.plan()
                .filter(plan -> check.warnings().isEmpty())
                .filter(plan ->
                        !nonEmpty || LexerPlanner.error(new Member(0, "", plan)).isEmpty())
                .map(plan -> Rule.of(text, flags));
    }

    /** Texts that nearly match one rule, and chains of those. */
    List<String> texts(List<Rule> rules) {
        List<String> texts = new ArrayList<>();
        for (Rule rule : rules) {
            Plan plan = Plans.plan(rule.text(), rule.flags(), QUICK);
            Node root = plan.pattern().root();
            texts.addAll(Samples.of(root, 8, random));
        }
        List<String> pieces = new ArrayList<>(texts);
        for (int chain = 0; chain < 8; chain++) {
            Collections.shuffle(pieces, random);
            texts.add(String.join("", pieces.subList(0, 1 + random.nextInt(chain < 2 ? pieces.size() : 4))));
        }
        return texts;
    }
}
