package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;

/** Turns calls of the JDK's regex methods into calls of RegexMatcher. */
final class Calls {
    /** What RegexMatcher does in one call, with the text for a first argument. */
    private static final Set<String> TESTS = Set.of("find", "lookingAt", "matches");

    private static final Set<String> REPLACEMENTS = Set.of("replaceAll", "replaceFirst");

    private Calls() {}

    /** {@code s.split(regex, n)} is {@code P.split(s, n)}, and {@code Pattern.matches(regex, s)} is {@code P.matches(s)}. */
    static J.MethodInvocation onConstant(J.MethodInvocation call, Expression constant) {
        List<JRightPadded<Expression>> rest =
                arguments(call).subList(1, call.getArguments().size());
        if (isDeclaredBy(call.getMethodType(), RegexTypes.PATTERN)) {
            Expression text = rest.get(0).getElement();
            Space prefix = Layout.commentsOr(text.getPrefix(), Space.EMPTY);
            return rebuild(
                    call, JRightPadded.build(constant), rest.get(0).withElement(text.withPrefix(prefix)), List.of());
        }
        JRightPadded<Expression> receiver =
                Objects.requireNonNull(call.getPadding().getSelect());
        return rebuild(call, JRightPadded.build(constant), receiver.withElement(bare(receiver.getElement())), rest);
    }

    /** The same for a call whose first argument has become a matcher. Then {@code Pattern.compile(regex)} is {@code regex}. */
    static Expression onMatcher(J.MethodInvocation call) {
        Expression argument = call.getArguments().get(0).withPrefix(Space.EMPTY);
        Expression matcher = argument instanceof J.Ternary ? Nodes.parenthesized(argument) : argument;
        return call.getSimpleName().equals("compile")
                ? matcher.withPrefix(call.getPrefix())
                : onConstant(call, matcher);
    }

    /** Whether a call is the only use of a new matcher, as in {@code p.matcher(s).find()}. */
    static boolean needsNoCursor(J.MethodInvocation call) {
        return call.getSelect() instanceof J.MethodInvocation inner
                && RegexTypes.isMatcherOfPattern(inner.getMethodType())
                && (REPLACEMENTS.contains(call.getSimpleName())
                        || (TESTS.contains(call.getSimpleName())
                                && call.getArguments().get(0) instanceof J.Empty empty
                                && empty.getPrefix().getComments().isEmpty()));
    }

    static J.MethodInvocation withoutCursor(J.MethodInvocation call) {
        JRightPadded<Expression> receiver =
                Objects.requireNonNull(call.getPadding().getSelect());
        J.MethodInvocation inner = (J.MethodInvocation) receiver.getElement();
        JRightPadded<Expression> text = arguments(inner).get(0);
        return rebuild(
                call,
                Objects.requireNonNull(inner.getPadding().getSelect()),
                text.withAfter(
                        text.getAfter().getComments().isEmpty()
                                ? receiver.getAfter()
                                : Layout.merge(text.getAfter(), receiver.getAfter(), true)),
                TESTS.contains(call.getSimpleName()) ? List.of() : arguments(call));
    }

    /** @param text the first argument, and after it the space that stood before the dot */
    private static J.MethodInvocation rebuild(
            J.MethodInvocation call,
            JRightPadded<Expression> receiver,
            JRightPadded<Expression> text,
            List<JRightPadded<Expression>> rest) {
        Space afterDot = call.getName().getPrefix();
        Space atDot = afterDot.isEmpty() ? text.getAfter() : Layout.merge(text.getAfter(), afterDot, false);
        List<JRightPadded<Expression>> arguments = new ArrayList<>();
        arguments.add(text.withAfter(rest.isEmpty() ? Layout.commentsOr(atDot, Space.EMPTY) : Space.EMPTY));
        arguments.addAll(ListUtils.mapFirst(rest, second -> {
            // A chain keeps its line breaks, and the comments at them.
            Space own = second.getElement().getPrefix();
            Space prefix = atDot.isEmpty() ? own : Layout.merge(atDot, own, true);
            return second.withElement(second.getElement().withPrefix(prefix.isEmpty() ? Space.SINGLE_SPACE : prefix));
        }));
        J.MethodInvocation moved = call.withName(call.getName().withPrefix(Space.EMPTY))
                .getPadding()
                .withSelect(receiver)
                .getPadding()
                .withArguments(JContainer.build(arguments));
        JavaType.Method type = call.getMethodType();
        return type == null ? moved : withType(moved, onRegexMatcher(type, arguments));
    }

    private static JavaType.Method onRegexMatcher(JavaType.Method method, List<JRightPadded<Expression>> arguments) {
        List<JavaType> parameters = new ArrayList<>(List.of(JavaType.ShallowClass.build("java.lang.CharSequence")));
        if (arguments.size() > 1) {
            parameters.add(
                    method.getParameterTypes().get(method.getParameterTypes().size() - 1));
        }
        return method.withDeclaringType(RegexTypes.REGEX_MATCHER)
                .withParameterTypes(parameters)
                .withParameterNames(List.of("text", "argument").subList(0, parameters.size()));
    }

    static J.MethodInvocation withType(J.MethodInvocation call, JavaType.Method type) {
        return call.withMethodType(type)
                .withName(call.getName().withSimpleName(type.getName()).withType(type));
    }

    /** An argument needs no parentheses. */
    private static Expression bare(Expression receiver) {
        return receiver instanceof J.Parentheses<?> parentheses
                        && parentheses.getPadding().getTree().getAfter().isEmpty()
                        && parentheses.getTree() instanceof Expression inner
                ? inner
                : receiver;
    }

    private static boolean isDeclaredBy(JavaType.@Nullable Method method, String owner) {
        return method != null && RegexTypes.nameOf(method.getDeclaringType()).equals(owner);
    }

    private static List<JRightPadded<Expression>> arguments(J.MethodInvocation call) {
        return call.getPadding().getArguments().getPadding().getElements();
    }
}
