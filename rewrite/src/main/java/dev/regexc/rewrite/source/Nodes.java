package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/** Builds small trees. A template would run javac for each, and could not resolve a class that is yet to be generated. */
final class Nodes {
    private static final long STATIC_FINAL = Flag.Static.getBitMask() | Flag.Final.getBitMask();

    private Nodes() {}

    static J.Identifier name(String name, @Nullable JavaType type) {
        return new J.Identifier(randomId(), Space.EMPTY, Markers.EMPTY, List.of(), name, type, null);
    }

    /** The name of a constant of ours. */
    static J.Identifier constant(String name, JavaType owner) {
        return name(name, RegexTypes.REGEX_MATCHER)
                .withFieldType(new JavaType.Variable(null, STATIC_FINAL, name, owner, RegexTypes.REGEX_MATCHER, null));
    }

    static J.FieldAccess qualified(J.Identifier type, J.Identifier member) {
        return new J.FieldAccess(
                randomId(),
                member.getPrefix(),
                Markers.EMPTY,
                type,
                JLeftPadded.build(member.withPrefix(Space.EMPTY)),
                member.getType());
    }

    static J.Parentheses<Expression> parentheses(Expression inner) {
        return new J.Parentheses<>(randomId(), Space.EMPTY, Markers.EMPTY, JRightPadded.build(inner));
    }

    static J.Binary plus(Expression left, Expression right) {
        J.Binary sum = new J.Binary(
                randomId(),
                Space.EMPTY,
                Markers.EMPTY,
                left,
                JLeftPadded.build(J.Binary.Type.Addition).withBefore(Space.SINGLE_SPACE),
                right,
                JavaType.Primitive.String);
        Expression spaced = right.getPrefix().isEmpty() ? right.withPrefix(Space.SINGLE_SPACE) : right;
        return sum.withLeft(operand(left, sum, true)).withRight(operand(spaced, sum, false));
    }

    /** Puts an expression in parentheses if it needs them to be an operand. */
    static Expression operand(Expression operand, J.Binary of, boolean left) {
        if (!(operand instanceof J.Binary inner)
                || (inner.getOperator() == of.getOperator() && (left || startsWithString(inner)))
                || inner.getOperator() == J.Binary.Type.Multiplication) {
            return operand;
        }
        return parentheses(inner.withPrefix(Space.EMPTY)).withPrefix(inner.getPrefix());
    }

    private static boolean startsWithString(Expression sum) {
        return sum instanceof J.Binary binary
                ? startsWithString(binary.getLeft())
                : RegexTypes.nameOf(sum.getType()).equals("java.lang.String");
    }

    /** {@code name = value} in an annotation, with the space that stood before the value. */
    static J.Assignment member(String name, Expression value) {
        return new J.Assignment(
                randomId(),
                value.getPrefix(),
                Markers.EMPTY,
                name(name, value.getType()),
                assigned(value),
                value.getType());
    }

    static J.Annotation annotation(TypeTree type, List<JRightPadded<Expression>> members) {
        return new J.Annotation(randomId(), Space.EMPTY, Markers.EMPTY, type, JContainer.build(members));
    }

    static J.Modifier modifier(J.Modifier.Type type) {
        return new J.Modifier(
                randomId(), Space.SINGLE_SPACE, Markers.EMPTY, type.name().toLowerCase(Locale.ROOT), type, List.of());
    }

    private static List<J.Modifier> privateStaticFinal() {
        List<J.Modifier> modifiers = new ArrayList<>();
        modifiers.add(modifier(J.Modifier.Type.Private).withPrefix(Space.EMPTY));
        modifiers.add(modifier(J.Modifier.Type.Static));
        modifiers.add(modifier(J.Modifier.Type.Final));
        return modifiers;
    }

    /** {@code private static final Type name = value} */
    static J.VariableDeclarations field(TypeTree type, J.Identifier name, Expression value) {
        J.VariableDeclarations.NamedVariable variable = new J.VariableDeclarations.NamedVariable(
                randomId(), Space.SINGLE_SPACE, Markers.EMPTY, name, List.of(), assigned(value), name.getFieldType());
        return new J.VariableDeclarations(
                randomId(),
                Space.EMPTY,
                Markers.EMPTY,
                List.of(),
                privateStaticFinal(),
                type.withPrefix(Space.SINGLE_SPACE),
                null,
                List.of(JRightPadded.build(variable)));
    }

    /** {@code private static final class Name body} */
    static J.ClassDeclaration nestedClass(String name, JavaType.FullyQualified type, J.Block body) {
        return new J.ClassDeclaration(
                randomId(),
                Space.EMPTY,
                Markers.EMPTY,
                List.of(),
                privateStaticFinal(),
                new J.ClassDeclaration.Kind(
                        randomId(), Space.SINGLE_SPACE, Markers.EMPTY, List.of(), J.ClassDeclaration.Kind.Type.Class),
                name(name, type).withPrefix(Space.SINGLE_SPACE),
                null,
                null,
                null,
                null,
                null,
                body.withPrefix(Space.SINGLE_SPACE),
                type);
    }

    private static JLeftPadded<Expression> assigned(Expression value) {
        return JLeftPadded.<Expression>build(value.withPrefix(Space.SINGLE_SPACE))
                .withBefore(Space.SINGLE_SPACE);
    }
}
