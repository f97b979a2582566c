package dev.regexc.processor.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Random patterns over the whole syntax. They use few letters, so that their parts compete for the same text. */
public final class RandomPatterns {
    private static final List<String> COMMON = words("a a a b b c . [ab] [^a] ab abc \\w");
    private static final List<String> RARE = words("""
            \\d \\D \\s \\S \\W \\h \\H \\v \\V \\R \\n \\r \\r\\n \\t \\x20 \\0141 \\cJ \\u0062 \\x{1F680} \\uD83D\\uDE80 \\uD83D
            \uD83D\uDE80 \u00E9 \u0308 \u4E2D K k A - _ 1 \\Qa.\\E \\N{DIGIT~ONE} \\p{L} \\P{L} \\p{Lu} \\p{Mn} \\p{So} \\p{Alpha}
            \\p{javaLowerCase} \\p{IsLatin} \\p{InBasicLatin} \\p{IsAlphabetic} [a-c&&[^b]] [a[bc]] [^\\n] [\\s\\S] [^\\w\\s] [A-Z]
            [\\uDE80] [\\x{1F600}-\\x{1F6FF}a] [^\\s\\S] abcab bcabc [ab][bc][ac][ab] (?i) (?-i) (?m) (?s) (?d) (?iu) (?U) (?x)""");
    private static final List<String> ANCHORS =
            words("^ $ ^ $ \\b \\b \\B \\A \\z \\Z \\G (?m:^) (?m:$) (?md:^) (?d:$)");
    private static final List<String> GROUPS = words("( ( ( ( (?: (?: (?: (?i: (?s: (?> (?= (?!");
    private static final List<String> REFERENCES = words("\\1 \\1 \\1 \\2 \\2 \\3 (?i:\\1) (\\1) (?!\\1)");
    private static final List<String> FINITE_GROUPS = words(
            "([ab]) ([aAb]) (a|ab) (a?) (b??) (|b) (a) () ([ab]{1,2}) (a\\b|b) ([kK\u212A]) (\\R) ((a)|b) (\uD83D\uDE80|a)");
    private static final List<String> COUNTS = words("* * + + ? ? {2} {0} {1} {0,2} {1,3} {2,} {2,3} {0,1}");
    private static final List<String> BOUNDED_COUNTS = words("? {2} {0,2} {1,3}");
    private static final int[] FLAGS = {
        Pattern.CASE_INSENSITIVE,
        Pattern.MULTILINE,
        Pattern.DOTALL,
        Pattern.UNIX_LINES,
        Pattern.UNICODE_CASE,
        Pattern.UNICODE_CHARACTER_CLASS,
        Pattern.COMMENTS
    };

    private final Random random;
    private final boolean backreferences;
    private int names;

    public RandomPatterns(Random random) {
        this(random, false);
    }

    public RandomPatterns(Random random, boolean backreferences) {
        this.random = random;
        this.backreferences = backreferences;
    }

    private static List<String> words(String text) {
        return Pattern.compile("\\s+")
                .splitAsStream(text)
                .map(word -> word.replace('~', ' '))
                .toList();
    }

    public int flags() {
        int flags = random.nextInt(200) == 0 ? Pattern.LITERAL : 0;
        for (int flag : FLAGS) {
            flags |= random.nextInt(14) == 0 ? flag : 0;
        }
        return flags;
    }

    /** A pattern that is valid unless the JDK refuses one of its lookbehinds, or a quantifier follows flags. */
    public String pattern() {
        names = 0;
        return alternation(1 + random.nextInt(3), false);
    }

    private String alternation(int depth, boolean behind) {
        StringBuilder out = new StringBuilder();
        while (true) {
            for (int parts = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); parts > 0; parts--) {
                out.append(atom(depth, behind)).append(quantifier(behind));
            }
            if (random.nextInt(4) != 0) {
                return out.toString();
            }
            out.append('|');
        }
    }

    private String atom(int depth, boolean behind) {
        if (backreferences && random.nextInt(3) == 0) {
            return pick(random.nextBoolean() ? REFERENCES : FINITE_GROUPS);
        }
        int kind = random.nextInt(depth > 0 ? 30 : 19);
        if (kind < 19) {
            return pick(kind < 13 ? COMMON : kind < 16 ? RARE : ANCHORS);
        }
        if (kind == 19) {
            return (random.nextBoolean() ? "(?<=" : "(?<!") + alternation(depth - 1, true) + ")";
        }
        return (kind == 20 ? "(?<g" + names++ + ">" : pick(GROUPS)) + alternation(depth - 1, behind) + ")";
    }

    private String quantifier(boolean behind) {
        if (random.nextInt(5) >= (behind ? 1 : 2)) {
            return "";
        }
        int mode = random.nextInt(10);
        return pick(behind && random.nextInt(4) != 0 ? BOUNDED_COUNTS : COUNTS)
                + (mode < 2 ? "?" : mode == 2 ? "+" : "");
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
