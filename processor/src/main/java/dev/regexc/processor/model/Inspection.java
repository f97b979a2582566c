package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** One reading of one annotated type: what every reader needs, and the problems found so far. */
public final class Inspection {
    private static final String GENERATED = "dev.regexc.spi.Generated";

    private final TypeElement type;
    private final ProcessingEnvironment environment;
    private final TypeSystem system;
    private final Options options;
    private final List<Problem> problems = new ArrayList<>();

    public Inspection(TypeElement type, ProcessingEnvironment environment, boolean lastRound, Options options) {
        this.type = type;
        this.environment = environment;
        this.system = new TypeSystem(
                environment.getElementUtils(),
                environment.getTypeUtils(),
                environment.getElementUtils().getModuleOf(type),
                lastRound);
        this.options = options;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Reports another type with the generated class's name, unless it is left over from an earlier build. */
    public void checkNameIsFree(Model model) {
        TypeElement existing = system.lookUp(model.qualifiedClassName());
        if (existing != null && !isLeftOver(existing)) {
            error(
                    type,
                    "cannot generate %s: a type of that name exists\nRename that type or %s.",
                    model.qualifiedClassName(),
                    type.getSimpleName());
        }
    }

    /** The classes of version 0.1 have no mark, but implement their interface. */
    private boolean isLeftOver(TypeElement existing) {
        return TypeSystem.annotation(existing, GENERATED).isPresent()
                || existing.getInterfaces().stream()
                        .anyMatch(parent -> type.getQualifiedName().contentEquals(TypeSystem.nameOf(parent)));
    }

    TypeElement type() {
        return type;
    }

    TypeRef.Named typeRef() {
        return system.namedRefTo(system.types().erasure(type.asType()));
    }

    /** Whether code in any package can name the type. */
    boolean isPublic() {
        return TypeSystem.outwards(type).allMatch(e -> e.getModifiers().contains(Modifier.PUBLIC));
    }

    /**
     * Reports a type that the generated class cannot name.
     *
     * @param what the kind of type, such as "@Regex interface"
     */
    void checkNameable(String what) {
        if (TypeSystem.outwards(type).anyMatch(system::isImplicitClass)) {
            error(
                    type,
                    "%s %s is in a compact source file, whose types no other file can name\n"
                            + "Move it to a file of its own, or put @Regex on a static final RegexMatcher field.",
                    what,
                    type.getSimpleName());
        } else if (!system.isAccessible(type, system.packageOf(type))) {
            error(
                    type,
                    "%s %s is private, or nested in a private type\n"
                            + "Remove private: the generated class stands beside it in the package.",
                    what,
                    type.getSimpleName());
        }
    }

    /**
     * Reports a type with too many patterns, before any of them is compiled.
     *
     * @param what such as "fields with @Regex"
     */
    boolean isWithinLimit(long count, String what) {
        if (count > Member.LIMIT) {
            String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            report(Problem.error(
                    type,
                    String.format(
                            Locale.ROOT,
                            "%1$s %2$s has %3$,d %4$s, and the limit is %5$,d\nSplit it into several %6$s.",
                            kind,
                            type.getSimpleName(),
                            count,
                            what,
                            Member.LIMIT,
                            kind + (kind.endsWith("s") ? "es" : "s"))));
        }
        return count <= Member.LIMIT;
    }

    Optional<SourceTrees> trees() {
        return SourceTrees.of(environment);
    }

    TypeSystem system() {
        return system;
    }

    Options options() {
        return options;
    }

    /** The compiled pattern of an element's {@code @Regex}. Empty, and reported, if it cannot be compiled. */
    Optional<Plan> planOf(Element annotated) {
        return planOf(annotated, options);
    }

    Optional<Plan> planOf(Element annotated, Options chosen) {
        return new PatternChecker(chosen, this::report).read(new RegexAnnotation(annotated, system.elements()));
    }

    void report(Problem problem) {
        problems.add(problem);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    void error(Element at, String format, Object... arguments) {
        report(Problem.error(at, format.formatted(arguments)));
    }
}
