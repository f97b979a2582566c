package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;
import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import dev.regexc.compiler.hazard.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Checks that regexc has a counterpart for each call on a {@code Pattern} or a {@code Matcher}, and notes those that run one. */
final class RegexMethods {
    /** What RegexMatcher does as Pattern does. Not {@code flags}, to which the JDK adds the inline ones. */
    private static final Set<String> PATTERN_METHODS =
            Set.of("asMatchPredicate", "asPredicate", "matcher", "namedGroups", "pattern", "split", "toString");

    /** What MatchCursor does as Matcher does. */
    private static final Set<String> MATCHER_METHODS = Set.of(
            "appendReplacement",
            "appendTail",
            "end",
            "find",
            "group",
            "groupCount",
            "hasAnchoringBounds",
            "hasMatch",
            "hasTransparentBounds",
            "lookingAt",
            "matches",
            "namedGroups",
            "region",
            "regionEnd",
            "regionStart",
            "replaceAll",
            "replaceFirst",
            "reset",
            "results",
            "start",
            "toMatchResult",
            "useAnchoringBounds",
            "useTransparentBounds");

    private static final Set<String> STARTS_SEARCH = Set.of("matcher", "reset");

    private final Flows flows;
    private final CodeBase codeBase;
    private final List<Map.Entry<String, Call>> calls = new ArrayList<>();

    RegexMethods(Flows flows, CodeBase codeBase) {
        this.flows = flows;
        this.codeBase = codeBase;
    }

    List<Map.Entry<String, Call>> calls() {
        return calls;
    }

    void invocation(J.MethodInvocation call, Expression receiver, JavaType.Method type, Cursor at) {
        check(receiver, type, at);
        if (startsCursorOnBuffer(call, at)) {
            blockChangingText(at);
        }
    }

    void reference(J.MemberReference reference, JavaType.Method type, Cursor at) {
        check(reference.getContaining(), type, at);
        if (STARTS_SEARCH.contains(type.getName())
                && RegexTypes.components(reference.getType()).anyMatch(RegexMethods::isBuffer)) {
            blockChangingText(at);
        }
    }

    private void check(Expression receiver, JavaType.Method type, Cursor at) {
        boolean isPattern = nameOf(receiver.getType()).equals(RegexTypes.PATTERN);
        String name = type.getName();
        Call.of(name).ifPresent(call -> calls.add(Map.entry(place(Cursors.tree(at)), call)));
        if (!(isPattern ? PATTERN_METHODS : MATCHER_METHODS).contains(name)) {
            flows.block(
                    place(Cursors.tree(at)),
                    Reason.UNSUPPORTED_CALL,
                    "it is used with " + (isPattern ? "Pattern." : "Matcher.") + name,
                    at);
        } else if (name.equals("toMatchResult") && !takesSubtype(at)) {
            flows.block(place(Cursors.tree(at)), Reason.UNPROVEN, "a type is inferred from its toMatchResult", at);
        } else if (takesReplacer(type) && !Replacers.takesAnyMatchResult(at, codeBase)) {
            flows.block(place(Cursors.tree(at)), Reason.UNPROVEN, "its replacer may rely on getting a Matcher", at);
        }
    }

    private static boolean takesReplacer(JavaType.Method type) {
        return type.getName().startsWith("replace")
                && RegexTypes.isFunction(type.getParameterTypes().get(0));
    }

    private static boolean startsCursorOnBuffer(J.MethodInvocation call, Cursor at) {
        return STARTS_SEARCH.contains(call.getSimpleName())
                && isBuffer(call.getArguments().get(0).getType())
                && !(Cursors.parent(at) instanceof J.MethodInvocation outer && Calls.needsNoCursor(outer));
    }

    private static boolean isBuffer(@Nullable JavaType type) {
        return TypeUtils.isAssignableTo("java.lang.Appendable", type);
    }

    private void blockChangingText(Cursor at) {
        flows.block(
                place(Cursors.tree(at)),
                Reason.CHANGING_TEXT,
                "its text is a buffer, in which a cursor would read ahead",
                at);
    }

    /** Our {@code toMatchResult} returns a subtype of the JDK's, which must not reach a type that is inferred. */
    private static boolean takesSubtype(Cursor call) {
        Cursor user = Cursors.user(call);
        J tree = user.getValue();
        if (!(call.getValue() instanceof J.MethodInvocation)) {
            return false;
        } else if (tree instanceof J.VariableDeclarations.NamedVariable) {
            return Cursors.parent(user) instanceof J.VariableDeclarations declaration
                    && !(declaration.getTypeExpression() instanceof J.Identifier name
                            && Set.of("var", "val").contains(name.getSimpleName()));
        } else if (tree instanceof J.MethodInvocation outer) {
            return !(outer.getType() instanceof JavaType.Parameterized);
        }
        return tree instanceof J.Assignment
                || (tree instanceof J.Return && user.firstEnclosing(J.Lambda.class) == null);
    }
}
