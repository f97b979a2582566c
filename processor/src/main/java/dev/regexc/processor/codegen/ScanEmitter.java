package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.regexc.processor.plan.Scan;
import dev.regexc.processor.plan.Table;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Writes the tight scans of a table. A scan may stop early, since the table takes over from there. */
final class ScanEmitter {
    /** Up to this many comparisons are quicker than two loads. */
    private static final int MAX_RANGES = 4;

    private static final CodePointSet INDIRECT = CodePointSet.range(Format.DIRECT_CHARS, Character.MAX_VALUE);

    private ScanEmitter() {}

    static MethodSpec method(Table table) {
        Map<String, List<String>> statesByScan = new LinkedHashMap<>();
        for (Scan scan : table.scans()) {
            String state = String.valueOf(scan.state() * table.dfa().columns());
            statesByScan
                    .computeIfAbsent(loop(scan, "state"), loop -> new ArrayList<>())
                    .add(state);
        }
        CodeBlock.Builder body = CodeBlock.builder().addStatement("char c").beginControlFlow("switch (state)");
        statesByScan.forEach((loop, states) -> body.beginControlFlow("case $L ->", String.join(", ", states))
                .add("$L", loop)
                .endControlFlow());
        return MethodSpec.methodBuilder("skip")
                .addJavadoc("Passes over chars that leave a state as it is.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(int.class)
                .addParameter(String.class, "text")
                .addParameter(int.class, "state")
                .addParameter(int.class, "i")
                .addParameter(int.class, "end")
                .addCode(body.add("default -> {}\n").endControlFlow().build())
                .addStatement("return i")
                .build();
    }

    /** Statements that advance {@code i}, and may use {@code c}. */
    static String loop(Scan scan, String state) {
        CodePointSet exits = scan.exits();
        if (exits.isEmpty()) {
            return "i = end;\n";
        }
        String loop = """
                for (; i < end; i++) {
                    c = text.charAt(i);
                    if (%s) {
                        break;
                    }
                }
                """.formatted(exitTest(scan, state));
        if (exits.size() > 1) {
            return loop;
        }
        // indexOf is vectorised, but cannot stop at the end of a region.
        return """
                if (end == text.length()) {
                    i = text.indexOf(%s, i);
                    return i < 0 ? end : i;
                }
                """.formatted(literal(exits.first(0))) + loop;
    }

    private static String exitTest(Scan scan, String state) {
        CodePointSet exits = scan.exits();
        if (exits.rangeCount() > MAX_RANGES || (exits.rangeCount() > 2 && exits.size() > MAX_RANGES * 4)) {
            String leaves = "NEXT[" + state + " + CLASSES[c]] != " + state;
            return exits.intersects(INDIRECT) ? "c >= CLASSES.length || " + leaves : "c < CLASSES.length && " + leaves;
        }
        StringJoiner tests = new StringJoiner(" || ");
        for (int range = 0; range < exits.rangeCount(); range++) {
            tests.add(rangeTest(exits.first(range), exits.last(range)));
        }
        return tests.toString();
    }

    private static String rangeTest(int first, int last) {
        if (first == last) {
            return "c == " + literal(first);
        }
        if (first == 0 || last == Character.MAX_VALUE) {
            return first == 0 ? "c < " + literal(last + 1) : "c > " + literal(first - 1);
        }
        return "(c >= " + literal(first) + " && c <= " + literal(last) + ")";
    }

    private static String literal(int c) {
        return c >= ' ' && c <= '~' && c != '\'' && c != '\\' ? "'" + (char) c + "'" : "0x%X".formatted(c);
    }
}
