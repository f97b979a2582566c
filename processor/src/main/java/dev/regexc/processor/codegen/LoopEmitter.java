package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Table;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/** Writes the loop that runs a table on strings. */
final class LoopEmitter {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Table table;

    /**
     * The registers that stay in variables until the loop ends. A store whose address waits for the table can hold up the
     * loads of the next step, which makes a search up to three times slower.
     */
    private final List<Integer> latched;

    private LoopEmitter(Job job, Table table) {
        this.table = table;
        this.latched =
                job == Job.SEARCH && table.actions().programs().isEmpty() ? storedOnTheWay(table.dfa()) : List.of();
    }

    private static List<Integer> storedOnTheWay(Dfa dfa) {
        Set<Integer> registers = new TreeSet<>();
        for (int state = Dfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < dfa.columns(); column++) {
                if (dfa.next(state, column) >= Dfa.FIRST_LIVE) {
                    dfa.moves(state, column).forEach(move -> registers.add(move.target()));
                }
            }
        }
        return List.copyOf(registers);
    }

    static MethodSpec emit(Job job, Table table) {
        return MethodSpec.methodBuilder("run")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(long.class)
                .addParameter(String.class, "text")
                .addParameter(int.class, "state")
                .addParameter(int.class, "from")
                .addParameter(int.class, "pause")
                .addParameter(int.class, "end")
                .addParameter(int[].class, "registers")
                .addCode(new LoopEmitter(job, table).loop())
                .build();
    }

    private CodeBlock loop() {
        latched.forEach(register -> code.addStatement("int register$L = from", register));
        code.add(ShortcutEmitter.variables(table)).addStatement("char c = 0");
        if (table.shortcuts().isEmpty()) {
            code.beginControlFlow("for (int i = from; i < end; i++)");
            step();
            code.endControlFlow();
            leave("finish(state, end, registers)");
        } else {
            code.beginControlFlow("for (int i = from; ; i++)").add(ShortcutEmitter.emit(table));
            code.beginControlFlow("if (i == end)");
            leave("finish(state, end, registers)");
            code.endControlFlow();
            step();
            code.endControlFlow();
        }
        return code.build();
    }

    private void step() {
        int row = table.dfa().columns();
        String idle = table.firstIdle() < table.dfa().size()
                ? " || (i >= pause && state >= " + table.firstIdle() * row + ")"
                : "";
        code.addStatement("c = text.charAt(i)")
                .addStatement(
                        "int entry = TABLE[state + (c < CLASSES.length ? CLASSES[c] : alphabet.column(c, text, i, end))]");
        latched.forEach(register -> code.addStatement("register$1L = latch(register$1L, $1L, entry, i)", register));
        if (latched.isEmpty()) {
            code.add(act());
        }
        code.addStatement("state = (char) entry").beginControlFlow("if (state < $L$L)", Dfa.FIRST_LIVE * row, idle);
        if (!latched.isEmpty()) {
            code.addStatement("set(registers, entry >>> 16, i)");
        }
        leave("stop(state, i)");
        code.endControlFlow();
    }

    private void leave(String result) {
        latched.forEach(register -> code.addStatement("set(registers, $1L, register$1L)", register));
        code.addStatement("return $L", result);
    }

    private CodeBlock act() {
        if (table.actions().programs().isEmpty()) {
            return CodeBlock.of("""
                    if (registers != null) {
                        registers[entry >>> 16] = i;
                    }
                    """);
        }
        return CodeBlock.of("""
                if (registers != null) {
                    int action = entry >>> 16;
                    if (action < $L) {
                        registers[action] = i;
                    } else {
                        act(action, registers, i);
                    }
                }
                """, table.actions().registers());
    }
}
