package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;
import static dev.regexc.rewrite.source.RegexTypes.isTracked;
import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/**
 * Follows every value of a tracked type. Each must come from a construct that is known here, and go to one: anything
 * else is an obstacle, so that unforeseen code stays as it is.
 */
final class FlowScanner extends CodeVisitor {
    private final Flows flows;
    private final CallScanner calls;
    private final Exposure exposure;
    private final Methods methods;
    private final Set<String> keyed = new HashSet<>();

    FlowScanner(Flows flows, CallScanner calls, Exposure exposure, Methods methods) {
        this.flows = flows;
        this.calls = calls;
        this.exposure = exposure;
        this.methods = methods;
    }

    /** The places that hold patterns by their identity. */
    Set<String> keyed() {
        return keyed;
    }

    @Override
    void inspect(J tree) {
        Cursor at = getCursor();
        if (tree instanceof J.VariableDeclarations.NamedVariable variable) {
            variable(variable, at);
        } else if (tree instanceof J.MethodDeclaration method) {
            IntStream.range(Methods.RESULT, method.getParameters().size())
                    .filter(index -> isTracked(Methods.typeOfPart(at, index)))
                    .forEach(index -> signature(at, index));
        } else if (tree instanceof J.Return result && result.getExpression() != null) {
            result(result.getExpression(), at);
        } else if (tree instanceof J.ForEachLoop.Control loop
                && loop.getVariable() instanceof J.VariableDeclarations element
                && isTracked(element.getVariables().get(0).getType())) {
            flows.flow(loop.getIterable(), place(element), at);
        } else if (tree instanceof J.Binary binary) {
            operand(binary.getLeft(), binary, binary.getRight());
            operand(binary.getRight(), binary, binary.getLeft());
        } else if (tree instanceof J.Identifier && !isExpression(at)) {
            return;
        } else if (isTypeName(tree)) {
            typeName(tree, at);
        } else if (tree instanceof Expression expression) {
            expression(expression, at);
        }
    }

    private void variable(J.VariableDeclarations.NamedVariable variable, Cursor at) {
        if (!isTracked(variable.getType())) {
            return;
        }
        Cursor declaration = at.getParentTreeCursor();
        J owner = Cursors.parent(declaration);
        String key = Variables.keyOfDeclared(at);
        flows.declare(key, declaration);
        flows.requireFit(key, at);
        exposure.ofVariable(at).forEach(obstacle -> flows.block(key, obstacle));
        if (variable.getInitializer() != null) {
            flows.flow(variable.getInitializer(), key, at);
        }
        if (owner instanceof J.Lambda.Parameters) {
            J.Lambda lambda = at.firstEnclosingOrThrow(J.Lambda.class);
            flows.join(key, place(lambda));
            if (!isTracked(lambda.getType())) {
                flows.block(key, Reason.UNPROVEN, "it is a parameter of " + Flows.describe(lambda.getType()), at);
            }
        }
    }

    /** A parameter or a result changes together with those of the methods that override each other. */
    private void signature(Cursor method, int index) {
        String place = place(Cursors.tree(Methods.part(method, index)));
        flows.requireFit(place, method);
        exposure.ofMethod(method, index).forEach(obstacle -> flows.block(place, obstacle));
        if (method.<J.MethodDeclaration>getValue().getMethodType() == null) {
            return;
        }
        for (Cursor relative : methods.family(method)) {
            if (isTracked(Methods.typeOfPart(relative, index))) {
                flows.join(place, place(Cursors.tree(Methods.part(relative, index))));
            } else {
                flows.block(place, Reason.UNPROVEN, "an override has a generic or a wider type in its place", relative);
            }
        }
    }

    private void result(Expression value, Cursor at) {
        J owner = at.dropParentUntil(outer -> outer instanceof J.Lambda || outer instanceof J.MethodDeclaration)
                .getValue();
        JavaType type = null;
        if (owner instanceof J.Lambda lambda) {
            type = CallScanner.resultOfFunction(lambda.getType());
        } else if (owner instanceof J.MethodDeclaration method && method.getReturnTypeExpression() != null) {
            type = method.getReturnTypeExpression().getType();
        }
        if (isTracked(type)) {
            flows.flow(value, place(owner), at);
        }
    }

    /** Both kinds of pattern print as their text, and both may be null. */
    private void operand(Expression operand, J.Binary binary, Expression other) {
        if (Flows.isNull(other)
                || (binary.getOperator() == J.Binary.Type.Addition
                        && nameOf(operand.getType()).equals(RegexTypes.PATTERN))) {
            flows.accept(operand);
        }
    }

