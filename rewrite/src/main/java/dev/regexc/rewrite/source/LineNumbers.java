package dev.regexc.rewrite.source;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.openrewrite.PrintOutputCapture;
import org.openrewrite.java.JavaPrinter;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;

/** Finds the line on which each tree of a file starts, by printing it. Trees do not know their positions. */
final class LineNumbers extends JavaPrinter<Integer> {
    private final Map<UUID, Integer> lines = new HashMap<>();
    private int counted;
    private int line = 1;

    private LineNumbers() {}

    static Map<UUID, Integer> of(J.CompilationUnit unit) {
        LineNumbers printer = new LineNumbers();
        printer.visit(unit, new PrintOutputCapture<>(0));
        return printer.lines;
    }

    /** The id under which a tree's line is found. A call in a chain stands where its name does. */
    static UUID idOf(J tree) {
        return (tree instanceof J.MethodInvocation call ? call.getName() : tree).getId();
    }

    /** The first space that a tree prints is its prefix. */
    @Override
    public Space visitSpace(Space space, Space.Location location, PrintOutputCapture<Integer> output) {
        super.visitSpace(space, location, output);
        for (; counted < output.out.length(); counted++) {
            line += output.out.charAt(counted) == '\n' ? 1 : 0;
        }
        if (getCursor().getValue() instanceof J tree) {
            lines.putIfAbsent(tree.getId(), line);
        }
        return space;
    }
}
