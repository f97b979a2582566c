package dev.regexc.processor.model;

import dev.regexc.processor.model.RecordBinding.Conversion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds the way from a string to a type, using only what a class in the given package may call. */
record ConversionFinder(TypeSystem system, String fromPackage) {
    private static final List<String> FACTORIES = List.of("valueOf", "parse", "of", "fromString");

    /** Every enum has valueOf, so one that declares another factory means that one to be used. */
    private static final List<String> ENUM_FACTORIES = List.of("parse", "of", "fromString");

    /** The JDK's value types for which the general rule finds no way, or a wrong one. */
    private static final Map<String, Conversion> JDK_TYPES = Map.of(
            "java.lang.Character.UnicodeBlock", new RecordBinding.Factory("forName"),
            "java.net.InetAddress", new RecordBinding.Helper("toInetAddress"),
            "java.net.Inet4Address", new RecordBinding.Helper("toInet4Address"),
            "java.net.Inet6Address", new RecordBinding.Helper("toInet6Address"),
            "java.nio.charset.Charset", new RecordBinding.Factory("forName"),
            "java.time.format.DateTimeFormatter", new RecordBinding.Factory("ofPattern"),
            "java.util.Currency", new RecordBinding.Factory("getInstance"),
            "java.util.Locale", new RecordBinding.Helper("toLocale"),
            "java.util.TimeZone", new RecordBinding.Helper("toTimeZone"),
            "java.util.regex.Pattern", new RecordBinding.Factory("compile"));

    Optional<Conversion> find(TypeMirror type) {
        if (TypeSystem.isText(type)) {
            return Optional.of(new RecordBinding.Text());
        }
        Optional<Conversion> primitive = primitiveKind(type)
                .map(kind -> new RecordBinding.Primitive(kind.name().toLowerCase(Locale.ROOT)));
        if (primitive.isPresent() || type.getKind() != TypeKind.DECLARED || !system.isAccessible(type, fromPackage)) {
            return primitive;
        }
        if (TypeSystem.elementOf(type).getKind() == ElementKind.ENUM) {
            return factory(type, ENUM_FACTORIES).or(() -> Optional.of(new RecordBinding.EnumConstant()));
        }
        return Optional.ofNullable(JDK_TYPES.get(TypeSystem.nameOf(type)))
                .or(() -> factory(type, FACTORIES))
                .or(() -> constructor(TypeSystem.elementOf(type)));
    }

    private Optional<TypeKind> primitiveKind(TypeMirror type) {
        Types types = system.types();
        return Stream.of(TypeKind.values())
                .filter(TypeKind::isPrimitive)
                .filter(kind -> type.getKind() == kind
                        || types.boxedClass(types.getPrimitiveType(kind))
                                .getQualifiedName()
                                .contentEquals(TypeSystem.nameOf(type)))
                .findFirst();
    }

    private Optional<Conversion> factory(TypeMirror type, List<String> names) {
        List<ExecutableElement> methods =
                ElementFilter.methodsIn(system.elements().getAllMembers(TypeSystem.elementOf(type)));
        return names.stream()
                .filter(name -> methods.stream()
                        .anyMatch(method -> method.getSimpleName().contentEquals(name)
                                && method.getModifiers().contains(Modifier.STATIC)
                                && takesText(method)
                                && returns(method, type)))
                .findFirst()
                .map(RecordBinding.Factory::new);
    }

    private boolean returns(ExecutableElement method, TypeMirror type) {
        Types types = system.types();
        TypeSystem.requireResolved(method.getReturnType());
        // The compiler infers the type arguments of a generic factory.
        return types.isSubtype(
                method.getReturnType(), method.getTypeParameters().isEmpty() ? type : types.erasure(type));
    }

    private Optional<Conversion> constructor(TypeElement type) {
        boolean inner = type.getNestingKind() == NestingKind.MEMBER
                && type.getKind() == ElementKind.CLASS
                && !type.getModifiers().contains(Modifier.STATIC);
        boolean usable = !inner
                && !type.getModifiers().contains(Modifier.ABSTRACT)
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(this::takesText);
        return usable ? Optional.of(new RecordBinding.Constructor()) : Optional.empty();
    }

    /** Whether generated code can call it with one String, as it can {@code Path.of(String, String...)}. */
    private boolean takesText(ExecutableElement callable) {
        List<? extends VariableElement> parameters = callable.getParameters();
        return parameters.size() == (callable.isVarArgs() ? 2 : 1)
                && TypeSystem.isText(parameters.get(0).asType())
                && system.isAccessible(callable, fromPackage)
                && callable.getThrownTypes().stream()
                        .noneMatch(thrown -> TypeSystem.nameOf(thrown).equals("java.lang.Throwable"));
    }
}
