package dev.regexc.processor.derivatives;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.internal.dfa.Automaton;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.processor.syntax.CodePointSet;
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
record EmittedTable(RegexMatcher matcher, Strategy strategy, ClassMap classes, int[] next, int start) {
    /** Nothing if the matcher has no such table. */
    static Optional<EmittedTable> of(RegexMatcher matcher) {
        try {
            // This unpacks the table.
            assertTrue(matcher.couldMatch("") || !matcher.matches(""));
            Strategy strategy = (Strategy) field(matcher, "strategy");
            Automaton dfa = (Automaton) field(strategy, "whole");
            if (dfa == null) {
                return Optional.empty();
            }
            return Optional.of(new EmittedTable(
                    matcher,
                    strategy,
                    (ClassMap) field(dfa, "classes"),
                    (int[]) field(dfa, "table"),
                    dfa.start("", 0, 0)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the runtime's layout has changed", e);
        }
    }

    static Object field(Object owner, String name) throws ReflectiveOperationException {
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
        int target = step(state, classes.of(codePoint));
        return Character.isBmpCodePoint(codePoint) ? target : step(target, classes.count);
    }

    /** A negative entry points at an action, which starts with its target. */
    private int step(int state, int column) {
        int entry = state < Codes.FIRST_LIVE ? state : next[state + column];
        return entry < 0 ? next[~entry] : entry;
    }

    boolean accepts(int state) {
        return step(state, rowLength() - 1) == Codes.ACCEPT;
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
            int part = 2 * classes.of(cuts[i]) + (Character.isBmpCodePoint(cuts[i]) ? 0 : 1);
            parts.computeIfAbsent(part, unused -> new CodePointSet.Builder()).add(cuts[i], cuts[i + 1] - 1);
        }
        return parts.values().stream().map(CodePointSet.Builder::build).toList();
    }
}
