package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Comment;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/**
 * A file's white space, for the lines that are added to it. A formatter would touch other lines too.
 *
 * @param step one level of indentation
 * @param width the length past which a line is broken
 */
record Layout(String newline, String step, int width) {
    private static final List<Integer> USUAL_WIDTHS = List.of(100, 120, 160);
    private static final int SAMPLED_FILES = 200;

    /** The narrowest of the usual limits that nearly all of a project's lines keep to. */
    static int widthOf(List<J.CompilationUnit> units) {
        int[] widths = units.stream()
                .limit(SAMPLED_FILES)
                .flatMap(unit -> unit.printAll().lines())
                .mapToInt(Layout::widthOf)
                .toArray();
        return USUAL_WIDTHS.stream()
                .filter(limit ->
                        IntStream.of(widths).filter(width -> width > limit).count() <= widths.length / 200)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    static Layout of(J.CompilationUnit unit, int width) {
        String text = unit.printAll();
        String step = unit.getClasses().stream()
                .flatMap(type -> type.getBody().getStatements().stream())
                .map(member -> member.getPrefix().getIndent())
                .filter(indent -> indent.length() > 1 || indent.equals("\t"))
                .findFirst()
                .orElse("    ");
        return new Layout(text.contains("\r\n") ? "\r\n" : "\n", step, width);
    }

    static int widthOf(String line) {
        return line.replace("\t", "    ").length();
    }

    /** The spaces around the braces of a nested class follow those of the class that it is in. */
    Space beforeBrace(J.ClassDeclaration model, String indent) {
        return breaks(model.getBody().getPrefix()) > 0 ? line(indent) : Space.SINGLE_SPACE;
    }

    Space afterBrace(J.ClassDeclaration model, String indent) {
        List<Statement> members = model.getBody().getStatements();
        return !members.isEmpty() && breaks(members.get(0).getPrefix()) > 1 ? paragraph(indent) : line(indent);
    }

    Space beforeEnd(J.ClassDeclaration model, String indent) {
        return breaks(model.getBody().getEnd()) > 1 ? paragraph(indent) : line(indent);
    }

    /** The indentation of a class's members. */
    String inside(Cursor type) {
        long depth =
                Cursors.ancestors(type).stream().filter(Cursors::isClassBody).count();
        return step.repeat((int) depth + 1);
    }

    Space line(String indent) {
        return Space.format(newline + indent);
    }

    Space paragraph(String indent) {
        return Space.format(newline + newline + indent);
    }

    Space continuation(String indent) {
        return line(indent + step + step);
    }

    /** Indents the later lines of an expression that has moved to a member. */
    Expression reindent(Expression value, String indent) {
        return (Expression)
                new JavaIsoVisitor<Integer>() {
                    @Override
                    public Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
                        if (space == null) {
                            return Space.EMPTY;
                        }
                        return space.withWhitespace(shift(space.getWhitespace()))
                                .withComments(ListUtils.map(
                                        space.getComments(),
                                        (Comment comment) -> comment.withSuffix(shift(comment.getSuffix()))));
                    }

                    private String shift(String whitespace) {
                        return whitespace.contains("\n") ? continuation(indent).getWhitespace() : whitespace;
                    }
                }.visitNonNull(value, 0);
    }

    /** The space that is left when what stood between two is removed. It keeps their comments, and a blank line. */
    static Space merge(Space before, Space after, boolean isFirst) {
        List<Comment> comments = before.getComments();
        if (comments.isEmpty()) {
            return isFirst || breaks(before) >= breaks(after)
                    ? after.withWhitespace(indentedAs(before.getWhitespace(), after))
                    : after;
        }
        List<Comment> own =
                ListUtils.mapLast(comments, (Comment last) -> last.withSuffix(indentedAs(last.getSuffix(), after)));
        return before.withComments(ListUtils.concatAll(own, after.getComments()));
    }

    /** What starts a line keeps its indentation. */
    private static String indentedAs(String whitespace, Space model) {
        String own = model.getWhitespace();
        return whitespace.contains("\n") && own.contains("\n")
                ? whitespace.substring(0, whitespace.lastIndexOf('\n')) + own.substring(own.lastIndexOf('\n'))
                : whitespace;
    }

    /** The trees, with another space before the first. */
    static <T extends J> List<T> startingWith(Space space, List<T> trees) {
        List<T> result = new ArrayList<>(trees);
        result.set(0, trees.get(0).withPrefix(space));
        return result;
    }

    static long breaks(Space space) {
        return space.getWhitespace().chars().filter(c -> c == '\n').count();
    }

    /** The given space if it has comments, and otherwise the plain one. */
    static Space commentsOr(Space space, Space plain) {
        return space.getComments().isEmpty() ? plain : space;
    }
}
