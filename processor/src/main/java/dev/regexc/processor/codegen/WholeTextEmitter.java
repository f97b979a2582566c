package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Table;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code matches} for strings. It needs no engine, so a first call loads almost nothing. Other texts, and strings
 * with a char beyond the direct table, go to the runtime's loop over the same table.
 */
final class WholeTextEmitter {
    private static final int SHIFT_BITS = 6;

    private WholeTextEmitter() {}

    static void emit(TypeSpec.Builder type, AutomatonPlan plan, Table table) {
        Dfa dfa = table.dfa();
        int classes = plan.alphabet().size();
        type.addField(Spi.constant(
                char[].class,
                "NEXT",
                Spi.unpacked(dfa.columns(), Format.transitions(dfa)),
                "The transitions of the whole-text DFA."));
        CodeBlock loop = switch (plan.stepping()) {
            case PLAIN -> plain(dfa);
            case SHIFTS -> {
                CodeBlock shifts = CodeBlock.of("$T.shifts(NEXT, $L, CLASSES)", Spi.TABLES, dfa.columns());
                type.addField(Spi.constant(long[].class, "SHIFTS", shifts, "The same, with six bits for each state."));
                yield shifts(dfa);
            }
            case PAIRS -> {
                CodeBlock pairs = CodeBlock.of("$T.pairs(NEXT, $L, $L)", Spi.TABLES, dfa.columns(), classes);
                type.addField(Spi.constant(char[].class, "PAIRS", pairs, "The same, for two chars at a time."));
                yield pairs(dfa, classes);
            }
        };
        type.addMethod(MethodSpec.methodBuilder("matches")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addParameter(CharSequence.class, "input")
                .addCode("""
                        if (!(input instanceof $T text)) {
                            return super.matches(input);
                        }
                        """, String.class)
                .addCode(loop)
                .build());
    }

    private static CodeBlock plain(Dfa dfa) {
        int row = dfa.columns();
        return CodeBlock.of("""
                int state = $L;
                for (int i = 0; i < text.length() && state != $L; i++) {
                    char c = text.charAt(i);
                    if (c >= CLASSES.length) {
                        return super.matches(text);
                    }
                    state = NEXT[state + CLASSES[c]];
                }
                return NEXT[state + $L] == $L;
                """, dfa.start() * row, Dfa.DEAD * row, row - 1, Dfa.ACCEPT * row);
    }

    private static CodeBlock shifts(Dfa dfa) {
        long accepting = 0;
        for (int state = Dfa.FIRST_LIVE; state < dfa.size(); state++) {
            accepting |= dfa.next(state, dfa.columns() - 1) == Dfa.ACCEPT ? 1L << shiftOf(state) : 0;
        }
        return CodeBlock.of("""
                long accepting = 0x$LL;
                long state = $L;
                for (int i = 0; i < text.length(); i++) {
                    char c = text.charAt(i);
                    if (c >= CLASSES.length) {
                        return super.matches(text);
                    }
                    state = SHIFTS[c < 256 ? c : 256 + CLASSES[c]] >>> state;
                    if ((state & 63) == 0) {
                        return false;
                    }
                }
                return ((accepting >>> state) & 1) != 0;
                """, Long.toHexString(accepting), shiftOf(dfa.start()));
    }

    private static int shiftOf(int state) {
        return (state - Dfa.DEAD) * SHIFT_BITS;
    }

    private static CodeBlock pairs(Dfa dfa, int classes) {
        int square = classes * classes;
        int row = dfa.columns();
        return CodeBlock.of(
                """
                int state = $1L;
                int i = 0;
                for (; i < text.length() - 1; i += 2) {
                    char a = text.charAt(i);
                    char b = text.charAt(i + 1);
                    if ((a | b) >= CLASSES.length) {
                        return super.matches(text);
                    }
                    state = PAIRS[state + (CLASSES[a] * $2L + CLASSES[b])];
                    if (state == $3L) {
                        return false;
                    }
                }
                state = state / $4L * $5L;
                if (i < text.length()) {
                    char c = text.charAt(i);
                    if (c >= CLASSES.length) {
                        return super.matches(text);
                    }
                    state = NEXT[state + CLASSES[c]];
                }
                return NEXT[state + $6L] == $7L;
                """, dfa.start() * square, classes, Dfa.DEAD * square, square, row, row - 1, Dfa.ACCEPT * row);
    }
}
