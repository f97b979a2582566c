package dev.regexc.rewrite.source;

import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;

/** Looks at every tree, parents first, but not at the package, the imports or Javadoc. */
abstract class CodeVisitor extends JavaIsoVisitor<Integer> {
    abstract void inspect(J tree);

    @Override
    public final J preVisit(J tree, Integer unused) {
        if (tree instanceof J.Import || tree instanceof J.Package) {
            stopAfterPreVisit();
        } else {
            inspect(tree);
        }
        return tree;
    }

    @Override
    public final Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
        return space == null ? Space.EMPTY : space;
    }

    /** Whether an identifier stands for itself, and is not the name in a declaration, a call or a qualified name. */
    static boolean isExpression(Cursor identifier) {
        J name = identifier.getValue();
        J parent = Cursors.parent(identifier);
        return !((parent instanceof J.FieldAccess access && name.isScope(access.getName()))
                || (parent instanceof J.MethodInvocation call && name.isScope(call.getName()))
                || (parent instanceof J.MemberReference reference && name.isScope(reference.getReference()))
                || (parent instanceof J.MethodDeclaration method && name.isScope(method.getName()))
                || (parent instanceof J.VariableDeclarations.NamedVariable variable && name.isScope(variable.getName()))
                || parent instanceof J.Label
                || parent instanceof J.Break
                || parent instanceof J.Continue);
    }
}