    private static boolean isTypeName(J tree) {
        return tree instanceof J.ParameterizedType
                || tree instanceof J.ArrayType
                || tree instanceof J.Wildcard
                || tree instanceof J.AnnotatedType
                || ((tree instanceof J.Identifier || tree instanceof J.FieldAccess) && Variables.typeOf(tree) == null);
    }

    /** The name of a type changes with the declaration or expression that it is part of. */
    private void typeName(J name, Cursor at) {
        J parent = Cursors.parent(at);
        boolean qualifies = parent instanceof J.FieldAccess
                || (parent instanceof J.MethodInvocation call && name.isScope(call.getSelect()));
        if (!qualifies && (name instanceof J.Wildcard || isTracked(((Expression) name).getType()))) {
            flows.join(place(name), place(parent));
        }
    }

    private void expression(Expression expression, Cursor at) {
        if (expression instanceof J.MethodInvocation call) {
            calls.invocation(call, at);
        } else if (expression instanceof J.NewClass creation) {
            calls.creation(creation, at);
        } else if (expression instanceof J.MemberReference reference) {
            calls.reference(reference, at);
        } else if (expression instanceof J.FieldAccess access
                && access.getTarget().getType() instanceof JavaType.Array) {
            flows.accept(access.getTarget());
        } else if (isTracked(expression.getType())) {
            source(expression, at);
        }
        if (isTracked(expression.getType())) {
            flows.requireAccepted(at);
            flows.requireFit(place(expression), at);
            if (RegexTypes.isKeyedByPattern(expression.getType())) {
                keyed.add(place(expression));
            }
        }
    }

    private void source(Expression value, Cursor at) {
        String place = place(value);
        if (value instanceof J.Identifier || value instanceof J.FieldAccess) {
            use(place, at);
        } else if (value instanceof J.Parentheses<?> parentheses && parentheses.getTree() instanceof Expression inner) {
            flows.flow(inner, place, at);
        } else if (value instanceof J.Ternary choice) {
            flows.flow(choice.getTruePart(), place, at);
            flows.flow(choice.getFalsePart(), place, at);
        } else if (value instanceof J.Assignment assignment) {
            flows.flow(assignment.getVariable(), place, at);
            flows.flow(assignment.getAssignment(), place, at);
        } else if (value instanceof J.TypeCast cast && Flows.isNull(cast.getExpression())) {
            flows.flow(cast.getClazz(), place, at);
        } else if (value instanceof J.ControlParentheses<?> && Cursors.parent(at) instanceof J.TypeCast) {
            flows.join(place, place(Cursors.parent(at)));
        } else if (value instanceof J.ArrayAccess access) {
            flows.flow(access.getIndexed(), place, at);
        } else if (value instanceof J.NewArray array) {
            List<Expression> elements = array.getInitializer();
            (elements == null ? List.<Expression>of() : elements).forEach(element -> flows.flow(element, place, at));
        } else if (value instanceof J.Lambda lambda && RegexTypes.isFunction(lambda.getType())) {
            if (lambda.getBody() instanceof Expression body) {
                result(body, new Cursor(at, body));
            }
        } else {
            flows.block(place, Reason.UNPROVEN, "it meets a value whose source cannot be followed", at);
        }
    }

    private void use(String place, Cursor at) {
        Variables.keyOfUsed(at).ifPresent(key -> {
            flows.join(place, key);
            flows.requireDeclared(key, at);
        });
        Variables.local(at)
                .filter(declarator -> isCapturedForSerialization(at, declarator))
                .ifPresent(
                        declarator -> flows.block(place, Reason.SERIALIZED, "a serializable object captures it", at));
    }

    private static boolean isCapturedForSerialization(Cursor use, Cursor declarator) {
        J scope = Cursors.parent(declarator.getParentTreeCursor());
        return Cursors.ancestors(use).stream()
                .map(Cursors::tree)
                .takeWhile(outer -> !outer.isScope(scope))
                .anyMatch(outer -> (outer instanceof J.Lambda lambda && Exposure.isSerializable(lambda.getType()))
                        || (outer instanceof J.ClassDeclaration type && Exposure.isSerializable(type.getType()))
                        || (outer instanceof J.NewClass creation
                                && creation.getBody() != null
                                && Exposure.isSerializable(creation.getType())));
    }
}
