package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks one type that has {@code @Regex} on itself or on its methods, and builds its model. */
public final class InterfaceReader {
    /** The superclass of a generated class that has one pattern. */
    private static final String BASE_CLASS = "dev.regexc.spi.CompiledPattern";

    private final Inspection inspection;
    private final TypeElement type;
    private final TypeSystem system;
    private final MethodReader methods;
    private final LaterApi laterApi;

    private InterfaceReader(Inspection inspection) {
        this.inspection = inspection;
        this.type = inspection.type();
        this.system = inspection.system();
        this.methods = new MethodReader(system, system.packageOf(type), inspection::report);
        this.laterApi = new LaterApi(system, methods.api());
    }

    public static Optional<MatcherModel> read(Inspection inspection) {
        InterfaceReader reader = new InterfaceReader(inspection);
        return reader.isImplementable() ? Optional.of(reader.model()) : Optional.empty();
    }

    private boolean isImplementable() {
        if (type.getKind() != ElementKind.INTERFACE) {
            boolean onType = RegexAnnotation.isOn(type) && type.getKind() != ElementKind.RECORD;
            inspection.error(
                    onType ? type : annotatedMethods().get(0),
                    "@Regex cannot stand on %s%s\n"
                            + "Put it on an interface or its methods, a record, an enum constant, or a static final RegexMatcher field.",
                    onType ? "" : "a method of ",
                    type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + type.getSimpleName());
            return false;
        }
        inspection.checkNameable("@Regex interface");
        if (type.getModifiers().contains(Modifier.SEALED)) {
            inspection.error(
                    type,
                    "@Regex interface %s is sealed\n"
                            + "Remove sealed, so that the generated class may implement it, or use @RegexCases.",
                    type.getSimpleName());
        }
        if (!type.getTypeParameters().isEmpty()) {
            inspection.error(
                    type,
                    "@Regex interface %s has type parameters\n"
                            + "Put @Regex on an interface that extends it with actual types.",
                    type.getSimpleName());
        }
        return inspection.isWithinLimit(patternCount(), "patterns on its methods") && !inspection.failed();
    }

    /** Methods with equal patterns share one matcher. */
    private long patternCount() {
        return ElementFilter.methodsIn(system.elements().getAllMembers(type)).stream()
                .filter(RegexAnnotation::isOn)
                .map(method -> new RegexAnnotation(method, system.elements())
                        .get("value", String.class)
                        .constant())
                .distinct()
                .count();
    }

