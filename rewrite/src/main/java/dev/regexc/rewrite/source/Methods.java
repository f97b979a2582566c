package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.TypeUtils;

/** An index of the project's methods and constructors: who calls each, and which override each other. */
final class Methods {
    /** In place of the index of a parameter. */
    static final int RESULT = -1;

    private static final String ANY_TYPE = "?";

    private final Map<String, List<Cursor>> declarations = new HashMap<>();
    private final Map<String, List<Cursor>> calls = new HashMap<>();

    /** For each type, the project's classes that are it or extend it, anonymous ones included. */
    private final Map<String, List<JavaType.FullyQualified>> subtypes = new HashMap<>();

    private final Set<String> implementedByLambdas = new HashSet<>();

    void index(Cursor at) {
        J tree = at.getValue();
        if (tree instanceof J.MethodDeclaration method && method.getMethodType() != null) {
            declarations
                    .computeIfAbsent(key(method.getMethodType()), key -> new ArrayList<>())
                    .add(at);
        } else if (tree instanceof J.ClassDeclaration type) {
            addClass(type.getType());
        } else if (tree instanceof J.NewClass creation && creation.getBody() != null) {
            addClass(TypeUtils.asFullyQualified(creation.getType()));
        } else if (tree instanceof J.Lambda || tree instanceof J.MemberReference) {
            withSupertypes(TypeUtils.asFullyQualified(((Expression) tree).getType()))
                    .forEach(type -> implementedByLambdas.add(nameOf(type)));
        }
        callee(tree)
                .ifPresent(callee -> calls.computeIfAbsent(key(callee), key -> new ArrayList<>())
                        .add(at));
    }

    private void addClass(JavaType.@Nullable FullyQualified type) {
        withSupertypes(type)
                .forEach(supertype -> subtypes.computeIfAbsent(nameOf(supertype), key -> new ArrayList<>())
                        .add(type));
    }

    private static List<JavaType.FullyQualified> withSupertypes(JavaType.@Nullable FullyQualified type) {
        return Stream.concat(Stream.ofNullable(type), RegexTypes.supertypes(type).stream())
                .toList();
    }

    /** The project's classes that are a type or extend it. */
    List<JavaType.FullyQualified> subtypes(String type) {
        return subtypes.getOrDefault(type, List.of());
    }

    /** What a call, a {@code new} or a method reference runs. An anonymous class hands its arguments on to its parent. */
    static Optional<JavaType.Method> callee(J tree) {
        JavaType.Method method = tree instanceof MethodCall call ? call.getMethodType() : null;
        if (method != null && tree instanceof J.NewClass creation && creation.getBody() != null) {
            JavaType.FullyQualified parent = method.getDeclaringType().getSupertype();
            if (parent != null && nameOf(method.getDeclaringType()).matches(".*\\$\\d+")) {
                return Optional.of(method.withDeclaringType(parent));
            }
        }
        return Optional.ofNullable(method);
    }

    /** The declaration of a method that is called. There are several if two modules each have a class of one name. */
    List<Cursor> declarations(JavaType.Method callee) {
        List<Cursor> fitting = declarations.getOrDefault(key(callee), List.of()).stream()
                .filter(at -> hasOwnerOf(typeOf(at), callee) && mayHaveSameParameters(typeOf(at), callee))
                .toList();
        List<Cursor> exact = fitting.stream()
                .filter(at -> erasures(typeOf(at)).equals(erasures(callee)))
                .toList();
        return exact.isEmpty() ? fitting : exact;
    }

    /** The calls of a method itself, and the references to it, without those of its {@link #family}. */
    List<Cursor> calls(Cursor declaration) {
        J method = declaration.getValue();
        return callsOfName(declaration)
                .filter(call -> declarationsOf(call).stream().anyMatch(at -> method.isScope(at.getValue())))
                .toList();
    }

    /** A call that may be one of a method, although its types fit no declaration. */
    Optional<Cursor> doubtfulCall(Cursor declaration) {
        int arity = typeOf(declaration).getParameterTypes().size();
        return callsOfName(declaration)
                .filter(call -> calleeOf(call).getParameterTypes().size() == arity
                        && declarationsOf(call).isEmpty())
                .findFirst();
    }

    private Stream<Cursor> callsOfName(Cursor declaration) {
        JavaType.Method method = typeOf(declaration);
        return calls.getOrDefault(key(method), List.of()).stream().filter(call -> hasOwnerOf(calleeOf(call), method));
    }

    private List<Cursor> declarationsOf(Cursor call) {
        return declarations(calleeOf(call));
    }

    private static JavaType.Method calleeOf(Cursor call) {
        return callee(call.getValue()).orElseThrow();
    }

