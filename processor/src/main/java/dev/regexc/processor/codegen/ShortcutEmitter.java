package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import dev.regexc.processor.plan.Shortcut;
import dev.regexc.processor.plan.Table;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.StringJoiner;

/**
 * Writes a table's shortcuts for the top of its loop, most of them as a switch on the state. A case falls through to the next state,
 * continues the loop in another, or breaks to let the table take the char at {@code i}.
 */
final class ShortcutEmitter {
    /** Up to this many comparisons are quicker than two loads. */
    private static final int MAX_RANGES = 4;

    /** A scan in an idle state has to pass this many chars to pay for its mispredicted branches. */
    private static final int SKIP_COST = 8;

    private static final int FREE_SKIPS = 4;

    private static final CodePointSet INDIRECT = CodePointSet.range(Format.DIRECT_CHARS, Character.MAX_VALUE);

    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Table table;
    private final int row;

    private ShortcutEmitter(Table table) {
        this.table = table;
        this.row = table.dfa().columns();
    }

    static CodeBlock emit(Table table) {
        ShortcutEmitter emitter = new ShortcutEmitter(table);
        table.idleShortcuts().forEach(emitter::emitSkip);
        if (!table.busyShortcuts().isEmpty()) {
            emitter.emitSwitch();
        }
        return emitter.code.build();
    }

    /** The variables that the code of {@link #emit} needs besides {@code state}, {@code i} and {@code c}. */
    static CodeBlock variables(Table table) {
        return table.idleShortcuts().isEmpty()
                ? CodeBlock.of("")
                : CodeBlock.of("int credit = $L;\n", FREE_SKIPS * SKIP_COST);
    }

    /** A scan for the next char that may start a match. It switches itself off if such chars turn out to be common. */
    private void emitSkip(Shortcut shortcut) {
        code.beginControlFlow("if (credit > 0 && state == $L)", shortcut.state() * row);
        code.addStatement("credit -= i + $L", SKIP_COST);
        emitScan(shortcut);
        code.addStatement("credit += i").endControlFlow();
    }

    private void emitSwitch() {
        code.beginControlFlow("if (state < $L)", table.firstPlain() * row);
        code.beginControlFlow("switch (state / $L)", row);
        table.busyShortcuts().forEach(this::emitCase);
        code.add("default:\n").endControlFlow().endControlFlow();
    }

    /** Returns whether it leaves the char that ended it in {@code c}. */
    private boolean emitScan(Shortcut shortcut) {
        CodePointSet exits = CodePointSet.BMP.minus(shortcut.loop());
        if (exits.size() <= 1) {
            code.addStatement(
                    "i = $L", exits.isEmpty() ? "end" : "indexOf(text, " + literal(exits.first(0)) + ", i, end)");
            return false;
        }
        code.beginControlFlow("for (; i < end; i++)").addStatement("c = text.charAt(i)");
        breakIf(outside(shortcut.loop(), shortcut.state(), shortcut.state())).endControlFlow();
        return true;
    }

    private void emitCase(Shortcut shortcut) {
        code.add("case $L:\n", shortcut.state()).indent();
        boolean read = !shortcut.loop().isEmpty() && emitScan(shortcut);
        if (shortcut.edges().isEmpty()) {
            code.addStatement("break").unindent();
            return;
        }
        boolean certain = isExact(shortcut.loop())
                && shortcut.edges().get(0).chars().equals(CodePointSet.BMP.minus(shortcut.loop()));
        breakIf("i == end");
        if (!read && !certain) {
            code.addStatement("c = text.charAt(i)");
        }
        emitEdges(shortcut, certain);
        code.unindent();
    }

    /** @param certain whether every char that ends the scan takes the one edge */
    private void emitEdges(Shortcut shortcut, boolean certain) {
        int state = shortcut.state();
        Shortcut.Edge last = shortcut.edges().get(shortcut.edges().size() - 1);
        for (Shortcut.Edge edge : shortcut.edges().subList(0, shortcut.edges().size() - 1)) {
            code.beginControlFlow("if ($L)", inside(edge.chars(), state, edge.target()));
            take(edge).addStatement("continue").endControlFlow();
        }
        if (!certain) {
            breakIf(outside(last.chars(), state, last.target()));
        }
        boolean fallsThrough = last.target() == state + 1 && last.target() < table.firstPlain();
        take(last).add(fallsThrough ? "i++; // falls through\n" : "continue;\n");
    }

    private CodeBlock.Builder take(Shortcut.Edge edge) {
        edge.moves().forEach(move -> code.addStatement("set(registers, $L, i)", move.target()));
        return code.addStatement("state = $L", edge.target() * row);
    }

    private CodeBlock.Builder breakIf(String condition) {
        return code.add("if ($L) break;\n", condition);
    }

    private String inside(CodePointSet chars, int state, int target) {
        return chars.rangeCount() == 1 ? anyOf(chars) : "!(" + outside(chars, state, target) + ")";
    }

    /** The comparisons look for the other chars, so that they all fail alike for those that take the transition. */
    private String outside(CodePointSet chars, int state, int target) {
        if (chars.size() == 1) {
            return "c != " + literal(chars.first(0));
        }
        CodePointSet others = CodePointSet.BMP.minus(chars);
        if (others.rangeCount() <= MAX_RANGES) {
            return anyOf(others);
        }
        String elsewhere = "(char) TABLE[" + state * row + " + CLASSES[c]] != " + target * row;
        return (isExact(chars) ? "c < CLASSES.length && " : "c >= CLASSES.length || ") + elsewhere;
    }

    /** If not, {@link #outside} also holds for the members that are beyond the direct table. */
    private static boolean isExact(CodePointSet chars) {
        CodePointSet others = CodePointSet.BMP.minus(chars);
        return others.rangeCount() <= MAX_RANGES || !others.intersects(INDIRECT);
    }

    private static String anyOf(CodePointSet chars) {
        StringJoiner tests = new StringJoiner(" || ");
        for (int range = 0; range < chars.rangeCount(); range++) {
            int first = chars.first(range);
            int last = chars.last(range);
            if (first == last) {
                tests.add("c == " + literal(first));
            } else if (first == 0 || last == Character.MAX_VALUE) {
                tests.add(first == 0 ? "c < " + literal(last + 1) : "c > " + literal(first - 1));
            } else {
                tests.add("(c >= " + literal(first) + " && c <= " + literal(last) + ")");
            }
        }
        return tests.toString();
    }

    private static String literal(int c) {
        return c >= ' ' && c <= '~' && c != '\'' && c != '\\' ? "'" + (char) c + "'" : "0x%X".formatted(c);
    }
}
