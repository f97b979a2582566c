package dev.regexc.processor.model;

import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * {@code RegexMatcher} grows by default methods, and an interface may have had a default method of the same name before.
 * This tells whether one class can have both, with the user's keeping its meaning.
 */
final class LaterApi {
    private final TypeSystem system;
    private final Types types;
    private final List<Signature> additions;

    LaterApi(TypeSystem system, List<Signature> api) {
        this.system = system;
        this.types = system.types();
        this.additions = api.stream().filter(method -> !method.isAbstract()).toList();
    }

    /** Whether the method may stand in for an addition of the same signature. */
    boolean isOverriddenBy(Signature own) {
        return additions.stream().anyMatch(added -> overrides(own, added));
    }

    /** Whether an addition clashes with the method, or would take some of its calls. */
    boolean conflictsWith(Signature own) {
        return additions.stream()
                .anyMatch(added -> own.collidesWith(added, types) ? !overrides(own, added) : takesCalls(added, own));
    }

    private boolean overrides(Signature own, Signature added) {
        return own.name().equals(added.name())
                && own.element().getTypeParameters().isEmpty()
                && types.isSubsignature(own.type(), added.type())
                && (types.isSameType(own.returnType(), added.returnType())
                        || (own.returnType().getKind() == TypeKind.DECLARED
                                && types.isSubtype(own.returnType(), added.returnType())))
                && own.throwsNoMoreThan(added, system);
    }

    /** Whether some arguments fit both, and the compiler would not choose the user's as the more specific. */
    private boolean takesCalls(Signature added, Signature own) {
        int arity = added.parameters().size();
        boolean variable = own.element().isVarArgs();
        if (!own.name().equals(added.name())
                || (variable
                        ? own.parameters().size() - 1 > arity
                        : own.parameters().size() != arity)) {
            return false;
        }
        return IntStream.range(0, arity)
                        .allMatch(i ->
                                overlap(parameter(own, i), added.parameters().get(i)))
                && (variable
                        || !IntStream.range(0, arity)
                                .allMatch(i -> types.isSubtype(
                                        parameter(own, i), added.parameters().get(i))));
    }

    private static TypeMirror parameter(Signature method, int index) {
        int last = method.parameters().size() - 1;
        return method.element().isVarArgs() && index >= last
                ? ((ArrayType) method.parameters().get(last)).getComponentType()
                : method.parameters().get(index);
    }

    private boolean overlap(TypeMirror one, TypeMirror other) {
        return types.isAssignable(types.erasure(one), types.erasure(other))
                || types.isAssignable(types.erasure(other), types.erasure(one))
                || (takesLambda(one) && takesLambda(other));
    }

    private boolean takesLambda(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                && system.elements().isFunctionalInterface(TypeSystem.elementOf(type));
    }
}
