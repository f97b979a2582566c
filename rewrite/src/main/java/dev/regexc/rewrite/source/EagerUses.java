package dev.regexc.rewrite.source;

import java.util.List;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Statement;

/**
 * Finds the parameters whose text is compiled before their method does anything else. A caller can compile such a text
 * itself, and an invalid one still throws the same exception at the same point of the program.
 */
final class EagerUses {
    private static final int MAX_CALLS = 8;

    private final CodeBase codeBase;

    EagerUses(CodeBase codeBase) {
        this.codeBase = codeBase;
    }

    /** Whether an argument of a call is compiled without flags, before any other effect. */
    boolean compilesAtOnce(MethodCall call, int index) {
        return compilesAtOnce(call, index, MAX_CALLS);
    }

    private boolean compilesAtOnce(MethodCall call, int index, int callsLeft) {
        JavaType.Method type = call.getMethodType();
        List<Expression> arguments = call.getArguments();
        if (type == null
                || callsLeft == 0
                || !arguments.stream().skip(index + 1).allMatch(EagerUses::isInert)) {
            return false;
        }
        if (CallScanner.compiles(type)) {
            // A split at one plain char compiles nothing.
            return index == 0
                    && !type.getName().equals("split")
                    && (!type.getName().equals("compile") || arguments.size() == 1);
        }
        List<Cursor> declarations = codeBase.methods().declarations(type);
        if (declarations.size() != 1
                || index >= type.getParameterTypes().size()
                || codeBase.methods().family(declarations.get(0)).size() != 1) {
            return false;
        }
        Cursor parameter = Methods.part(declarations.get(0), index);
        return parameter.getValue() instanceof J.VariableDeclarations declaration
                && codeBase
                        .uses(new Cursor(parameter, declaration.getVariables().get(0)))
                        .stream()
                        .anyMatch(use -> comesFirst(use)
                                && Cursors.parent(use) instanceof MethodCall next
                                && next.getArguments().contains(use.<Expression>getValue())
                                && compilesAtOnce(
                                        next, next.getArguments().indexOf(use.<Expression>getValue()), callsLeft - 1));
    }

    /** Whether a tree is always evaluated, and its method has done nothing before that could be noticed. */
    private static boolean comesFirst(Cursor at) {
        J tree = at.getValue();
        Cursor outer = at.getParentTreeCursor();
        J parent = outer.getValue();
        if (parent instanceof J.Block block) {
            return Cursors.parent(outer) instanceof J.MethodDeclaration method
                    && block.getStatements().stream()
                            .takeWhile(statement -> !statement.isScope(tree))
                            .allMatch(statement -> method.isConstructor() && setsField(statement));
        }
        if (parent instanceof J.MethodInvocation || parent instanceof J.NewClass) {
            Stream<Expression> receiver =
                    Stream.ofNullable(parent instanceof J.MethodInvocation call ? call.getSelect() : null);
            return Stream.concat(receiver, ((MethodCall) parent).getArguments().stream())
                            .takeWhile(operand -> !operand.isScope(tree))
                            .allMatch(EagerUses::isInert)
                    && comesFirst(outer);
        }
        boolean passesOn = parent instanceof J.Return
                || parent instanceof J.VariableDeclarations.NamedVariable
                || (parent instanceof J.VariableDeclarations declaration
                        && declaration.getVariables().size() == 1)
                || (parent instanceof J.Assignment assignment && isInert(assignment.getVariable()));
        return passesOn && comesFirst(outer);
    }

    /** An object whose constructor throws is lost anyway. */
    private static boolean setsField(Statement statement) {
        return statement instanceof J.Assignment assignment
                && assignment.getVariable() instanceof J.FieldAccess field
                && field.getTarget() instanceof J.Identifier target
                && target.getSimpleName().equals("this")
                && isInert(assignment.getAssignment());
    }

    private static boolean isInert(Expression value) {
        return value instanceof J.Identifier
                || value instanceof J.Literal
                || value instanceof J.Empty
                || (value instanceof J.FieldAccess access && isInert(access.getTarget()));
    }
}
