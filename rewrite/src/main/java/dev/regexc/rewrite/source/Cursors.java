package dev.regexc.rewrite.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;

/** Questions about where a tree stands. */
final class Cursors {
    private Cursors() {}

    /** The enclosing trees, from the inside out. */
    static List<Cursor> ancestors(Cursor at) {
        List<Cursor> ancestors = new ArrayList<>();
        for (Cursor outer = at.getParent(); outer != null; outer = outer.getParent()) {
            if (outer.getValue() instanceof J) {
                ancestors.add(outer);
            }
        }
        return ancestors;
    }

    /** The tree that uses an expression, whatever parentheses stand between them. */
    static Cursor user(Cursor expression) {
        Cursor outer = expression.getParentTreeCursor();
        return outer.getValue() instanceof J.Parentheses<?> ? user(outer) : outer;
    }

    static J tree(Cursor at) {
        return at.getValue();
    }

    static J parent(Cursor at) {
        return at.getParentTreeCursor().getValue();
    }

    static J.CompilationUnit unit(Cursor at) {
        return at.firstEnclosingOrThrow(J.CompilationUnit.class);
    }

    static Path path(Cursor at) {
        return unit(at).getSourcePath();
    }

    static boolean isClassBody(Cursor at) {
        if (!(at.getValue() instanceof J.Block)) {
            return false;
        }
        J owner = parent(at);
        return owner instanceof J.ClassDeclaration || owner instanceof J.NewClass;
    }

    /** Whether a declaration stands directly in the body of a class. */
    static boolean isMember(Cursor declaration) {
        return isClassBody(declaration.getParentTreeCursor());
    }

    /** The innermost class around a tree that is neither local nor anonymous, nor inside such a class. */
    static Optional<Cursor> memberClass(Cursor at) {
        return ancestors(at).stream().filter(Cursors::isMemberClass).findFirst();
    }

    static boolean isMemberClass(Cursor at) {
        return at.getValue() instanceof J.ClassDeclaration
                && (parent(at) instanceof J.CompilationUnit
                        || (isMember(at)
                                && isMemberClass(at.getParentTreeCursor().getParentTreeCursor())));
    }
}
