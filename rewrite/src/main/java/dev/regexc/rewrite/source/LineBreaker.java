package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.openrewrite.PrintOutputCapture;
import org.openrewrite.java.JavaPrinter;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;

/** Breaks the lines that an edit has made too long for a project, whose build may check that. No other line changes. */
final class LineBreaker {
    /**
     * A place for a line break: before an argument, a parameter or an initializer, or before the operator of a binary.
     *
     * @param tree the one that would start the new line, or for an operator its right operand
     * @param offset where that tree starts in the file
     * @param depth how many trees are around it
     */
    private record Gap(UUID tree, int offset, int depth) {}

    private final Layout layout;
    private final Set<String> oldLines;

    LineBreaker(J.CompilationUnit original, Layout layout) {
        this.layout = layout;
        oldLines = original.printAll().lines().collect(Collectors.toSet());
    }

    J.CompilationUnit apply(J.CompilationUnit edited) {
        J.CompilationUnit unit = edited;
        for (Optional<J.CompilationUnit> next = breakOne(unit); next.isPresent(); next = breakOne(unit)) {
            unit = next.get();
        }
        return unit;
    }

    private Optional<J.CompilationUnit> breakOne(J.CompilationUnit unit) {
        Gaps gaps = new Gaps();
        PrintOutputCapture<Integer> output = new PrintOutputCapture<>(0);
        gaps.visit(unit, output);
        int start = 0;
        for (String withEnd : output.getOut().split("\n", -1)) {
            String line = withEnd.replace("\r", "");
            if (Layout.widthOf(line) > layout.width() && !oldLines.contains(line)) {
                Space space = layout.continuation(
                        line.substring(0, line.length() - line.stripLeading().length()));
                Optional<Gap> gap = best(gaps.found, line, start, Layout.widthOf(space.getIndent()));
                if (gap.isPresent()) {
                    return Optional.of(withSpace(unit, gap.get().tree(), space));
                }
            }
            start += withEnd.length() + 1;
        }
        return Optional.empty();
    }

    /** The outermost and last gap after which both halves fit. Failing that, the last one before which the line does. */
    private Optional<Gap> best(List<Gap> gaps, String line, int start, int indent) {
        ToIntFunction<Gap> column = gap -> Layout.widthOf(line.substring(0, gap.offset() - start));
        List<Gap> useful = gaps.stream()
                .filter(gap -> gap.offset() > start && gap.offset() < start + line.length())
                .filter(gap -> column.applyAsInt(gap) > indent + Gaps.OPERATOR_WIDTH
                        && column.applyAsInt(gap) <= layout.width())
                .toList();
        return useful.stream()
                .filter(gap ->
                        indent + Gaps.OPERATOR_WIDTH + Layout.widthOf(line) - column.applyAsInt(gap) <= layout.width())
                .min(Comparator.comparingInt(Gap::depth).thenComparingInt(gap -> -gap.offset()))
                .or(() -> useful.stream().max(Comparator.comparingInt(Gap::offset)));
    }

    private static J.CompilationUnit withSpace(J.CompilationUnit unit, UUID id, Space space) {
        return (J.CompilationUnit)
                new JavaVisitor<Integer>() {
                    @Override
                    public J preVisit(J tree, Integer unused) {
                        if (tree instanceof J.Binary binary
                                && binary.getRight().getId().equals(id)) {
                            return binary.getPadding()
                                    .withOperator(
                                            binary.getPadding().getOperator().withBefore(space));
                        }
                        return tree.getId().equals(id) && !(Cursors.parent(getCursor()) instanceof J.Binary)
                                ? tree.withPrefix(space)
                                : tree;
                    }
                }.visitNonNull(unit, 0);
    }

    /** Finds the gaps by printing the file. Trees do not know their positions. */
    private static final class Gaps extends JavaPrinter<Integer> {
        /** An operator such as {@code &&}, and the blank after it. */
        static final int OPERATOR_WIDTH = 3;

        final List<Gap> found = new ArrayList<>();
        private final Set<UUID> seen = new HashSet<>();

        /** The first space that a tree prints is its prefix. */
        @Override
        public Space visitSpace(Space space, Space.Location location, PrintOutputCapture<Integer> output) {
            super.visitSpace(space, location, output);
            if (getCursor().getValue() instanceof J tree
                    && seen.add(tree.getId())
                    && space.getComments().isEmpty()
                    && !(tree instanceof J.CompilationUnit)
                    && mayStartLine(tree, getCursor().getParentTreeCursor().getValue())) {
                found.add(new Gap(
                        tree.getId(),
                        output.out.length(),
                        Cursors.ancestors(getCursor()).size()));
            }
            return space;
        }

        private static boolean mayStartLine(J tree, Object parent) {
            List<? extends J> starters = List.of();
            if (parent instanceof J.MethodInvocation call) {
                starters = call.getArguments();
            } else if (parent instanceof J.NewClass creation) {
                starters = creation.getArguments();
            } else if (parent instanceof J.Annotation annotation && annotation.getArguments() != null) {
                starters = annotation.getArguments();
            } else if (parent instanceof J.MethodDeclaration method) {
                starters = method.getParameters();
            } else if (parent instanceof J.VariableDeclarations.NamedVariable variable
                    && variable.getInitializer() != null) {
                starters = List.of(variable.getInitializer());
            } else if (parent instanceof J.Binary binary
                    && binary.getPadding()
                            .getOperator()
                            .getBefore()
                            .getComments()
                            .isEmpty()
                    && Layout.breaks(binary.getPadding().getOperator().getBefore()) == 0) {
                starters = List.of(binary.getRight());
            }
            return !(tree instanceof J.Empty)
                    && Layout.breaks(tree.getPrefix()) == 0
                    && starters.stream().anyMatch(tree::isScope);
        }
    }
}
