package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;
import static dev.regexc.rewrite.source.RegexTypes.isTracked;
import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import dev.regexc.compiler.hazard.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.MethodMatcher;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** The part of {@link FlowScanner} that knows calls: of the regex API, of the JDK's containers, and of helpers. */
final class CallScanner {
    /** The calls that compile their first argument. */
    private static final List<MethodMatcher> STRING_METHODS = matchers(
            "java.lang.String matches(String)",
            "java.lang.String replaceAll(..)",
            "java.lang.String replaceFirst(..)",
            "java.lang.String split(..)");

    private static final List<MethodMatcher> STATIC_METHODS =
            matchers("java.util.regex.Pattern compile(..)", "java.util.regex.Pattern matches(..)");

    /** The calls that only print their arguments. Both kinds of pattern print as their text. */
    private static final List<MethodMatcher> PRINTING = matchers(
            "java.lang.String format*(..)",
            "java.lang.String valueOf(..)",
            "java.lang.StringBu* append(..)",
            "java.io.Print* print*(..)",
            "java.text.MessageFormat format(String, ..)",
            "org.slf4j.Logger *(String, ..)",
            "org.apache.logging.log4j.Logger *(String, ..)");

    /** Methods of containers that show their elements' class or identity, or hand them on as objects. */
    private static final Set<String> REVEALING = Set.of("clone", "distinct", "toArray", "toString");

    private final Flows flows;
    private final CodeBase codeBase;
    private final List<Origin> origins = new ArrayList<>();
    private final RegexMethods regexMethods;

    CallScanner(Flows flows, CodeBase codeBase) {
        this.flows = flows;
        this.codeBase = codeBase;
        regexMethods = new RegexMethods(flows, codeBase);
    }

    private static List<MethodMatcher> matchers(String... signatures) {
        return Stream.of(signatures).map(MethodMatcher::new).toList();
    }

    private static boolean isOneOf(List<MethodMatcher> methods, JavaType.Method type) {
        return methods.stream().anyMatch(method -> method.matches(type));
    }

    /** Whether a method compiles its first argument. */
    static boolean compiles(JavaType.Method method) {
        return isOneOf(STRING_METHODS, method) || isOneOf(STATIC_METHODS, method);
    }

    List<Origin> origins() {
        return origins;
    }

    /** The calls that run a {@code Pattern} or a {@code Matcher}, each with its place. */
    List<Map.Entry<String, Call>> calls() {
        return regexMethods.calls();
    }

    void invocation(J.MethodInvocation call, Cursor at) {
        JavaType.Method type = call.getMethodType();
        Expression receiver = call.getSelect();
        if (type == null) {
            return;
        }
        if (isOneOf(STRING_METHODS, type)) {
            stringMethod(call, at);
        } else if (isOneOf(STATIC_METHODS, type)) {
            staticMethod(call, at);
        } else if (receiver != null && RegexTypes.isPatternOrMatcher(receiver.getType())) {
            flows.flow(receiver, place(call), at);
            regexMethods.invocation(call, receiver, type, at);
        } else if (isContainerMethod(call, type)) {
            if (receiver != null && isTracked(receiver.getType())) {
                flows.flow(receiver, place(call), at);
            }
            arguments(call.getArguments(), type, true, at);
        } else {
            arguments(call.getArguments(), type, false, at);
            if (isTracked(call.getType())) {
                link(place(call), type, Methods.RESULT, at);
            }
        }
    }

    void creation(J.NewClass creation, Cursor at) {
        Optional<JavaType.Method> type = Methods.callee(creation);
        boolean isContainer = creation.getBody() == null && RegexTypes.isContainer(creation.getType());
        type.ifPresent(constructor -> arguments(creation.getArguments(), constructor, isContainer, at));
        if (isTracked(creation.getType()) && (type.isEmpty() || !isContainer)) {
            flows.block(
                    place(creation),
                    Reason.UNPROVEN,
                    "it is kept in an object of " + Flows.describe(creation.getType()),
                    at);
        }
    }

