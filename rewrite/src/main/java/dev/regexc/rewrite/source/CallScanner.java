package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;
import static dev.regexc.rewrite.source.RegexTypes.isTracked;
import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** The part of {@link FlowScanner} that knows calls: of the regex API, of the JDK's containers, and of helpers. */
final class CallScanner {
    private static final Set<String> STRING_METHODS = Set.of("matches", "replaceAll", "replaceFirst", "split");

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

    /** Methods of containers that show their elements' class or identity, or hand them on as objects. */
    private static final Set<String> REVEALING = Set.of("clone", "distinct", "toArray", "toString");

    private final Flows flows;
    private final List<Origin> origins = new ArrayList<>();

    CallScanner(Flows flows) {
        this.flows = flows;
    }

    List<Origin> origins() {
        return origins;
    }

    void invocation(J.MethodInvocation call, Cursor at) {
        JavaType.Method type = call.getMethodType();
        Expression receiver = call.getSelect();
        if (type == null) {
            return;
        }
        String owner = nameOf(type.getDeclaringType());
        if (owner.equals("java.lang.String") && STRING_METHODS.contains(type.getName())) {
            stringMethod(call, at);
        } else if (owner.equals(RegexTypes.PATTERN)
                && Set.of("compile", "matches").contains(type.getName())) {
            staticMethod(call, at);
        } else if (receiver != null && RegexTypes.isPatternOrMatcher(receiver.getType())) {
            flows.flow(receiver, place(call), at);
            regexMethod(receiver, type, at);
            if (startsCursorOnBuffer(call, at)) {
                flows.block(place(call), "its text may change between matches, and a cursor reads ahead", at);
            }
        } else if (isContainerMethod(call, type)) {
            if (receiver != null && isTracked(receiver.getType())) {
                flows.flow(receiver, place(call), at);
            }
            arguments(call.getArguments(), type, true, at);
        } else {
            arguments(call.getArguments(), type, false, at);
            if (isTracked(call.getType())) {
                link(place(call), result(type), "it meets the result of " + describe(type), at);
            }
        }
    }

    void creation(J.NewClass creation, Cursor at) {
        JavaType.Method type = creation.getConstructorType();
        boolean isContainer = creation.getBody() == null && RegexTypes.isContainer(creation.getType());
        if (type != null) {
            // An anonymous class hands its arguments on.
            JavaType.FullyQualified owner = type.getDeclaringType();
            boolean handsOn = creation.getBody() != null && nameOf(owner).matches(".*\\$\\d+");
            JavaType.FullyQualified parent = owner.getSupertype();
            arguments(
                    creation.getArguments(),
                    handsOn && parent != null ? type.withDeclaringType(parent) : type,
                    isContainer,
                    at);
        }
        if (isTracked(creation.getType()) && (type == null || !isContainer)) {
            flows.block(place(creation), "it is kept in an object of " + Flows.describe(creation.getType()), at);
        }
    }

    /** Everything in the signature of the method, and of the function that it becomes, changes together. */
    void reference(J.MemberReference reference, Cursor at) {
        JavaType.Method type = reference.getMethodType();
        Expression receiver = reference.getContaining();
        String place = place(reference);
        if (type == null) {
            flows.block(place, "a method reference could not be resolved", at);
            return;
        }
        boolean takes = type.getParameterTypes().stream().anyMatch(RegexTypes::isTracked);
        boolean gives = isTracked(type.getReturnType());
        if (RegexTypes.isPatternOrMatcher(receiver.getType())) {
            flows.flow(receiver, place, at);
            regexMethod(receiver, type, at);
        } else if (takes || gives) {
            for (int i = 0; i < type.getParameterTypes().size(); i++) {
                if (isTracked(type.getParameterTypes().get(i))) {
                    link(place, parameter(type, i), "it is passed to " + describe(type), at);
                }
            }
            if (gives) {
                link(place, result(type), "it meets the result of " + describe(type), at);
            }
        } else if (!Set.of(RegexTypes.MATCH_RESULT, "java.util.Objects").contains(nameOf(type.getDeclaringType()))) {
            flows.block(place, "it is passed to " + describe(type), at);
        }
        boolean isFunction = RegexTypes.isFunction(reference.getType());
        if (Exposure.isSerializable(reference.getType())
                || (!isFunction && (takes || Variables.typeOf(receiver) == null))
                || (gives && !isTracked(resultOfFunction(reference.getType())))) {
            flows.block(place, "a method reference makes it part of " + Flows.describe(reference.getType()), at);
        }
    }

