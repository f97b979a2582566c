package dev.regexc.rewrite.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openrewrite.Cursor;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Loop;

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

    static boolean isInTest(Cursor at) {
        return unit(at).getMarkers()
                .findFirst(JavaSourceSet.class)
                .filter(set -> set.getName().matches("test.*|.*Test.*"))
                .isPresent();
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

    /** The innermost class around a tree that can have a static nested class, even in Java 8. */
    static Optional<Cursor> host(Cursor at) {
        return ancestors(at).stream()
                .filter(outer -> isMemberClass(outer) && !isInnerClass(outer))
                .findFirst();
    }

    private static boolean isInnerClass(Cursor at) {
        J.ClassDeclaration type = at.getValue();
        return type.getKind() == J.ClassDeclaration.Kind.Type.Class
                && isMember(at)
                && !type.hasModifier(J.Modifier.Type.Static)
                && !isInInterface(at);
    }

    static boolean isInterface(J.ClassDeclaration type) {
        return type.getKind() == J.ClassDeclaration.Kind.Type.Interface
                || type.getKind() == J.ClassDeclaration.Kind.Type.Annotation;
    }

    static boolean isInInterface(Cursor member) {
        return isMember(member)
                && parent(member.getParentTreeCursor()) instanceof J.ClassDeclaration owner
                && isInterface(owner);
    }

    static boolean isStaticField(Cursor at) {
        return at.getValue() instanceof J.VariableDeclarations field
                && isMember(at)
                && (field.hasModifier(J.Modifier.Type.Static) || isInInterface(at));
    }

    /** Whether an expression is evaluated at most once, when its class is initialized. */
    static boolean runsOnce(Cursor expression) {
        for (Cursor outer : ancestors(expression)) {
            J tree = outer.getValue();
            if (tree instanceof Loop || tree instanceof J.Lambda) {
                return false;
            } else if (isMember(outer)) {
                return (tree instanceof J.Block block && block.isStatic())
                        || isStaticField(outer)
                        || tree instanceof J.EnumValueSet;
            }
        }
        return false;
    }

    /** The stream or collection whose elements a function is given, as in {@code texts.forEach(function)}. */
    static Optional<Cursor> streamBefore(Cursor function) {
        Cursor user = user(function);
        return user.getValue() instanceof J.MethodInvocation call && call.getSelect() != null
                ? Optional.of(new Cursor(user, call.getSelect()))
                : Optional.empty();
    }

    /** A tree, and all the trees in it. */
    static List<Cursor> parts(Cursor at) {
        List<Cursor> parts = new ArrayList<>();
        new CodeVisitor() {
            @Override
            void inspect(J tree) {
                parts.add(getCursor());
            }
        }.visit(tree(at), 0, at.getParentOrThrow());
        return parts;
    }

    static boolean isMemberClass(Cursor at) {
        return at.getValue() instanceof J.ClassDeclaration
                && (parent(at) instanceof J.CompilationUnit
                        || (isMember(at)
                                && isMemberClass(at.getParentTreeCursor().getParentTreeCursor())));
    }
}