    /** Everything in the signature of the method, and of the function that it becomes, changes together. */
    void reference(J.MemberReference reference, Cursor at) {
        JavaType.Method type = reference.getMethodType();
        Expression receiver = reference.getContaining();
        String place = place(reference);
        if (type == null) {
            flows.block(place, Reason.UNRESOLVED, "a method reference could not be resolved", at);
            return;
        }
        boolean takes = type.getParameterTypes().stream().anyMatch(RegexTypes::isTracked);
        boolean gives = isTracked(type.getReturnType());
        if (compiles(type) && gives && type.getParameterTypes().size() == 1 && flows.mayUseCompiler()) {
            flows.compileAtRunTime(at, place);
        } else if (RegexTypes.isPatternOrMatcher(receiver.getType())) {
            flows.flow(receiver, place, at);
            regexMethods.reference(reference, type, at);
        } else if (takes || gives) {
            for (int i = 0; i < type.getParameterTypes().size(); i++) {
                if (isTracked(type.getParameterTypes().get(i))) {
                    link(place, type, i, at);
                }
            }
            if (gives) {
                link(place, type, Methods.RESULT, at);
            }
        } else if (!Set.of(RegexTypes.MATCH_RESULT, "java.util.Objects").contains(nameOf(type.getDeclaringType()))) {
            flows.block(place, Reason.UNPROVEN, "it is passed to " + Methods.describe(type), at);
        }
        boolean isFunction = RegexTypes.isFunction(reference.getType());
        if (Exposure.isSerializable(reference.getType())
                || (!isFunction && (takes || Variables.typeOf(receiver) == null))
                || (gives && !isTracked(resultOfFunction(reference.getType())))) {
            flows.block(
                    place,
                    Reason.UNPROVEN,
                    "a method reference makes it part of " + Flows.describe(reference.getType()),
                    at);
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
            flows.block(place(call), Reason.UNPROVEN, "the replacement would fit two overloads", at);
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
            flows.block(place(call), Reason.UNPROVEN, "it is compiled only to be checked", at);
        }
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
            Expression argument = arguments.get(i);
            if (isTracked(parameters.get(index))) {
                String slot = place(Cursors.tree(at)) + (generic ? "" : " argument " + i);
                flows.flow(argument, slot, at);
                if (!generic) {
                    link(slot, type, index, at);
                }
            } else if (takesEitherKind(argument, type, parameters.get(index))) {
                flows.accept(argument);
            }
        }
    }

    private boolean takesEitherKind(Expression argument, JavaType.Method callee, JavaType parameter) {
        return nameOf(argument.getType()).equals(RegexTypes.PATTERN)
                ? isOneOf(PRINTING, callee)
                : nameOf(parameter).equals(RegexTypes.MATCH_RESULT) && !codeBase.testsForMatcher();
    }

    /** Joins a place with a parameter or the result of a method. */
    private void link(String place, JavaType.Method callee, int index, Cursor at) {
        List<Cursor> declarations = codeBase.methods().declarations(callee);
        String meeting =
                (index == Methods.RESULT ? "it meets the result of " : "it is passed to ") + Methods.describe(callee);
        if (declarations.isEmpty()) {
            flows.block(
                    place,
                    compiles(callee) ? Reason.NOT_CONSTANT : Reason.LIBRARY,
                    meeting + ", which cannot be changed",
                    at);
        }
        for (Cursor declaration : declarations) {
            if (isTracked(Methods.typeOfPart(declaration, index))) {
                flows.join(place, place(Cursors.tree(Methods.part(declaration, index))));
            } else {
                flows.block(place, Reason.UNPROVEN, meeting + ", which is generic", at);
            }
        }
    }

    /** What a function of {@code java.util.function} returns, if that is one of its type arguments. */
    static @Nullable JavaType resultOfFunction(@Nullable JavaType type) {
        return RegexTypes.isFunction(type)
                        && type instanceof JavaType.Parameterized function
                        && function.getClassName().matches("(Bi|Int|Long|Double)?Function|Supplier|(Un|Bin)aryOperator")
                ? function.getTypeParameters().get(function.getTypeParameters().size() - 1)
                : null;
    }
}
