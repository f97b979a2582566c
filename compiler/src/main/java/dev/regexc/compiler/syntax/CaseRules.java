package dev.regexc.compiler.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a character matches under CASE_INSENSITIVE. The JDK does not use Unicode case folding, and has three slightly
 * different rules: for a character alone, for one in a run of literals, and for a range.
 */
final class CaseRules {
    private static final CodePointSet ASCII_UPPER = CodePointSet.range('A', 'Z');
    private static final CodePointSet ASCII_LOWER = CodePointSet.range('a', 'z');

    /** What each ASCII char matches. Most of a pattern is such chars. */
    private static final List<CodePointSet> EXACT = ascii(0);

    private static final List<CodePointSet> IN_ANY_CASE = ascii(Pattern.CASE_INSENSITIVE);

    private CaseRules() {}

    private static List<CodePointSet> ascii(int flags) {
        return IntStream.range(0, 0x80).mapToObj(c -> range(c, c, flags)).toList();
    }

    /** A character alone or as a member of a class. One with no other case, like sharp s, matches only itself. */
    static CodePointSet single(int c, int flags) {
        return isUnicode(flags) && Character.toUpperCase(c) == fold(c) ? CodePointSet.range(c, c) : inRun(c, flags);
    }

    /** A character in a run of two or more literals: all that fold to the same. */
    static CodePointSet inRun(int c, int flags) {
        if (!isUnicode(flags)) {
            List<CodePointSet> ascii = (flags & Pattern.CASE_INSENSITIVE) == 0 ? EXACT : IN_ANY_CASE;
            return c < ascii.size() ? ascii.get(c) : CodePointSet.range(c, c);
        }
        return Unicode.FAMILIES.getOrDefault(fold(c), CodePointSet.range(c, c));
    }

    /** A range also takes a character whose upper case or fold it holds. That does not close it under case. */
    static CodePointSet range(int first, int last, int flags) {
        CodePointSet range = CodePointSet.range(first, last);
        if ((flags & Pattern.CASE_INSENSITIVE) == 0) {
            return range;
        }
        CodePointSet.Builder members = new CodePointSet.Builder().add(range);
        if (isUnicode(flags)) {
            for (int i = 0; i < Unicode.CASED.length; i++) {
                if (range.contains(Unicode.UPPER[i]) || range.contains(Unicode.FOLDED[i])) {
                    members.add(Unicode.CASED[i], Unicode.CASED[i]);
                }
            }
        } else {
            addShifted(range.intersect(ASCII_UPPER), 'a' - 'A', members);
            addShifted(range.intersect(ASCII_LOWER), 'A' - 'a', members);
        }
        return members.build();
    }

    private static void addShifted(CodePointSet letters, int shift, CodePointSet.Builder members) {
        if (!letters.isEmpty()) {
            members.add(letters.first(0) + shift, letters.last(0) + shift);
        }
    }

    private static boolean isUnicode(int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0 && (flags & Pattern.UNICODE_CASE) != 0;
    }

    private static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    /** Worked out when a pattern first ignores case beyond ASCII. */
    private static final class Unicode {
        /** The few thousand code points that a change of case changes. */
        static final int[] CASED = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.toUpperCase(c) != c || fold(c) != c)
                .toArray();

        static final int[] UPPER =
                IntStream.of(CASED).map(Character::toUpperCase).toArray();
        static final int[] FOLDED = IntStream.of(CASED).map(CaseRules::fold).toArray();

        /** For each fold, itself and the code points that have it. */
        static final Map<Integer, CodePointSet> FAMILIES = new HashMap<>();

        static {
            for (int c : CASED) {
                FAMILIES.merge(fold(c), CodePointSet.of(c, fold(c)), CodePointSet::union);
            }
        }
    }
}
