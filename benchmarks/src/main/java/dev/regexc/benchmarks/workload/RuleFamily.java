package dev.regexc.benchmarks.workload;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Kinds of rules that come by the hundred or the thousand, for timing the build. Each rule is made from a random word. */
public enum RuleFamily {
    KEYWORDS("Lexer of keywords such as `(?iU)select\\b`", true, 3_000),
    HAN_WORDS("Lexer of Han words", true, 3_500),
    SECRETS("Set of rules for secrets", false, 220);

    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
    private static final String HAN = IntStream.range(0x4E00, 0x4E00 + 3_500)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());

    /** Each takes a vendor's name and the length of its keys. */
    private static final List<String> SECRET_SHAPES = List.of(
            "(?i)[\\w.-]{0,50}?%s[ \\t\\w.-]{0,20}[\\s'\"]{0,3}(?:=>?|:=?|,)[\\s'\"=]{0,5}([a-z0-9]{%d})(?:[\\s'\";]|$)",
            "\\b(%s_[A-Za-z0-9_-]{%d})(?:[\\s'\";]|$)", "%s-[0-9]{10,13}-[a-zA-Z0-9]{%d}");

    public final String description;
    public final boolean isLexer;

    /** How many rules a large build has. */
    public final int large;

    RuleFamily(String description, boolean isLexer, int large) {
        this.description = description;
        this.isLexer = isLexer;
        this.large = large;
    }

    public List<Expression> rules(int count) {
        Dice dice = new Dice();
        return Stream.generate(() -> rule(dice))
                .distinct()
                .limit(count)
                .map(rule -> new Expression(rule, 0))
                .toList();
    }

    private String rule(Dice dice) {
        return switch (this) {
            case KEYWORDS -> "(?iU)" + dice.chars(LETTERS, 4, 10) + "\\b";
            case HAN_WORDS -> dice.chars(HAN, 2, 3);
            case SECRETS ->
                SECRET_SHAPES.get(dice.between(0, 2)).formatted(dice.chars(LETTERS, 4, 9), dice.between(20, 64));
        };
    }
}
