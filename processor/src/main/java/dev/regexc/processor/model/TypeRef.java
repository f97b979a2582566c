package dev.regexc.processor.model;

import java.util.List;

/** A Java type, as generated source has to write it. */
public sealed interface TypeRef {
    /** A top-level type of the JDK. */
    static Named of(Class<?> type, TypeRef... arguments) {
        return new Named(type.getPackageName(), List.of(type.getSimpleName()), List.of(arguments));
    }

    /** A primitive type, or {@code void}. */
    record Primitive(String keyword) implements TypeRef {}

    /** A class or interface, whose simple names run from the top-level type inwards. */
    record Named(String packageName, List<String> simpleNames, List<TypeRef> arguments) implements TypeRef {
        public String simpleName() {
            return simpleNames.get(simpleNames.size() - 1);
        }

        /** {@code Outer_Inner}, with which the name of a generated class begins. */
        String flatName() {
            return String.join("_", simpleNames);
        }
    }

    record Array(TypeRef component) implements TypeRef {}

    /** {@code ? super bound} if {@code lower}, else {@code ? extends bound}. */
    record Wildcard(TypeRef bound, boolean lower) implements TypeRef {}
}
