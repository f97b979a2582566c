package dev.regexc.compiler.syntax;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Asks {@code java.util.regex} the questions about a pattern whose answers depend on its internals. */
final class JdkCompiler {
    /**
     * {@code \B} first holds in this text between the halves of the pair. It is no string, because the whole program shares
     * the JIT compiler's profile of {@code String.charAt}. One string beyond Latin-1 would halve the speed of its loops.
     */
    private static final CharSequence PAIR_IN_WORD = CharBuffer.wrap("x\uD83D\uDE80y".toCharArray());

    /** Has the JDK compile the pattern that follows, but never run it. */
    private static final String PROBE = "\\B|(?!)(?:";

    /** The line feed ends a trailing comment. The empty group keeps it from joining a trailing literal into a run. */
    private static final String SCAN_END = "(?:)\n)";

    private JdkCompiler() {}

    /**
     * Whether a search tries the index inside a surrogate pair.
     *
     * @param unquoted a pattern with balanced brackets and no quotes
     * @throws PatternSyntaxException if the JDK refuses it, with an index in code points
     */
    static boolean startsInsidePairs(String unquoted, int flags) {
        try {
            Pattern probe = Stacks.forTheJdk(unquoted, () -> Pattern.compile(PROBE + unquoted + SCAN_END, flags));
            return probe.matcher(PAIR_IN_WORD).find();
        } catch (PatternSyntaxException e) {
            throw new PatternSyntaxException(e.getDescription(), unquoted, e.getIndex() - PROBE.length());
        }
    }

    /**
     * The code points in a bracketed class, or nothing if the JDK cannot run it.
     *
     * @param members the sets it is made of; between two of their bounds one code point answers for all
     * @throws PatternSyntaxException if the JDK refuses it
     */
    static Optional<CodePointSet> classMembers(String bracketed, int flags, List<CodePointSet> members) {
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, Character.MAX_CODE_POINT + 1));
        for (CodePointSet member : members) {
            for (int range = 0; range < member.rangeCount(); range++) {
                bounds.add(member.first(range));
                bounds.add(member.last(range) + 1);
            }
        }
        try {
            return Optional.of(Stacks.forTheJdk(bracketed, () -> matchEach(bracketed, flags, List.copyOf(bounds))));
        } catch (NullPointerException e) {
            // JDK 17 compiles [[a]b&&] and then throws while matching.
            return Optional.empty();
        }
    }

    private static CodePointSet matchEach(String bracketed, int flags, List<Integer> bounds) {
        Matcher matcher = Pattern.compile(bracketed, flags & ~Pattern.CANON_EQ).matcher("");
        CodePointSet.Builder set = new CodePointSet.Builder();
        for (int i = 0; i + 1 < bounds.size(); i++) {
            if (matcher.reset(Character.toString(bounds.get(i))).matches()) {
                set.add(bounds.get(i), bounds.get(i + 1) - 1);
            }
        }
        return set.build();
    }
}
