package dev.regexc.processor.model;

import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks one type that has {@code @Regex} on itself or on its methods, and builds its model. */
public final class InterfaceReader {
    /** The superclass of a generated class that has one pattern. */
    private static final String BASE_CLASS = "dev.regexc.spi.CompiledMatcher";

    /** What was found. The model is empty if any of the problems is an error. */
    public record Result(Optional<MatcherModel> model, List<Problem> problems) {}

    private final TypeElement type;
    private final TypeSystem system;
    private final List<Problem> problems = new ArrayList<>();
    private final PatternReader patterns;
    private final MethodReader methods;

    private InterfaceReader(TypeElement type, ProcessingEnvironment environment, boolean lastRound, Options options) {
        this.type = type;
        this.system = new TypeSystem(environment.getElementUtils(), environment.getTypeUtils(), lastRound);
        this.patterns = new PatternReader(options, problems::add);
        this.methods = new MethodReader(system, system.packageOf(type), problems::add);
    }

    /** Reads a type, or throws {@link UnresolvedException} if it should be read again in a later round. */
    public static Result read(TypeElement type, ProcessingEnvironment environment, boolean lastRound, Options options) {
        InterfaceReader reader = new InterfaceReader(type, environment, lastRound, options);
        Optional<MatcherModel> model = reader.isImplementable() ? Optional.of(reader.model()) : Optional.empty();
        boolean failed = reader.problems.stream().anyMatch(Problem::isError);
        return new Result(failed ? Optional.empty() : model, List.copyOf(reader.problems));
    }

    private boolean isImplementable() {
        if (type.getKind() != ElementKind.INTERFACE) {
            // A record's accessor gets its component's annotation, but has no place in the source.
            Element annotated = RegexAnnotation.isOn(type) || type.getKind() == ElementKind.RECORD
                    ? type
                    : annotatedMethods().get(0);
            error(
                    annotated,
                    "@Regex belongs on an interface or its methods, and %s is not an interface\n"
                            + "Declare an interface for the pattern; it may be nested and empty.",
                    type.getSimpleName());
            return false;
        }
        if (!system.isAccessible(type, system.packageOf(type))) {
            error(
                    type,
                    "@Regex interface %s is private, or nested in a private type\n"
                            + "Remove private: the generated class stands beside it in the package.",
                    type.getSimpleName());
        }
        if (type.getModifiers().contains(Modifier.SEALED)) {
            error(
                    type,
                    "@Regex interface %s is sealed\nRemove sealed, so that the generated class may implement it.",
                    type.getSimpleName());
        }
        if (!type.getTypeParameters().isEmpty()) {
            error(
                    type,
                    "@Regex interface %s has type parameters\n"
                            + "Put @Regex on an interface that extends it with actual types.",
                    type.getSimpleName());
        }
        return problems.isEmpty();
    }

    private MatcherModel model() {
        TypeRef.Named name = system.namedRefTo(type.asType());
        List<Signature> members = Signature.membersOf(type, system.types());
        for (Signature member : members) {
            if (member.isAbstract()) {
                TypeSystem.requireResolved(member.returnType());
                member.parameters().forEach(TypeSystem::requireResolved);
            }
        }
        checkNameIsFree(name);
        for (ExecutableElement method : annotatedMethods()) {
            if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
                error(
                        method,
                        "@Regex method %s has a body\nMake it abstract, or remove @Regex.",
                        method.getSimpleName());
            }
        }
        boolean hasOnePattern = RegexAnnotation.isOn(type);
        Optional<Plan> plan = hasOnePattern ? planOf(type) : Optional.empty();
        return new MatcherModel(
                name,
                TypeSystem.outwards(type).allMatch(e -> e.getModifiers().contains(Modifier.PUBLIC)),
                plan.orElse(null),
                hasOnePattern ? methodsOfOnePattern(members, plan) : methodsWithOwnPatterns(members),
                memberNames());
    }

    private List<DeclaredMethod> methodsOfOnePattern(List<Signature> members, Optional<Plan> plan) {
        List<Signature> inherited = Signature.membersOf(system.find(BASE_CLASS), system.types());
        List<DeclaredMethod> declared = new ArrayList<>();
        for (Signature method : members) {
            if (method.isAbstract() && RegexAnnotation.isOn(method.element())) {
                error(
                        method.element(),
                        "@Regex is on both %s and its method %s\n"
                                + "Put it on the interface for one pattern, or on each method for many.",
                        type.getSimpleName(),
                        method.name());
            } else if (!collides(method, inherited)) {
                if (method.isAbstract()) {
                    methods.read(method, plan).ifPresent(declared::add);
                }
            } else if (!(method.isAbstract() && (methods.repeatsApi(method) || isObjectMethod(method)))) {
                error(
                        method.element(),
                        "%s clashes with a method that every generated matcher has\n"
                                + "Rename it, or declare it abstract exactly as RegexMatcher does.",
                        method);
            }
        }
        return declared;
    }

    private List<DeclaredMethod> methodsWithOwnPatterns(List<Signature> members) {
        if (system.types()
                .isSubtype(
                        type.asType(), system.find(MethodReader.REGEX_MATCHER).asType())) {
            error(
                    type,
                    "%s extends RegexMatcher, which stands for one pattern, but has @Regex on methods\n"
                            + "Put @Regex on the interface, or declare a method RegexMatcher name() for each pattern.",
                    type.getSimpleName());
            return List.of();
        }
        List<DeclaredMethod> declared = new ArrayList<>();
        for (Signature method : members) {
            if (method.isAbstract() && RegexAnnotation.isOn(method.element())) {
                methods.read(method, planOf(method.element())).ifPresent(declared::add);
            } else if (method.isAbstract() && !isObjectMethod(method)) {
                error(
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

    /** A class with our name that implements this interface is left over from an earlier build, and is replaced. */
    private void checkNameIsFree(TypeRef.Named name) {
        String className = MatcherModel.qualifiedClassNameFor(name);
        TypeElement existing = system.elements().getTypeElement(className);
        if (existing != null
                && existing.getInterfaces().stream()
                        .noneMatch(parent -> type.getQualifiedName().contentEquals(TypeSystem.nameOf(parent)))) {
            error(
                    type,
                    "cannot generate %s: a type of that name exists\nRename that type or this interface.",
                    className);
        }
    }

    private Optional<Plan> planOf(Element annotated) {
        return patterns.read(new RegexAnnotation(annotated, system.elements()));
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

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void error(Element at, String format, Object... arguments) {
        problems.add(Problem.error(at, format.formatted(arguments)));
    }
}
