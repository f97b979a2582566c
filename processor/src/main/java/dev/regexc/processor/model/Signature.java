package dev.regexc.processor.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** A method as a member of some type: in {@code Predicate<String>}, {@code test} takes a String. */
record Signature(ExecutableElement element, ExecutableType type) {
    /**
     * The public and protected instance methods of a type, in the order of their declarations, its own first. A class
     * has those of {@code Object}; an interface does not.
     */
    static List<Signature> membersOf(TypeElement owner, Types types) {
        List<Signature> members = new ArrayList<>();
        for (TypeElement declarer : ancestry(owner, new LinkedHashSet<>())) {
            for (ExecutableElement method : ElementFilter.methodsIn(declarer.getEnclosedElements())) {
                Set<Modifier> modifiers = method.getModifiers();
                if (!modifiers.contains(Modifier.STATIC)
                        && (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED))) {
                    TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), method);
                    new Signature(method, (ExecutableType) type).addTo(members, types);
                }
            }
        }
        return members;
    }

    private static Set<TypeElement> ancestry(TypeElement type, Set<TypeElement> found) {
        if (found.add(type)) {
            if (type.getSuperclass().getKind() == TypeKind.DECLARED) {
                ancestry(TypeSystem.elementOf(type.getSuperclass()), found);
            }
            for (TypeMirror parent : type.getInterfaces()) {
                TypeSystem.requireResolved(parent);
                ancestry(TypeSystem.elementOf(parent), found);
            }
        }
        return found;
    }

    private void addTo(List<Signature> members, Types types) {
        for (int i = 0; i < members.size(); i++) {
            if (collidesWith(members.get(i), types)) {
                if (supersedes(members.get(i), types)) {
                    members.set(i, this);
                }
                return;
            }
        }
        members.add(this);
    }

    /** An override wins. Among unrelated declarations the narrowest return type does, then the one with a pattern. */
    private boolean supersedes(Signature other, Types types) {
        TypeMirror here = types.erasure(TypeSystem.ownerOf(element).asType());
        TypeMirror there = types.erasure(TypeSystem.ownerOf(other.element).asType());
        if (types.isSubtype(here, there) || types.isSubtype(there, here)) {
            return types.isSubtype(here, there);
        }
        return types.isSameType(returnType(), other.returnType())
                ? RegexAnnotation.isOn(element)
                : types.isSubtype(returnType(), other.returnType());
    }

    /** Whether one class cannot have both methods. */
    boolean collidesWith(Signature other, Types types) {
        if (!name().equals(other.name())
                || parameters().size() != other.parameters().size()) {
            return false;
        }
        for (int i = 0; i < parameters().size(); i++) {
            TypeMirror mine = parameters().get(i);
            // javac finds an unresolved type the same as any other.
            TypeSystem.requireResolved(mine);
            TypeSystem.requireResolved(other.parameters().get(i));
            if (!types.isSameType(
                    types.erasure(mine), types.erasure(other.parameters().get(i)))) {
                return false;
            }
        }
        return true;
    }

    String name() {
        return element.getSimpleName().toString();
    }

    TypeMirror returnType() {
        return type.getReturnType();
    }

    List<? extends TypeMirror> parameters() {
        return type.getParameterTypes();
    }

    List<? extends TypeMirror> thrown() {
        return type.getThrownTypes();
    }

    /** Whether the other method allows every checked exception that this one declares. */
    boolean throwsNoMoreThan(Signature other, TypeSystem system) {
        List<TypeMirror> allowed = new ArrayList<>(other.thrown());
        allowed.add(system.find("java.lang.RuntimeException").asType());
        allowed.add(system.find("java.lang.Error").asType());
        return thrown().stream()
                .allMatch(thrown ->
                        allowed.stream().anyMatch(bound -> system.types().isSubtype(thrown, bound)));
    }

    boolean isAbstract() {
        return element.getModifiers().contains(Modifier.ABSTRACT);
    }

    @Override
    public String toString() {
        return TypeSystem.describe(returnType()) + " " + name() + "(" + TypeSystem.describe(parameters()) + ")";
    }
}