    private MatcherModel model() {
        List<Signature> members = Signature.membersOf(type, system.types());
        for (Signature member : members) {
            if (member.isAbstract()) {
                TypeSystem.requireResolved(member.returnType());
                member.parameters().forEach(TypeSystem::requireResolved);
            }
        }
        for (ExecutableElement method : annotatedMethods()) {
            if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
                inspection.error(
                        method,
                        "@Regex method %s has a body\nMake it abstract, or remove @Regex.",
                        method.getSimpleName());
            }
        }
        if (!RegexAnnotation.isOn(type)) {
            return model(Optional.empty(), methodsWithOwnPatterns(members));
        }
        Optional<Plan> plan = inspection.planOf(type);
        List<Signature> own = members.stream()
                .filter(method -> !MethodReader.isApi(method))
                .filter(this::hasNoSecondPattern)
                .toList();
        return canBeMatcher(own)
                ? model(plan, methodsOfMatcher(own, plan))
                : model(Optional.empty(), methodsInPlaceOfMatcher(own, plan));
    }

    private MatcherModel model(Optional<Plan> plan, List<DeclaredMethod> declared) {
        return new MatcherModel(
                inspection.typeRef(), true, inspection.isPublic(), plan.orElse(null), declared, memberNames());
    }

    private boolean hasNoSecondPattern(Signature method) {
        boolean hasSecond = method.isAbstract() && RegexAnnotation.isOn(method.element());
        if (hasSecond) {
            inspection.error(
                    method.element(),
                    "@Regex is on both %s and its method %s\n"
                            + "Put it on the interface for one pattern, or on each method for many.",
                    type.getSimpleName(),
                    method.name());
        }
        return !hasSecond;
    }

    /** Whether the generated class can implement RegexMatcher. It has no choice if the interface extends that. */
    private boolean canBeMatcher(List<Signature> own) {
        List<Signature> conflicting = own.stream()
                .filter(method -> !method.isAbstract() && laterApi.conflictsWith(method))
                .toList();
        for (Signature method : conflicting) {
            inspection.report(
                    extendsMatcher()
                            ? Problem.warning(
                                    method.element(),
                                    "RegexMatcher.%s takes some calls that fit %s\nRename your method."
                                            .formatted(method.name(), method))
                            : Problem.note(
                                    method.element(), """
                                    %s conflicts with RegexMatcher.%s, so the class generated for %s is no RegexMatcher
                                    It has that interface's other methods. To have the type too, rename your method.""".formatted(method, method.name(), type.getSimpleName())));
        }
        return conflicting.isEmpty() || extendsMatcher();
    }

    private List<DeclaredMethod> methodsOfMatcher(List<Signature> own, Optional<Plan> plan) {
        List<Signature> inherited = Signature.membersOf(system.find(BASE_CLASS), system.types());
        List<DeclaredMethod> declared = new ArrayList<>();
        for (Signature method : own) {
            if (!collides(method, inherited)) {
                if (method.isAbstract()) {
                    methods.read(method, plan).ifPresent(declared::add);
                }
            } else if (!method.isAbstract() && laterApi.isOverriddenBy(method)) {
                plan.ifPresent(known -> declared.add(methods.declared(method, new DeclaredMethod.OwnDefault(), known)));
            } else if (!(method.isAbstract() && (methods.repeatsApi(method) || isObjectMethod(method)))) {
                inspection.error(
                        method.element(),
                        "%s clashes with a method that every generated matcher has\n"
                                + "Rename it, or declare it abstract exactly as RegexMatcher does.",
                        method);
            }
        }
        return declared;
    }

    /** The declared methods, and those of RegexMatcher but for the later ones whose names the interface uses. */
    private List<DeclaredMethod> methodsInPlaceOfMatcher(List<Signature> own, Optional<Plan> plan) {
        List<DeclaredMethod> declared = new ArrayList<>();
        for (Signature method : own) {
            if (method.isAbstract() && !isObjectMethod(method)) {
                methods.read(method, plan).ifPresent(declared::add);
            }
        }
        for (Signature method : methods.api()) {
            if (!collides(method, own) && (method.isAbstract() || !memberNames().contains(method.name()))) {
                plan.ifPresent(known -> declared.add(methods.declared(method, new DeclaredMethod.Borrowed(), known)));
            }
        }
        plan.ifPresent(known -> declared.add(new DeclaredMethod(
                "toString",
                TypeRef.of(String.class),
                List.of(),
                List.of(),
                new DeclaredMethod.Delegate("pattern"),
                known)));
        return declared;
    }

    private boolean extendsMatcher() {
        return system.types()
                .isSubtype(
                        type.asType(), system.find(MethodReader.REGEX_MATCHER).asType());
    }

    private List<DeclaredMethod> methodsWithOwnPatterns(List<Signature> members) {
        if (extendsMatcher()) {
            inspection.error(
                    type,
                    "%s extends RegexMatcher, which stands for one pattern, but has @Regex on methods\n"
                            + "Put @Regex on the interface, or declare a method RegexMatcher name() for each pattern.",
                    type.getSimpleName());
            return List.of();
        }
        List<DeclaredMethod> declared = new ArrayList<>();
        for (Signature method : members) {
            if (method.isAbstract() && RegexAnnotation.isOn(method.element())) {
                methods.read(method, inspection.planOf(method.element())).ifPresent(declared::add);
            } else if (method.isAbstract() && !isObjectMethod(method)) {
                inspection.error(
                        method.element(),
                        "%s has no pattern\nGive it a @Regex like the other methods of %s, or a body.",
                        method,
                        type.getSimpleName());
            }
        }
        return declared;
    }

    private boolean isObjectMethod(Signature method) {
        return Signature.membersOf(system.find("java.lang.Object"), system.types()).stream()
                .anyMatch(original -> original.element().getModifiers().contains(Modifier.PUBLIC)
                        && method.collidesWith(original, system.types()));
    }

    private boolean collides(Signature method, List<Signature> others) {
        return others.stream().anyMatch(other -> method.collidesWith(other, system.types()));
    }

    private List<ExecutableElement> annotatedMethods() {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(RegexAnnotation::isOn)
                .toList();
    }

    private Set<String> memberNames() {
        return system.elements().getAllMembers(type).stream()
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
