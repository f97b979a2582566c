package dev.regexc.rewrite.source;

import java.util.List;
import java.util.Optional;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.Space;

/** A call that compiles a pattern, which is its first argument: a static method of Pattern, or a method of String. */
record Origin(Cursor at) {
    J.MethodInvocation call() {
        return at.getValue();
    }

    /** Whether this is {@code Pattern.compile}. The others use their pattern at once. */
    boolean isCompile() {
        return call().getSimpleName().equals("compile");
    }

    /** The space after {@code Pattern} in a static call. */
    Space beforeDot() {
        JRightPadded<Expression> receiver = call().getPadding().getSelect();
        return receiver != null
                        && RegexTypes.isPatternOrMatcher(receiver.getElement().getType())
                ? receiver.getAfter()
                : Space.EMPTY;
    }

    Cursor regex() {
        return new Cursor(at, call().getArguments().get(0));
    }

    Optional<Cursor> flags() {
        List<Expression> arguments = call().getArguments();
        return isCompile() && arguments.size() == 2 ? Optional.of(new Cursor(at, arguments.get(1))) : Optional.empty();
    }

    /** The declarator of the variable that this call initializes, if the declaration has no other. */
    Optional<Cursor> variable() {
        Cursor user = Cursors.user(at);
        return isCompile()
                        && user.getValue() instanceof J.VariableDeclarations.NamedVariable
                        && Cursors.parent(user) instanceof J.VariableDeclarations declaration
                        && declaration.getVariables().size() == 1
                ? Optional.of(user)
                : Optional.empty();
    }
}
