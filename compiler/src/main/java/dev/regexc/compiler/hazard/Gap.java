package dev.regexc.compiler.hazard;

import dev.regexc.compiler.automata.Lowering;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.List;

/**
 * What an assertion allows around a position, roughly. A gap is a pair of the kinds of the chars before and after it, and a
 * set of gaps is a mask with a bit for each pair.
 */
final class Gap {
    /** The kinds. The first stands for the start or the end of the text. */
    static final int EDGE = 0;

    static final int LINE_BREAK = 1;
    static final int WORD = 2;
    static final int OTHER = 3;
    static final int KINDS = 4;

    static final int ANY = (1 << (KINDS * KINDS)) - 1;

    private static final CodePointSet WORD_CHARS = new CodePointSet.Builder()
            .add('0', '9')
            .add('A', 'Z')
            .add('_', '_')
            .add('a', 'z')
            .build();

    /** The chars of each kind. */
    static final List<CodePointSet> CHARS = List.of(
            CodePointSet.EMPTY,
            Lowering.TERMINATORS,
            WORD_CHARS,
            WORD_CHARS.union(Lowering.TERMINATORS).complement());

    private interface Test {
        boolean holds(int before, int after);
    }

    private Gap() {}

    static int kindOf(int codePoint) {
        return CHARS.get(WORD).contains(codePoint)
                ? WORD
                : CHARS.get(LINE_BREAK).contains(codePoint) ? LINE_BREAK : OTHER;
    }

    static boolean has(int mask, int before, int after) {
        return ((mask >> (KINDS * before + after)) & 1) != 0;
    }

    static int of(Node.WordBoundary boundary) {
        return where((before, after) -> ((before == WORD) != (after == WORD)) != boundary.negated());
    }

    static int of(Node.Anchor anchor) {
        return where((before, after) -> switch (anchor.kind()) {
            case TEXT_START, PREVIOUS_MATCH_END -> before == EDGE;
            case LINE_START, UNIX_LINE_START -> before <= LINE_BREAK;
            case TEXT_END, LAST_LINE_END, UNIX_LAST_LINE_END -> after == EDGE;
            case LINE_END, UNIX_LINE_END -> after <= LINE_BREAK;
        });
    }

    /** For a lookaround that tests one char. */
    static int of(Node.Look look, CodePointSet set) {
        CodePointSet allowed = look.negated() ? set.complement() : set;
        return where((before, after) -> {
            int kind = look.behind() ? before : after;
            return kind == EDGE ? look.negated() : allowed.intersects(CHARS.get(kind));
        });
    }

    private static int where(Test test) {
        int mask = 0;
        for (int bit = 0; bit < KINDS * KINDS; bit++) {
            mask |= test.holds(bit / KINDS, bit % KINDS) ? 1 << bit : 0;
        }
        return mask;
    }
}
