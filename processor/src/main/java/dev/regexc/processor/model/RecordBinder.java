package dev.regexc.processor.model;

import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.processor.model.RecordBinding.Component;
import dev.regexc.processor.model.RecordBinding.Conversion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Binds the components of a record to the groups of one pattern, by name or else in order. */
final class RecordBinder {
    private static final Map<String, TypeKind> PRIMITIVE_OPTIONALS = Map.of(
            "java.util.OptionalInt", TypeKind.INT,
            "java.util.OptionalLong", TypeKind.LONG,
            "java.util.OptionalDouble", TypeKind.DOUBLE);

    private final TypeSystem system;
    private final ConversionFinder conversions;
    private final Map<String, Integer> groups;
    private final int groupCount;
    private final BitSet certainGroups;
    private final Consumer<Problem> problems;

    RecordBinder(TypeSystem system, String fromPackage, ParsedPattern pattern, Consumer<Problem> problems) {
        this.system = system;
        this.conversions = new ConversionFinder(system, fromPackage);
        this.groups = pattern.namedGroups();
        this.groupCount = pattern.groupCount();
        this.certainGroups = CertainGroups.of(pattern.root());
        this.problems = problems;
    }

    /** A component that cannot be bound is reported and left out. */
    RecordBinding read(DeclaredType type) {
        TypeElement record = TypeSystem.elementOf(type);
        List<? extends RecordComponentElement> declared = record.getRecordComponents();
        boolean positional = groups.isEmpty() && groupCount == declared.size();
        List<Component> components = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            RecordComponentElement component = declared.get(i);
            TypeMirror componentType = record.getTypeParameters().isEmpty()
                    ? component.asType()
                    : system.types().asMemberOf(type, fieldOf(component));
            TypeSystem.requireResolved(componentType);
            Integer group = positional ? Integer.valueOf(i + 1) : groups.get(groupName(component));
            bind(component, componentType, group).ifPresent(components::add);
        }
        return new RecordBinding(system.namedRefTo(type), List.copyOf(components));
    }

    /** A group's name has no underscore, so class_ can stand for the group "class". */
    private static String groupName(RecordComponentElement component) {
        return component.getSimpleName().toString().replaceFirst("_$", "");
    }

    private Optional<Component> bind(RecordComponentElement component, TypeMirror type, @Nullable Integer group) {
        String groupName = groupName(component);
        Optional<TypeMirror> content = contentOf(type);
        TypeMirror valueType = content.orElse(type);
        Optional<String> hidden = system.hiddenByModule(valueType);
        if (hidden.isPresent()) {
            report(component, "cannot be converted: " + hidden.get());
            return Optional.empty();
        }
        Optional<Conversion> conversion = conversions.find(valueType);
        if (conversion.isEmpty() && !system.isFinal()) {
            // Lombok adds constructors and factories to types that exist already.
            throw new UnresolvedException("the conversion to " + valueType);
        }

        boolean nullable = content.isEmpty() && !type.getKind().isPrimitive() && isNullable(component);
        if (group == null) {
            report(component, "has no group of that name\n" + suggestGroup(groupName, component));
        } else if (content.isEmpty() && !nullable && !certainGroups.get(group)) {
            report(component, """
                    must be Optional: group %1$s may be unset in a successful match
                    Declare it as Optional<%2$s> or @Nullable %2$s, or make the group take part in every match.""".formatted(groups.isEmpty() ? group : groupName, TypeSystem.describe(boxed(type))));
        }
        if (conversion.isEmpty()) {
            report(component, """
                    has type %s, which cannot be converted from text
                    Use String, a primitive or its box, an enum, or a type with a static valueOf, parse, of or \
                    fromString, or a constructor, that takes a String and is accessible from the annotated type's package.""".formatted(TypeSystem.describe(valueType)));
        }
        if (group == null || conversion.isEmpty()) {
            return Optional.empty();
        }
        TypeRef.Named optional = content.isPresent() ? system.namedRefTo(type) : null;
        return Optional.of(
                new Component(groupName, group, system.refTo(valueType), optional, nullable, conversion.get()));
    }

    /** An annotation's targets decide which of the things that a component declares it ends up on. */
    private static boolean isNullable(RecordComponentElement component) {
        Element field = fieldOf(component);
        Stream<? extends Element> parameters =
                ElementFilter.constructorsIn(TypeSystem.ownerOf(component).getEnclosedElements()).stream()
                        .filter(constructor -> isCanonical(constructor, TypeSystem.ownerOf(component)))
                        .flatMap(constructor -> constructor.getParameters().stream())
                        .filter(parameter -> parameter.getSimpleName().contentEquals(component.getSimpleName()));
        return Stream.<AnnotatedConstruct>concat(
                        Stream.of(component, component.asType(), field, field.asType(), component.getAccessor()),
                        parameters)
                .filter(Objects::nonNull)
                .flatMap(place -> place.getAnnotationMirrors().stream())
                .anyMatch(annotation -> annotation
                        .getAnnotationType()
                        .asElement()
                        .getSimpleName()
                        .contentEquals("Nullable"));
    }

    private static boolean isCanonical(ExecutableElement constructor, TypeElement record) {
        return names(constructor.getParameters()).equals(names(record.getRecordComponents()));
    }

    private static List<String> names(List<? extends Element> elements) {
        return elements.stream()
                .map(element -> element.getSimpleName().toString())
                .toList();
    }

    /** What an Optional holds. Empty for any other type. */
    private Optional<TypeMirror> contentOf(TypeMirror type) {
        String name = TypeSystem.nameOf(type);
        if (name.equals(TypeSystem.OPTIONAL) && !TypeSystem.argumentsOf(type).isEmpty()) {
            return Optional.of(TypeSystem.argumentsOf(type).get(0));
        }
        return Optional.ofNullable(PRIMITIVE_OPTIONALS.get(name)).map(system.types()::getPrimitiveType);
    }

    private TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? system.types().boxedClass((PrimitiveType) type).asType()
                : type;
    }

    private String suggestGroup(String name, RecordComponentElement component) {
        Set<String> names = groups.keySet();
        return Spelling.nearest(name, names)
                .map(nearest -> "Did you mean %s? The pattern's named groups are: %s."
                        .formatted(nearest, String.join(", ", names)))
                .orElse("""
 The pattern has no named groups. Write one as (?<%s>...), or have as many groups as components: there are %d and %d.""".formatted(
                        name,
                        groupCount,
                        TypeSystem.ownerOf(component).getRecordComponents().size()));
    }

    private void report(RecordComponentElement component, String predicate) {
        String subject = "component %s of %s "
                .formatted(
                        component.getSimpleName(), TypeSystem.ownerOf(component).getSimpleName());
        problems.accept(Problem.error(fieldOf(component), subject + predicate));
    }

    /** javac 17 knows where a component's field stands in the source, but not the component itself. */
    private static Element fieldOf(RecordComponentElement component) {
        return ElementFilter.fieldsIn(TypeSystem.ownerOf(component).getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
                .<Element>map(field -> field)
                .findFirst()
                .orElse(component);
    }
}
