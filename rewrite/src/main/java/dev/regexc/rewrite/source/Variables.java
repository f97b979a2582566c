package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Statement;

/**
 * Tells which variable a name means, as a key. OpenRewrite's types identify a field, but not a local: those of one name
 * in one method are equal. So locals are looked up by scope.
 */
final class Variables {
    private Variables() {}

    /** The key of the variable that a cursor at its declarator declares. */
    static String keyOfDeclared(Cursor declarator) {
        J.VariableDeclarations.NamedVariable variable = declarator.getValue();
        JavaType.Variable type = variable.getVariableType();
        return type != null && Cursors.isMember(declarator.getParentTreeCursor())
                ? keyOfField(type)
                : variable.getId().toString();
    }

    /** The key of the variable that an identifier or a field access names. */
    static Optional<String> keyOfUsed(Cursor use) {
        return local(use)
                .map(Variables::keyOfDeclared)
                .or(() -> Optional.ofNullable(typeOf(use.getValue())).map(Variables::keyOfField));
    }

    static JavaType.@Nullable Variable typeOf(J use) {
        if (use instanceof J.FieldAccess access) {
            return access.getName().getFieldType();
        }
        return use instanceof J.Identifier name ? name.getFieldType() : null;
    }

    private static String keyOfField(JavaType.Variable field) {
        return RegexTypes.nameOf(field.getOwner()) + "#" + field.getName();
    }

    /** The declarator of the local variable or parameter that an identifier names. */
    static Optional<Cursor> local(Cursor use) {
        if (!(use.getValue() instanceof J.Identifier name)) {
            return Optional.empty();
        }
        J child = name;
        for (Cursor scope : Cursors.ancestors(use)) {
            if (!Cursors.isClassBody(scope)) {
                Optional<Cursor> found = find(name, visible(scope.getValue(), child), scope);
                if (found.isPresent()) {
                    return found;
                }
            } else if (isField(name)) {
                break;
            }
            child = scope.getValue();
        }
        return Optional.empty();
    }

    /**
     * Whether an identifier names a local whose declaration was not found, such as a pattern's variable. It might be one
     * of a kind that {@link #local} does not know, so no local of that name may change.
     */
    static boolean isLocalOfUnknownScope(Cursor use) {
        JavaType.Variable type = typeOf(use.getValue());
        return type != null
                && type.getOwner() instanceof JavaType.Method
                && RegexTypes.isTracked(type.getType())
                && local(use).isEmpty();
    }

    /** A local of an initializer block has its class for an owner too, but is not among its members. */
    private static boolean isField(J.Identifier name) {
        JavaType.Variable type = name.getFieldType();
        return type != null
                && type.getOwner() instanceof JavaType.FullyQualified owner
                && owner.getMembers().stream()
                        .anyMatch(member -> member.getName().equals(type.getName()));
    }

    private static Optional<Cursor> find(J.Identifier name, List<? extends J> candidates, Cursor scope) {
        for (J candidate : candidates) {
            if (candidate instanceof J.VariableDeclarations declaration) {
                for (J.VariableDeclarations.NamedVariable variable : declaration.getVariables()) {
                    if (variable.getSimpleName().equals(name.getSimpleName())) {
                        return Optional.of(new Cursor(new Cursor(scope, declaration), variable));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The parts of a tree that may declare a variable for one of its children. */
    private static List<? extends J> visible(J scope, J child) {
        if (scope instanceof J.Block block) {
            return upTo(block.getStatements(), child);
        } else if (scope instanceof J.Case branch && branch.getStatements().contains(child)) {
            return upTo(branch.getStatements(), child);
        } else if (scope instanceof J.MethodDeclaration method) {
            return method.getParameters();
        } else if (scope instanceof J.Lambda lambda) {
            return lambda.getParameters().getParameters();
        } else if (scope instanceof J.ForLoop loop) {
            return loop.getControl().getInit();
        } else if (scope instanceof J.ForEachLoop loop && !(child instanceof J.ForEachLoop.Control)) {
            return List.of(loop.getControl().getVariable());
        } else if (scope instanceof J.Try.Catch handler) {
            return List.of(handler.getParameter().getTree());
        } else if (scope instanceof J.Try attempt
                && attempt.getResources() != null
                && (child instanceof J.Try.Resource || child.isScope(attempt.getBody()))) {
            return attempt.getResources().stream()
                    .map(J.Try.Resource::getVariableDeclarations)
                    .toList();
        }
        return List.of();
    }

    private static List<Statement> upTo(List<Statement> statements, J last) {
        List<Statement> before = new ArrayList<>();
        for (Statement statement : statements) {
            before.add(statement);
            if (statement.isScope(last)) {
                break;
            } else if (statement instanceof J.Case earlier) {
                before.addAll(earlier.getStatements());
            }
        }
        return before;
    }
}
