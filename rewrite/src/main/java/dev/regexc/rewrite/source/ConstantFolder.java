package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.MethodMatcher;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;
import org.openrewrite.java.tree.TypedTree;

/**
 * Computes the value of an expression, and rewrites it as a constant expression for an annotation on a field. Beyond
 * Java's constant expressions, it takes locals that never change, {@code Pattern.quote} and {@code String.format}.
 */
final class ConstantFolder {
    /**
     * An expression whose value is known.
     *
     * @param value a String, Character, Integer or Boolean
     * @param locals the declarators of the local variables whose initializers it has taken in
     * @param exact whether Java takes the original for a constant too
     */
    record Folded(Object value, Expression source, List<Cursor> locals, boolean exact) {}

    static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES", Pattern.UNIX_LINES,
            "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
            "COMMENTS", Pattern.COMMENTS,
            "MULTILINE", Pattern.MULTILINE,
            "LITERAL", Pattern.LITERAL,
            "DOTALL", Pattern.DOTALL,
            "UNICODE_CASE", Pattern.UNICODE_CASE,
            "CANON_EQ", Pattern.CANON_EQ,
            "UNICODE_CHARACTER_CLASS", Pattern.UNICODE_CHARACTER_CLASS);

    private static final MethodMatcher QUOTE = new MethodMatcher("java.util.regex.Pattern quote(String)");
    private static final MethodMatcher FORMAT = new MethodMatcher("java.lang.String format*(..)");
    private static final Pattern SPECIFIER = Pattern.compile("%(.?)", Pattern.DOTALL);

    private final CodeBase codeBase;

    /** The variables being folded. Qualified names can define two fields by each other. */
    private final List<J> open = new ArrayList<>();

    ConstantFolder(CodeBase codeBase) {
        this.codeBase = codeBase;
    }

    Optional<Folded> fold(Cursor at) {
        Expression expression = at.getValue();
        if (expression instanceof J.Literal literal) {
            return Optional.ofNullable(Literals.valueOf(literal))
                    .map(value -> new Folded(value, literal, List.of(), true));
        } else if (expression instanceof J.Parentheses<?> parentheses) {
            return fold(new Cursor(at, parentheses.getTree()))
                    .map(inner -> new Folded(
                            inner.value(),
                            Nodes.parentheses(inner.source()).withPrefix(parentheses.getPrefix()),
                            inner.locals(),
                            inner.exact()));
        } else if (expression instanceof J.Binary binary) {
            return fold(new Cursor(at, binary.getLeft()))
                    .flatMap(left ->
                            fold(new Cursor(at, binary.getRight())).flatMap(right -> join(left, binary, right)));
        } else if (expression instanceof J.MethodInvocation call) {
            return call(call, at);
        }
        JavaType.Variable variable = Variables.typeOf(expression);
        return variable == null ? Optional.empty() : variable(variable, at);
    }

    private static Optional<Folded> join(Folded left, J.Binary binary, Folded right) {
        List<Cursor> locals = new ArrayList<>(left.locals());
        locals.addAll(right.locals());
        J.Binary source = binary.withLeft(Nodes.operand(left.source(), binary, true))
                .withRight(Nodes.operand(right.source(), binary, false));
        return Optional.ofNullable(apply(left.value(), binary.getOperator(), right.value()))
                .map(value -> new Folded(value, source, locals, left.exact() && right.exact()));
    }

    private static @Nullable Object apply(Object left, J.Binary.Type operator, Object right) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return switch (operator) {
                case Addition -> a + b;
                case Subtraction -> a - b;
                case Multiplication -> a * b;
                case BitOr -> a | b;
                case BitAnd -> a & b;
                default -> null;
            };
        }
        return operator == J.Binary.Type.Addition && (left instanceof String || right instanceof String)
                ? left.toString() + right
                : null;
    }

    private Optional<Folded> variable(JavaType.Variable variable, Cursor use) {
        Expression name = use.getValue();
        if (nameOf(variable.getOwner()).equals(RegexTypes.PATTERN)) {
            return Optional.ofNullable(FLAGS.get(variable.getName()))
                    .map(flag -> new Folded(flag, name, List.of(), true));
        }
        if (name instanceof J.FieldAccess access && Variables.typeOf(access.getTarget()) != null) {
            return Optional.empty();
        }
        return codeBase.declarator(use)
                .flatMap(declarator -> initializer(declarator)
                        .filter(folded -> hasType(folded.value(), variable.getType()))
                        .flatMap(folded -> Cursors.isMember(declarator.getParentTreeCursor())
                                ? field(variable, folded, declarator, use)
                                : local(folded, declarator, name)));
    }

    private Optional<Folded> initializer(Cursor declarator) {
        J.VariableDeclarations.NamedVariable variable = declarator.getValue();
        if (variable.getInitializer() == null || open.contains(variable) || codeBase.isAssigned(declarator)) {
            return Optional.empty();
        }
        open.add(variable);
        Optional<Folded> folded = fold(new Cursor(declarator, variable.getInitializer()));
        open.remove(variable);
        return folded;
    }

    /** In {@code char c = 65}, the variable and its initializer print differently. */
    private static boolean hasType(Object value, JavaType type) {
        return (value instanceof String && nameOf(type).equals("java.lang.String"))
                || (value instanceof Character && type == JavaType.Primitive.Char)
                || (value instanceof Integer && type == JavaType.Primitive.Int);
    }

    private static Optional<Folded> local(Folded initializer, Cursor declarator, Expression name) {
        List<Cursor> locals = new ArrayList<>(initializer.locals());
        locals.add(declarator);
        return Optional.of(
                new Folded(initializer.value(), initializer.source().withPrefix(name.getPrefix()), locals, false));
    }

    /** A field that is no constant has no value until its class is initialized, so it is not folded. */
    private static Optional<Folded> field(JavaType.Variable field, Folded initializer, Cursor declarator, Cursor use) {
        if (!field.hasFlags(Flag.Final) || !initializer.exact()) {
            return Optional.empty();
        }
        Expression name = use.getValue();
        Expression source = field.hasFlags(Flag.Static) && isInScopeOfMembers(declarator, use)
                ? name
                : Literals.of(initializer.value()).withPrefix(name.getPrefix());
        return Optional.of(new Folded(initializer.value(), source, List.of(), true));
    }

    /** Whether the name of a field means the same in the holder of the new constants as where it is used. */
    private static boolean isInScopeOfMembers(Cursor declarator, Cursor use) {
        Cursor owner = declarator.getParentTreeCursor().getParentTreeCursor().getParentTreeCursor();
        if (!Cursors.isMemberClass(owner) || use.getValue() instanceof J.FieldAccess) {
            return Cursors.isMemberClass(owner);
        }
        String declaring = nameOf(owner.<J.ClassDeclaration>getValue().getType());
        Optional<J> host = Cursors.host(use).map(Cursors::tree);
        return Cursors.ancestors(use).stream()
                .filter(Cursors::isClassBody)
                .map(Cursors::parent)
                .takeWhile(inner -> host.filter(inner::isScope).isEmpty())
                .noneMatch(inner -> TypeUtils.isAssignableTo(declaring, ((TypedTree) inner).getType()));
    }

    private Optional<Folded> call(J.MethodInvocation call, Cursor at) {
        boolean quotes = QUOTE.matches(call);
        if (!quotes && !FORMAT.matches(call)) {
            return Optional.empty();
        }
        List<Expression> operands = new ArrayList<>(call.getArguments());
        if (call.getSimpleName().equals("formatted") && call.getSelect() != null) {
            operands.add(0, call.getSelect());
        }
        List<Folded> arguments = new ArrayList<>();
        for (Expression argument : operands) {
            Optional<Folded> folded = fold(new Cursor(at, argument));
            if (folded.isEmpty()) {
                return Optional.empty();
            }
            arguments.add(folded.get());
        }
        Optional<List<Folded>> parts = quotes ? quote(arguments.get(0)) : format(arguments);
        return parts.map(ConstantFolder::concatenate)
                .map(sum -> new Folded(
                        sum.value(),
                        sum.source().withPrefix(call.getPrefix()),
                        arguments.stream()
                                .flatMap(argument -> argument.locals().stream())
                                .toList(),
                        false));
    }

    private static Optional<List<Folded>> quote(Folded text) {
        if (text.source() instanceof J.Literal) {
            return Optional.of(List.of(text(Pattern.quote(text.value().toString()))));
        }
        return text.value().toString().contains("\\E")
                ? Optional.empty()
                : Optional.of(List.of(text("\\Q"), text, text("\\E")));
    }

    /** Only {@code %s} and {@code %%}: other conversions depend on the locale or the platform. */
    private static Optional<List<Folded>> format(List<Folded> arguments) {
        if (!(arguments.get(0).value() instanceof String)) {
            return Optional.empty();
        }
        Matcher specifier = SPECIFIER.matcher(arguments.get(0).value().toString());
        List<Folded> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int next = 1;
        while (specifier.find()) {
            if (specifier.group(1).equals("%")) {
                specifier.appendReplacement(text, "%");
            } else if (specifier.group(1).equals("s") && next < arguments.size()) {
                specifier.appendReplacement(text, "");
                Folded argument = arguments.get(next++);
                if (!text.isEmpty() || (parts.isEmpty() && !(argument.value() instanceof String))) {
                    parts.add(text(text.toString()));
                }
                parts.add(argument);
                text.setLength(0);
            } else {
                return Optional.empty();
            }
        }
        if (!specifier.appendTail(text).isEmpty() || parts.isEmpty()) {
            parts.add(text(text.toString()));
        }
        return Optional.of(parts);
    }

    private static Folded text(String value) {
        return new Folded(value, Literals.of(value), List.of(), true);
    }

    /** The first part is a string. */
    private static Folded concatenate(List<Folded> parts) {
        return parts.stream()
                .reduce((left, right) -> new Folded(
                        left.value().toString() + right.value(),
                        Nodes.plus(left.source(), right.source()),
                        List.of(),
                        false))
                .orElseThrow();
    }
}
