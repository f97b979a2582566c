package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Loop;
import org.openrewrite.java.tree.Statement;

/** Finds where a new static field has its value before any code can read it. */
final class ClassInitialization {
    private final CodeBase codeBase;
    private final ConstantFolder folder;

    ClassInitialization(CodeBase codeBase) {
        this.codeBase = codeBase;
        this.folder = new ConstantFolder(codeBase);
    }

    /** Whether an expression is evaluated at most once, when its class is initialized. */
    static boolean runsOnce(Cursor expression) {
        for (Cursor outer : Cursors.ancestors(expression)) {
            J tree = outer.getValue();
            if (tree instanceof Loop || tree instanceof J.Lambda) {
                return false;
            } else if (Cursors.isMember(outer)) {
                return isStaticInitializer(tree);
            }
        }
        return false;
    }

    /** Whether a class's code can run before its first static field is set: for an enum's constants, or a supertype. */
    boolean runsEarly(J.ClassDeclaration type) {
        return type.getKind() == J.ClassDeclaration.Kind.Type.Enum
                || RegexTypes.supertypes(type.getType()).stream()
                        .flatMap(supertype -> codeBase.findClass(nameOf(supertype)).stream())
                        .anyMatch(this::runsCodeOfTheProject);
    }

    /** The number of leading members that are static fields and cannot reach a lifted pattern. */
    int leadingFields(Cursor type, Predicate<J> isLifted) {
        J.Block body = type.<J.ClassDeclaration>getValue().getBody();
        Cursor inBody = new Cursor(type, body);
        return (int) body.getStatements().stream()
                .takeWhile(member -> member instanceof J.VariableDeclarations
                        && isStaticInitializer(member)
                        && parts(member, inBody).stream()
                                .noneMatch(part -> isLifted.test(part.getValue()) || mayRunAnything(part, type)))
                .count();
    }

    private boolean runsCodeOfTheProject(Cursor type) {
        J.ClassDeclaration declaration = type.getValue();
        Cursor inBody = new Cursor(type, declaration.getBody());
        return declaration.getBody().getStatements().stream()
                .filter(member -> isStaticInitializer(member)
                        || (member instanceof J.VariableDeclarations && Exposure.isInterface(declaration)))
                .flatMap(member -> parts(member, inBody).stream())
                .anyMatch(part -> codeBase.declares(ownerOfCallee(part.getValue())) || initializesAnother(part, type));
    }

    private boolean mayRunAnything(Cursor part, Cursor type) {
        J tree = part.getValue();
        if (tree instanceof J.MethodInvocation || tree instanceof J.NewClass) {
            JavaType owner = ownerOfCallee(tree);
            return !RegexTypes.isContainer(owner)
                    && !nameOf(owner)
                            .matches("java\\.lang\\.String|java\\.util\\.regex\\..*|.*\\.Log(ger)?(Factory|Manager)?");
        }
        return tree instanceof J.MemberReference || initializesAnother(part, type);
    }

    private boolean initializesAnother(Cursor part, Cursor type) {
        JavaType.Variable field = Variables.typeOf(part.getValue());
        return field != null
                && !field.getName().equals("class")
                && codeBase.declares(field.getOwner())
                && !nameOf(field.getOwner())
                        .equals(nameOf(type.<J.ClassDeclaration>getValue().getType()))
                && folder.fold(part).isEmpty();
    }

    private static @Nullable JavaType ownerOfCallee(J tree) {
        JavaType.Method method = null;
        if (tree instanceof J.MethodInvocation call) {
            method = call.getMethodType();
        } else if (tree instanceof J.NewClass creation) {
            method = creation.getConstructorType();
        } else if (tree instanceof J.MemberReference reference) {
            method = reference.getMethodType();
        }
        return method == null ? null : method.getDeclaringType();
    }

    private static boolean isStaticInitializer(J member) {
        return (member instanceof J.Block block && block.isStatic())
                || (member instanceof J.VariableDeclarations field && field.hasModifier(J.Modifier.Type.Static))
                || member instanceof J.EnumValueSet;
    }

    private static List<Cursor> parts(Statement member, Cursor body) {
        List<Cursor> parts = new ArrayList<>();
        new CodeVisitor() {
            @Override
            void inspect(J tree) {
                parts.add(getCursor());
            }
        }.visit(member, 0, body);
        return parts;
    }
}