    /**
     * The method, and the declarations that override it or that it overrides. That can also happen in a third class,
     * which inherits one from its superclass and the other from an interface.
     */
    List<Cursor> family(Cursor declaration) {
        JavaType.Method method = typeOf(declaration);
        Set<String> related = relatedTypes(method).map(RegexTypes::nameOf).collect(Collectors.toSet());
        return declarations.getOrDefault(key(method), List.of()).stream()
                .filter(at -> Cursors.tree(at).isScope(declaration.getValue())
                        || (related.contains(nameOf(typeOf(at).getDeclaringType())) && mayOverride(method, typeOf(at))))
                .toList();
    }

    /** A member of a method's family that has no declaration to edit. */
    Optional<JavaType.Method> foreignRelative(Cursor declaration) {
        JavaType.Method method = typeOf(declaration);
        return relatedTypes(method)
                .flatMap(type -> type.getMethods().stream())
                .filter(other ->
                        mayOverride(method, other) && declarations(other).isEmpty())
                .findFirst();
    }

    boolean isImplementedByLambda(Cursor declaration) {
        return declaration.<J.MethodDeclaration>getValue().getBody() == null
                && implementedByLambdas.contains(nameOf(typeOf(declaration).getDeclaringType()));
    }

    /** The other methods of the same name that a call could choose from. */
    List<JavaType.Method> overloads(Cursor declaration) {
        JavaType.Method method = typeOf(declaration);
        Stream<JavaType.FullyQualified> types =
                method.isConstructor() ? Stream.of(method.getDeclaringType()) : relatedTypes(method);
        return types.flatMap(type -> type.getMethods().stream())
                .filter(other -> other.getName().equals(method.getName()) && !mayHaveSameParameters(method, other))
                .toList();
    }

    private Stream<JavaType.FullyQualified> relatedTypes(JavaType.Method method) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(Stream.of(method.getDeclaringType()), subtypes(nameOf(method.getDeclaringType())).stream())
                .flatMap(type -> withSupertypes(type).stream())
                .filter(type -> seen.add(nameOf(type)));
    }

    private static boolean mayOverride(JavaType.Method one, JavaType.Method other) {
        return one.getName().equals(other.getName())
                && isVirtual(one)
                && isVirtual(other)
                && mayHaveSameParameters(one, other);
    }

    private static boolean isVirtual(JavaType.Method method) {
        return !method.isConstructor() && !method.hasFlags(Flag.Private) && !method.hasFlags(Flag.Static);
    }

    /** A type variable may stand for any type. */
    private static boolean mayHaveSameParameters(JavaType.Method one, JavaType.Method other) {
        List<String> these = erasures(one);
        List<String> those = erasures(other);
        return these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(i -> these.get(i).equals(those.get(i))
                                || these.get(i).startsWith(ANY_TYPE)
                                || those.get(i).startsWith(ANY_TYPE));
    }

    private static List<String> erasures(JavaType.Method method) {
        return method.getParameterTypes().stream().map(Methods::erasure).toList();
    }

    private static String erasure(JavaType type) {
        if (type instanceof JavaType.Array array) {
            return erasure(array.getElemType()) + "[]";
        } else if (type instanceof JavaType.GenericTypeVariable || !RegexTypes.isKnown(type)) {
            return ANY_TYPE;
        }
        return nameOf(type).isEmpty() ? type.toString() : nameOf(type);
    }

    private static boolean hasOwnerOf(JavaType.Method one, JavaType.Method other) {
        return nameOf(one.getDeclaringType()).equals(nameOf(other.getDeclaringType()));
    }

    private static String key(JavaType.Method method) {
        return method.isConstructor() ? "new " + nameOf(method.getDeclaringType()) : method.getName();
    }

    private static JavaType.Method typeOf(Cursor declaration) {
        return Objects.requireNonNull(
                declaration.<J.MethodDeclaration>getValue().getMethodType());
    }

    /** The declaration of one of a method's parameters, or for its {@link #RESULT} that of the method. */
    static Cursor part(Cursor declaration, int index) {
        J.MethodDeclaration method = declaration.getValue();
        return index == RESULT
                ? declaration
                : new Cursor(declaration, method.getParameters().get(index));
    }

    /** The type that is written for a parameter or for the {@link #RESULT}. */
    static @Nullable JavaType typeOfPart(Cursor declaration, int index) {
        J.MethodDeclaration method = declaration.getValue();
        if (index == RESULT) {
            return method.getReturnTypeExpression() == null
                    ? null
                    : method.getReturnTypeExpression().getType();
        }
        return index < method.getParameters().size()
                        && method.getParameters().get(index) instanceof J.VariableDeclarations parameter
                ? parameter.getVariables().get(0).getType()
                : null;
    }

    static String describe(JavaType.Method method) {
        String owner = method.getDeclaringType().getClassName();
        return method.isConstructor() ? "new " + owner : owner + "." + method.getName();
    }
}