    private void stringMethod(J.MethodInvocation call, Cursor at) {
        // The parents are scanned first, but in a chain they come later in the source.
        Set<UUID> around = Cursors.ancestors(at).stream()
                .map(outer -> Cursors.tree(outer).getId())
                .collect(Collectors.toSet());
        int index = origins.size();
        while (index > 0 && around.contains(origins.get(index - 1).call().getId())) {
            index--;
        }
        origins.add(index, new Origin(at));
        if (call.getSimpleName().startsWith("replace")
                && hasInferredType(call.getArguments().get(1))) {
            flows.block(place(call), "the replacement would fit two overloads", at);
        }
    }

    /** Whether an expression could be taken for a function as well as for a string. */
    private static boolean hasInferredType(Expression value) {
        return Flows.isNull(value)
                || (value.unwrap() instanceof J.MethodInvocation call
                        && call.getMethodType() != null
                        && !call.getMethodType().getDeclaredFormalTypeNames().isEmpty());
    }

    private void staticMethod(J.MethodInvocation call, Cursor at) {
        Origin origin = new Origin(at);
        origins.add(origin);
        if (origin.isCompile() && Flows.isDiscarded(at)) {
            flows.block(place(call), "it is compiled only to be checked", at);
        }
    }

    private void regexMethod(Expression receiver, JavaType.Method type, Cursor at) {
        boolean isPattern = nameOf(receiver.getType()).equals(RegexTypes.PATTERN);
        String name = type.getName();
        if (!(isPattern ? PATTERN_METHODS : MATCHER_METHODS).contains(name)) {
            flows.block(place(Cursors.tree(at)), "it is used with " + (isPattern ? "Pattern." : "Matcher.") + name, at);
        } else if (name.equals("toMatchResult") && !takesSubtype(at)) {
            flows.block(place(Cursors.tree(at)), "a type is inferred from its toMatchResult", at);
        }
    }

    private static boolean startsCursorOnBuffer(J.MethodInvocation call, Cursor at) {
        return Set.of("matcher", "reset").contains(call.getSimpleName())
                && TypeUtils.isAssignableTo(
                        "java.lang.Appendable", call.getArguments().get(0).getType())
                && !(Cursors.parent(at) instanceof J.MethodInvocation outer && Calls.needsNoCursor(outer));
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

    private static boolean isContainerMethod(J.MethodInvocation call, JavaType.Method type) {
        Expression receiver = call.getSelect();
        return RegexTypes.isContainer(type.getDeclaringType())
                && !REVEALING.contains(type.getName())
                && (type.hasFlags(Flag.Static) || (receiver != null && RegexTypes.isContainer(receiver.getType())));
    }

    /** @param generic whether the callee takes any type, so that its arguments and result only need to agree */
    private void arguments(List<Expression> arguments, JavaType.Method type, boolean generic, Cursor at) {
        List<JavaType> parameters = type.getParameterTypes();
        for (int i = 0; i < arguments.size() && !parameters.isEmpty(); i++) {
            int index = Math.min(i, parameters.size() - 1);
            if (!isTracked(parameters.get(index))) {
                continue;
            }
            String slot = generic ? place(Cursors.tree(at)) : parameter(type, index);
            flows.flow(arguments.get(i), slot, at);
            if (!generic) {
                flows.requireDeclared(slot, "it is passed to " + describe(type), at);
            }
        }
    }

    private void link(String place, String slot, String reasonIfForeign, Cursor at) {
        flows.join(place, slot);
        flows.requireDeclared(slot, reasonIfForeign, at);
    }

    private static String describe(JavaType.Method type) {
        String owner = type.getDeclaringType().getClassName();
        return (type.isConstructor() ? "new " + owner : owner + "." + type.getName()) + ", which cannot be changed";
    }

    /** What a function of {@code java.util.function} returns, if that is one of its type arguments. */
    static @Nullable JavaType resultOfFunction(@Nullable JavaType type) {
        return RegexTypes.isFunction(type)
                        && type instanceof JavaType.Parameterized function
                        && function.getClassName().matches("(Bi|Int|Long|Double)?Function|Supplier|(Un|Bin)aryOperator")
                ? function.getTypeParameters().get(function.getTypeParameters().size() - 1)
                : null;
    }

    static String parameter(JavaType.Method method, int index) {
        return key(method) + index;
    }

    static String result(JavaType.Method method) {
        return key(method) + "result";
    }

    /** Overloads of one arity share a key, and so do the methods of a package that could override each other. */
    private static String key(JavaType.Method method) {
        JavaType.FullyQualified owner = method.getDeclaringType();
        boolean isVirtual = !method.isConstructor() && !method.hasFlags(Flag.Private) && !method.hasFlags(Flag.Static);
        return (isVirtual ? owner.getPackageName() : owner.getFullyQualifiedName()) + "#" + method.getName() + "/"
                + method.getParameterTypes().size() + "/";
    }
}
