package dev.regexc.compiler.syntax;

import java.util.regex.Pattern;

/** The predefined classes. */
final class CharClasses {
    static final CodePointSet VERTICAL_SPACE = CodePointSet.of('\n', 0x0B, '\f', '\r', 0x85, 0x2028, 0x2029);
    static final CodePointSet HORIZONTAL_SPACE = CodePointSet.of(
                    ' ', '\t', 0xA0, 0x1680, 0x180E, 0x202F, 0x205F, 0x3000)
            .union(CodePointSet.range(0x2000, 0x200A));

    private static final CodePointSet NEWLINE = CodePointSet.of('\n');
    private static final CodePointSet LINE_TERMINATORS = CodePointSet.of('\n', '\r', 0x85, 0x2028, 0x2029);
    private static final CodePointSet DOT = LINE_TERMINATORS.complement();
    private static final CodePointSet UNIX_DOT = NEWLINE.complement();
    private static final CodePointSet DIGIT = CodePointSet.range('0', '9');
    private static final CodePointSet SPACE = CodePointSet.range('\t', '\r').union(CodePointSet.of(' '));
    private static final CodePointSet WORD = new CodePointSet.Builder()
            .add(DIGIT)
            .add('A', 'Z')
            .add('_', '_')
            .add('a', 'z')
            .build();

    private CharClasses() {}

    static CodePointSet lineTerminators(int flags) {
        return (flags & Pattern.UNIX_LINES) != 0 ? NEWLINE : LINE_TERMINATORS;
    }

    static CodePointSet dot(int flags) {
        return (flags & Pattern.DOTALL) != 0 ? CodePointSet.ALL : (flags & Pattern.UNIX_LINES) != 0 ? UNIX_DOT : DOT;
    }

    static CodePointSet digit(int flags) {
        return isUnicode(flags) ? JdkProperties.members("(?U)\\d") : DIGIT;
    }

    static CodePointSet space(int flags) {
        return isUnicode(flags) ? JdkProperties.members("(?U)\\s") : SPACE;
    }

    static CodePointSet word(int flags) {
        return isUnicode(flags) ? JdkProperties.members("(?U)\\w") : WORD;
    }

    /** {@code \p{name}} as a pattern, with the flags that matter to it. */
    static String property(String name, int flags) {
        String ignoreCase = (flags & Pattern.CASE_INSENSITIVE) != 0 ? "(?i)" : "";
        return ignoreCase + (isUnicode(flags) ? "(?U)" : "") + "\\p{" + name + "}";
    }

    static Node wordBoundary(Span span, boolean negated, int flags) {
        CodePointSet word = isUnicode(flags) ? word(flags) : Boundaries.DEFAULT_WORD;
        return new Node.WordBoundary(span, negated, word, Boundaries.BASES, Boundaries.MARKS);
    }

    private static boolean isUnicode(int flags) {
        return (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
    }

    /** Worked out when a pattern first has a word boundary. */
    private static final class Boundaries {
        static final CodePointSet LETTERS_AND_DIGITS = JdkProperties.members("\\p{javaLetterOrDigit}");
        static final CodePointSet BASES = LETTERS_AND_DIGITS.intersect(CodePointSet.BMP);
        static final CodePointSet MARKS = JdkProperties.members("\\p{Mn}");

        /** On JDK 17 {@code \b} knows every letter and digit, on JDK 25 only those of {@code \w}. */
        static final CodePointSet DEFAULT_WORD =
                Pattern.compile("\\b").matcher("\u00E9").find() ? LETTERS_AND_DIGITS.union(WORD) : WORD;
    }
}
