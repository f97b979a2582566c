package dev.regexc.processor.proof;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.internal.dfa.DenseDfa;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Layout;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The whole-match table of a loaded matcher: what came through the generated source, javac and the runtime's unpacking.
 * A state is the index of its row.
 *
 * @param next the matcher's own array, not a copy
 */
@SuppressWarnings("ArrayRecordComponent")
record EmittedTable(RegexMatcher matcher, ClassMap classes, char[] next) {
    /** Nothing if the matcher has no such table. */
    static Optional<EmittedTable> of(RegexMatcher matcher) {
        try {
            // This unpacks the table, and its class map.
            var unused = matcher.couldMatch("\uD83D");
            DenseDfa dfa = ((DenseDfa[]) field(field(matcher, "engines"), "dfas"))[Layout.WHOLE_DFA];
            return dfa == null
                    ? Optional.empty()
                    : Optional.of(
                            new EmittedTable(matcher, (ClassMap) field(dfa, "classes"), (char[]) field(dfa, "table")));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the runtime's layout has changed", e);
        }
    }

    int start() {
        return next[Layout.DFA_START];
    }

    int classOf(int codePoint) {
        return codePoint < Layout.LATIN_1 ? next[codePoint] : classes.of(codePoint);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field.get(owner);
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    /** A row has the classes, the second half of a surrogate pair, and the end of the text. */
    int rowLength() {
        return classes.count + 2;
    }

    int after(int state, int codePoint) {
        int target = step(state, classOf(codePoint));
        return Character.isBmpCodePoint(codePoint) ? target : step(target, classes.count);
    }

    /** This table has no actions. */
    private int step(int state, int column) {
        return state < Layout.FINAL_STATES ? state : next[state + column];
    }

    boolean accepts(int state) {
        return step(state, rowLength() - 1) == Layout.ACCEPT;
    }

    /** A partition of the code points: those in one part take the same transitions. */
    Collection<CodePointSet> alphabet() {
        int[] cuts;
        try {
            IntStream direct = IntStream.range(0, classes.direct.length);
            IntStream others = IntStream.of((int[]) field(classes, "starts"));
            IntStream planes = IntStream.of(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT + 1);
            cuts = IntStream.concat(direct, IntStream.concat(others, planes))
                    .sorted()
                    .distinct()
                    .toArray();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the runtime's layout has changed", e);
        }
        Map<Integer, CodePointSet.Builder> parts = new HashMap<>();
        for (int i = 0; i + 1 < cuts.length; i++) {
            int part = 2 * classOf(cuts[i]) + (Character.isBmpCodePoint(cuts[i]) ? 0 : 1);
            parts.computeIfAbsent(part, unused -> new CodePointSet.Builder()).add(cuts[i], cuts[i + 1] - 1);
        }
        return parts.values().stream().map(CodePointSet.Builder::build).toList();
    }
}
