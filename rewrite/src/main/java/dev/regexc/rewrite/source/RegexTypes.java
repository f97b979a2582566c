package dev.regexc.rewrite.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.JavaType;

/** The JDK's regex types, ours, and the types that may carry them. */
final class RegexTypes {
    static final String PATTERN = "java.util.regex.Pattern";
    static final String MATCHER = "java.util.regex.Matcher";
    static final String MATCH_RESULT = "java.util.regex.MatchResult";

    static final JavaType.Class JDK_PATTERN = JavaType.ShallowClass.build(PATTERN);
    static final JavaType.Class REGEX = JavaType.ShallowClass.build("dev.regexc.Regex");
    static final JavaType.Class REGEX_MATCHER = JavaType.ShallowClass.build("dev.regexc.RegexMatcher");
    static final JavaType.Class MATCH_CURSOR = JavaType.ShallowClass.build("dev.regexc.MatchCursor");

    /** Generic classes that treat their elements alike, whatever their type. */
    private static final Set<String> CONTAINERS = Set.of(
            "com.google.common.collect.ImmutableList",
            "com.google.common.collect.ImmutableMap",
            "com.google.common.collect.ImmutableSet",
            "java.lang.Iterable",
            "java.lang.ThreadLocal",
            "java.util.ArrayDeque",
            "java.util.ArrayList",
            "java.util.Arrays",
            "java.util.Collection",
            "java.util.Collections",
            "java.util.Deque",
            "java.util.EnumMap",
            "java.util.HashMap",
            "java.util.HashSet",
            "java.util.Iterator",
            "java.util.LinkedHashMap",
            "java.util.LinkedHashSet",
            "java.util.LinkedList",
            "java.util.List",
            "java.util.Map",
            "java.util.Map$Entry",
            "java.util.Objects",
            "java.util.Optional",
            "java.util.Set",
            "java.util.TreeMap",
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.ConcurrentMap",
            "java.util.stream.Collectors",
            "java.util.stream.Stream");

    /** Deep enough for any type that people write, and an end to recursive bounds. */
    private static final int MAX_DEPTH = 6;

    private RegexTypes() {}

    /** The qualified name of a class, or else the empty string. */
    static String nameOf(@Nullable JavaType type) {
        if (type == JavaType.Primitive.String) {
            return "java.lang.String";
        }
        if (type instanceof JavaType.GenericTypeVariable variable
                && variable.getBounds().size() == 1) {
            return nameOf(variable.getBounds().get(0));
        }
        return type instanceof JavaType.FullyQualified named && isKnown(type) ? named.getFullyQualifiedName() : "";
    }

    static boolean isKnown(@Nullable JavaType type) {
        return type != null && !(type instanceof JavaType.Unknown);
    }

    static boolean isString(@Nullable JavaType type) {
        return nameOf(type).equals("java.lang.String");
    }

    static boolean isPatternOrMatcher(@Nullable JavaType type) {
        return nameOf(type).equals(PATTERN) || nameOf(type).equals(MATCHER);
    }

    static boolean isMatcherOfPattern(JavaType.@Nullable Method method) {
        return method != null
                && nameOf(method.getDeclaringType()).equals(PATTERN)
                && method.getName().equals("matcher");
    }

    static boolean isContainer(@Nullable JavaType type) {
        return CONTAINERS.contains(nameOf(type)) || isFunction(type);
    }

    static boolean isFunction(@Nullable JavaType type) {
        return nameOf(type).startsWith("java.util.function.");
    }

    /** Whether a type is, or is built from, {@code Pattern} or {@code Matcher}. */
    static boolean isTracked(@Nullable JavaType type) {
        return components(type).anyMatch(RegexTypes::isPatternOrMatcher);
    }

    /** A type, and those that it is built from. */
    static Stream<JavaType> components(@Nullable JavaType type) {
        return components(type, MAX_DEPTH);
    }

    private static Stream<JavaType> components(@Nullable JavaType type, int depth) {
        List<JavaType> inner = List.of();
        if (type instanceof JavaType.Array array) {
            inner = List.of(array.getElemType());
        } else if (type instanceof JavaType.Parameterized generic) {
            inner = generic.getTypeParameters();
        } else if (type instanceof JavaType.GenericTypeVariable variable) {
            inner = variable.getBounds();
        }
        return depth == 1 || inner.isEmpty()
                ? Stream.ofNullable(type)
                : Stream.concat(Stream.of(type), inner.stream().flatMap(part -> components(part, depth - 1)));
    }

    /** Whether a type holds patterns as a set's members or a map's keys, where their identity counts. */
    static boolean isKeyedByPattern(@Nullable JavaType type) {
        return type instanceof JavaType.Parameterized generic
                && (nameOf(type).endsWith("Map") || nameOf(type).endsWith("Set"))
                && isPatternOrMatcher(generic.getTypeParameters().get(0));
    }

    /** The classes and interfaces that a type extends, however indirectly. */
    static List<JavaType.FullyQualified> supertypes(JavaType.@Nullable FullyQualified type) {
        if (type == null) {
            return List.of();
        }
        return Stream.concat(Stream.ofNullable(type.getSupertype()), type.getInterfaces().stream())
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent).stream()))
                .toList();
    }

    /** The method that takes the place of one with tracked types. */
    static JavaType.Method moved(JavaType.Method method) {
        return method.withName(isMatcherOfPattern(method) ? "cursor" : method.getName())
                .withDeclaringType((JavaType.FullyQualified) moved(method.getDeclaringType()))
                .withReturnType(moved(method.getReturnType()));
    }

    /** The type that takes the place of a tracked one. */
    static JavaType moved(JavaType type) {
        if (type instanceof JavaType.Array array) {
            return array.withElemType(moved(array.getElemType()));
        } else if (type instanceof JavaType.Parameterized generic) {
            return generic.withTypeParameters(ListUtils.map(
                    generic.getTypeParameters(), argument -> isTracked(argument) ? moved(argument) : argument));
        }
        return switch (nameOf(type)) {
            case PATTERN -> REGEX_MATCHER;
            case MATCHER -> MATCH_CURSOR;
            default -> type;
        };
    }
}
