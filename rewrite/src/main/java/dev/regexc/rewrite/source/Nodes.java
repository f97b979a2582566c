package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.JavaPrinter;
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

/** Builds the trees of a few nodes, for which a {@code JavaTemplate} and its run of javac would be too slow. */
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

    static J.FieldAccess qualified(Expression type, J.Identifier member) {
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
        return binary(left, J.Binary.Type.Addition, right, JavaType.Primitive.String);
    }

    static J.Binary binary(Expression left, J.Binary.Type operator, Expression right, JavaType type) {
        J.Binary sum = new J.Binary(
                randomId(),
                Space.EMPTY,
                Markers.EMPTY,
                left,
                JLeftPadded.build(operator).withBefore(Space.SINGLE_SPACE),
                right,
                type);
        Expression spaced = right.getPrefix().isEmpty() ? right.withPrefix(Space.SINGLE_SPACE) : right;
        return sum.withLeft(operand(left, sum, true)).withRight(operand(spaced, sum, false));
    }

    /** Puts an expression in parentheses if it needs them to be an operand. */
    static Expression operand(Expression operand, J.Binary of, boolean left) {
        if (!left
                && of.getOperator() == J.Binary.Type.Subtraction
                && operand.withPrefix(Space.EMPTY)
                        .print(new JavaPrinter<Integer>())
                        .startsWith("-")) {
            return parenthesized(operand);
        }
        if (!(operand instanceof J.Binary inner)
                || (inner.getOperator() == of.getOperator() && (left || startsWithString(inner)))
                || inner.getOperator() == J.Binary.Type.Multiplication) {
            return operand;
        }
        return parenthesized(inner);
    }

    static Expression parenthesized(Expression inner) {
        return parentheses(inner.withPrefix(Space.EMPTY)).withPrefix(inner.getPrefix());
    }

    /** {@code matcher.pattern()} */
    static J.MethodInvocation patternOf(Expression matcher) {
        JavaType.Method type = new JavaType.Method(
                null,
                Flag.Public.getBitMask(),
                RegexTypes.REGEX_MATCHER,
                "pattern",
                JavaType.Primitive.String,
                List.<String>of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        return new J.MethodInvocation(
                randomId(),
                matcher.getPrefix(),
                Markers.EMPTY,
                JRightPadded.build(matcher.withPrefix(Space.EMPTY)),
                null,
                name("pattern", type),
                JContainer.empty(),
                type);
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

    private static JLeftPadded<Expression> assigned(Expression value) {
        return JLeftPadded.<Expression>build(value.withPrefix(Space.SINGLE_SPACE))
                .withBefore(Space.SINGLE_SPACE);
    }
}
