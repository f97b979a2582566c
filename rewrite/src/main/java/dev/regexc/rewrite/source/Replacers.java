package dev.regexc.rewrite.source;

import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/**
 * Checks the function in {@code matcher.replaceAll(function)}. The JDK declares it for a {@code MatchResult} and gives it
 * the {@code Matcher} itself. regexc declares it for a {@code Match}, and gives it a snapshot.
 */
final class Replacers {
    private Replacers() {}

    /** Whether the function in a call can tell neither difference. */
    static boolean takesAnyMatchResult(Cursor call, CodeBase codeBase) {
        if (!(call.getValue() instanceof J.MethodInvocation invocation)) {
            return false;
        }
        Expression function = invocation.getArguments().get(0);
        if (function instanceof J.Lambda lambda
                && lambda.getParameters().getParameters().get(0) instanceof J.VariableDeclarations parameter) {
            Cursor declarator = new Cursor(
                    new Cursor(new Cursor(call, lambda), parameter),
                    parameter.getVariables().get(0));
            return codeBase.uses(declarator).stream()
                    .allMatch(
                            use -> isReceiver(use) || (isPlainArgument(use, codeBase) && !codeBase.testsForMatcher()));
        }
        boolean isAccessor = function instanceof J.MemberReference reference
                && RegexTypes.nameOf(reference.getContaining().getType()).equals(RegexTypes.MATCH_RESULT);
        return isAccessor || !codeBase.testsForMatcher();
    }

    private static boolean isReceiver(Cursor use) {
        return Cursors.parent(use) instanceof J.MethodInvocation call
                && Cursors.tree(use).isScope(call.getSelect())
                && call.getMethodType() != null
                && RegexTypes.nameOf(call.getMethodType().getDeclaringType()).equals(RegexTypes.MATCH_RESULT);
    }

    /** An argument of a generic method would change the type that is inferred for it. */
    private static boolean isPlainArgument(Cursor use, CodeBase codeBase) {
        if (!(Cursors.parent(use) instanceof J.MethodInvocation call) || call.getMethodType() == null) {
            return false;
        }
        int index = call.getArguments().indexOf(Cursors.tree(use));
        return index >= 0
                && codeBase.methods().declarations(call.getMethodType()).stream()
                        .map(method -> Methods.typeOfPart(method, index))
                        .anyMatch(type -> type instanceof JavaType.Class
                                && RegexTypes.nameOf(type).equals(RegexTypes.MATCH_RESULT));
    }
}
