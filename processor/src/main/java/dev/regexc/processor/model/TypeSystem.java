package dev.regexc.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The questions that this package asks about types. It tests kinds, since ecj's types defeat {@code instanceof}.
 *
 * @param module the module of the generated class, or null if the compiler knows no modules
 * @param isFinal whether this is the last round, after which no processor can add a type or a member
 */
record TypeSystem(Elements elements, Types types, @Nullable ModuleElement module, boolean isFinal) {
    static final String STRING = "java.lang.String";
    static final String CHAR_SEQUENCE = "java.lang.CharSequence";
    static final String OPTIONAL = "java.util.Optional";

    /** The qualified name of a class or interface type, or "" for any other type. */
    static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                ? elementOf(type).getQualifiedName().toString()
                : "";
    }

    static TypeElement elementOf(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    static List<? extends TypeMirror> argumentsOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED ? ((DeclaredType) type).getTypeArguments() : List.of();
    }

    static boolean isText(TypeMirror type) {
        return nameOf(type).equals(STRING) || nameOf(type).equals(CHAR_SEQUENCE);
    }

    static Optional<? extends AnnotationMirror> annotation(Element element, String qualifiedName) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> nameOf(mirror.getAnnotationType()).equals(qualifiedName))
                .findFirst();
    }

    static TypeElement ownerOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    /** An element and the types around it, from the inside out. */
    static Stream<Element> outwards(Element element) {
        return Stream.iterate(element, e -> e == element || isType(e), Element::getEnclosingElement);
    }

    private static boolean isType(Element element) {
        return element.getKind().isClass() || element.getKind().isInterface();
    }

    /** A type as people write it, without packages. */
    static String describe(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            return type.getKind() == TypeKind.ARRAY
                    ? describe(((ArrayType) type).getComponentType()) + "[]"
                    : type.toString();
        }
        return elementOf(type).getSimpleName()
                + (argumentsOf(type).isEmpty() ? "" : "<" + describe(argumentsOf(type)) + ">");
    }

    static String describe(List<? extends TypeMirror> types) {
        return types.stream().map(TypeSystem::describe).collect(Collectors.joining(", "));
    }

    /** Throws {@link UnresolvedException} if the type or any part of it is unknown. */
    static void requireResolved(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            throw new UnresolvedException("the type " + type);
        }
        partsOf(type).forEach(TypeSystem::requireResolved);
    }

    private static List<? extends TypeMirror> partsOf(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> List.of(((ArrayType) type).getComponentType());
            case WILDCARD ->
                Stream.concat(
                                Stream.ofNullable(((WildcardType) type).getExtendsBound()),
                                Stream.ofNullable(((WildcardType) type).getSuperBound()))
                        .toList();
            default -> argumentsOf(type);
        };
    }

    /** The type that a name means in the generated class's module. Other modules may have one of the same name. */
    @Nullable
    TypeElement lookUp(String qualifiedName) {
        return module == null ? elements.getTypeElement(qualifiedName) : elements.getTypeElement(module, qualifiedName);
    }

    /** Why the generated class's module cannot see a type or a part of it, and the cure. Empty if it can. */
    Optional<String> hiddenByModule(TypeMirror type) {
        if (module != null
                && !module.isUnnamed()
                && type.getKind() == TypeKind.DECLARED
                && lookUp(nameOf(type)) == null) {
            return Optional.of("""
                    %1$s is in module %2$s, and module %3$s cannot see it
                    Add "requires %2$s;" to module %3$s, and make sure that %2$s exports %4$s.""".formatted(
                            nameOf(type),
                            elements.getModuleOf(elementOf(type)).getQualifiedName(),
                            module.getQualifiedName(),
                            packageOf(elementOf(type))));
        }
        return partsOf(type).stream()
                .flatMap(part -> hiddenByModule(part).stream())
                .findFirst();
    }

    /** Whether this is the class that the compiler declares around a compact source file. No name leads to it. */
    boolean isImplicitClass(Element type) {
        return type instanceof TypeElement named
                && named.getNestingKind() == NestingKind.TOP_LEVEL
                && lookUp(named.getQualifiedName().toString()) == null;
    }

    TypeElement find(String qualifiedName) {
        TypeElement type = lookUp(qualifiedName);
        if (type == null) {
            throw new UnresolvedException("the type " + qualifiedName);
        }
        return type;
    }

    String packageOf(Element element) {
        return elements.getPackageOf(element).getQualifiedName().toString();
    }

    /** Whether a top-level class in the package can name the element. */
    boolean isAccessible(Element element, String fromPackage) {
        return outwards(element)
                .allMatch(e -> e.getModifiers().contains(Modifier.PUBLIC)
                        || (!e.getModifiers().contains(Modifier.PRIVATE)
                                && packageOf(e).equals(fromPackage)));
    }

    boolean isAccessible(TypeMirror type, String fromPackage) {
        return (type.getKind() != TypeKind.DECLARED || isAccessible(elementOf(type), fromPackage))
                && partsOf(type).stream().allMatch(part -> isAccessible(part, fromPackage));
    }

    TypeRef refTo(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED -> namedRefTo(type);
            case ARRAY -> new TypeRef.Array(refTo(partsOf(type).get(0)));
            case WILDCARD ->
                new TypeRef.Wildcard(
                        refTo(
                                partsOf(type).isEmpty()
                                        ? find("java.lang.Object").asType()
                                        : partsOf(type).get(0)),
                        ((WildcardType) type).getSuperBound() != null);
            default -> new TypeRef.Primitive(type.getKind().name().toLowerCase(Locale.ROOT));
        };
    }

    TypeRef.Named namedRefTo(TypeMirror type) {
        List<String> names = new ArrayList<>();
        outwards(elementOf(type)).forEach(e -> names.add(0, e.getSimpleName().toString()));
        return new TypeRef.Named(
                packageOf(elementOf(type)),
                List.copyOf(names),
                argumentsOf(type).stream().map(this::refTo).toList());
    }
}
