package dev.regexc.processor.model;

import dev.regexc.compiler.plan.BacktrackingPlan;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.processor.model.DeclaredMethod.Meaning;
import dev.regexc.processor.model.DeclaredMethod.Yield;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Gives an abstract method its meaning, from its name and its types. */
final class MethodReader {
    static final String REGEX_MATCHER = "dev.regexc.RegexMatcher";

    private static final String FORMS = """
            Make it a default method, or give it one of these forms. Each takes one CharSequence or String, and R is a \
            record whose components are groups.
              boolean matches..., is..., test            the whole text matches
              boolean contains...                        the pattern occurs somewhere
              Optional<R> parse..., R parse...           the whole text as a record
              Optional<R> extract...                     the first occurrence
              List<R> extract..., Stream<R> extract...   every occurrence; for a Stream, the text may be a Reader
            It may also repeat a method of RegexMatcher or, with a @Regex of its own, be RegexMatcher name().""";

    /** @param container the type around the record, or "" for none */
    private record TypedForm(String firstWord, String container, Yield form) {}

    private static final List<TypedForm> TYPED_FORMS = List.of(
            new TypedForm("parse", "", Yield.WHOLE_OR_THROW),
            new TypedForm("parse", TypeSystem.OPTIONAL, Yield.WHOLE_OR_EMPTY),
            new TypedForm("extract", TypeSystem.OPTIONAL, Yield.FIRST_OR_EMPTY),
            new TypedForm("extract", "java.util.List", Yield.ALL_AS_LIST),
            new TypedForm("extract", "java.util.stream.Stream", Yield.ALL_AS_STREAM),
            new TypedForm("extract", "java.util.stream.Stream", Yield.ALL_FROM_READER));

    private final TypeSystem system;
    private final String fromPackage;
    private final Consumer<Problem> problems;
    private final List<Signature> api;

    MethodReader(TypeSystem system, String fromPackage, Consumer<Problem> problems) {
        this.system = system;
        this.fromPackage = fromPackage;
        this.problems = problems;
        this.api = Signature.membersOf(system.find(REGEX_MATCHER), system.types());
    }

    /** Without a plan, because the pattern is bad, the method's form is still checked. */
    Optional<DeclaredMethod> read(Signature method, Optional<Plan> plan) {
        Optional<Meaning> untyped = untypedMeaning(method);
        Optional<TypedForm> typed = typedForm(method);
        if (!method.element().getTypeParameters().isEmpty() || (untyped.isEmpty() && typed.isEmpty())) {
            problems.accept(
                    Problem.error(method.element(), method + " has no form that regexc can implement\n" + FORMS));
            return Optional.empty();
        }
        Stream.concat(Stream.of(method.returnType()), method.parameters().stream())
                .flatMap(type -> system.hiddenByModule(type).stream())
                .findFirst()
                .ifPresent(why ->
                        problems.accept(Problem.error(method.element(), "cannot implement " + method + ": " + why)));
        if (takesReader(method)
                && plan.filter(BacktrackingPlan.class::isInstance).isPresent()) {
            problems.accept(Problem.error(method.element(), """
                    %s takes a Reader, but its pattern needs allowBacktracking
                    java.util.regex needs the whole text. Take a CharSequence, or change the pattern.""".formatted(method)));
        }
        return plan.map(known ->
                declared(method, untyped.orElseGet(() -> bind(method, typed.orElseThrow(), known)), known));
    }

    DeclaredMethod declared(Signature method, Meaning meaning, Plan plan) {
        // Of what the method may throw, its body throws only what the API does.
        List<? extends TypeMirror> thrown = meaning instanceof DeclaredMethod.OwnDefault
                ? method.thrown()
                : repeated(method).map(Signature::thrown).orElse(List.of());
        return new DeclaredMethod(
                method.name(),
                system.refTo(method.returnType()),
                method.parameters().stream().map(system::refTo).toList(),
                thrown.stream().map(system::refTo).toList(),
                meaning,
                plan);
    }

    /** Whether RegexMatcher itself declares the method. */
    static boolean isApi(Signature method) {
        return TypeSystem.ownerOf(method.element()).getQualifiedName().contentEquals(REGEX_MATCHER);
    }

    List<Signature> api() {
        return api;
    }

    /** Whether the method has the name and types of one in RegexMatcher. It may narrow the text to a String. */
    boolean repeatsApi(Signature method) {
        return repeated(method).isPresent();
    }

    private Optional<Signature> repeated(Signature method) {
        return api.stream()
                .filter(original -> original.name().equals(method.name())
                        && original.throwsNoMoreThan(method, system)
                        && system.types().isSameType(original.returnType(), method.returnType())
                        && original.parameters().size() == method.parameters().size()
                        && IntStream.range(0, method.parameters().size())
                                .allMatch(i -> accepts(
                                        original.parameters().get(i),
                                        method.parameters().get(i))))
                .findFirst();
    }

    private boolean accepts(TypeMirror original, TypeMirror declared) {
        return TypeSystem.nameOf(original).equals(TypeSystem.CHAR_SEQUENCE)
                ? TypeSystem.isText(declared)
                : system.types().isSameType(original, declared);
    }

    private Optional<Meaning> untypedMeaning(Signature method) {
        if (repeatsApi(method)) {
            return Optional.of(new DeclaredMethod.Delegate(method.name()));
        }
        if (method.parameters().isEmpty()
                && TypeSystem.nameOf(method.returnType()).equals(REGEX_MATCHER)
                && RegexAnnotation.isOn(method.element())) {
            return Optional.of(new DeclaredMethod.Accessor());
        }
        if (takesText(method) && method.returnType().getKind() == TypeKind.BOOLEAN) {
            if (startsWith(method, "matches")
                    || startsWith(method, "is")
                    || method.name().equals("test")) {
                return Optional.of(new DeclaredMethod.Delegate("matches"));
            }
            if (startsWith(method, "contains")) {
                return Optional.of(new DeclaredMethod.Delegate("find"));
            }
        }
        return Optional.empty();
    }

    private static Optional<TypedForm> typedForm(Signature method) {
        return TYPED_FORMS.stream()
                .filter(form -> (form.form() == Yield.ALL_FROM_READER ? takesReader(method) : takesText(method))
                        && method.parameters().size() == 1
                        && startsWith(method, form.firstWord())
                        && recordIn(method.returnType(), form).isPresent())
                .findFirst();
    }

    private static Optional<DeclaredType> recordIn(TypeMirror returned, TypedForm form) {
        TypeMirror candidate = returned;
        if (!form.container().isEmpty()) {
            if (!TypeSystem.nameOf(returned).equals(form.container())
                    || TypeSystem.argumentsOf(returned).isEmpty()) {
                return Optional.empty();
            }
            candidate = TypeSystem.argumentsOf(returned).get(0);
        }
        return candidate.getKind() == TypeKind.DECLARED
                        && TypeSystem.elementOf(candidate).getKind() == ElementKind.RECORD
                ? Optional.of((DeclaredType) candidate)
                : Optional.empty();
    }

    private Meaning bind(Signature method, TypedForm form, Plan plan) {
        DeclaredType record = recordIn(method.returnType(), form).orElseThrow();
        if (!system.isAccessible(record, fromPackage)) {
            problems.accept(Problem.error(method.element(), """
                    record %s is not accessible to the generated class
                    Make it public, or package-private in the interface's package.""".formatted(TypeSystem.describe(record))));
        }
        return new DeclaredMethod.Typed(
                form.form(), new RecordBinder(system, fromPackage, plan.pattern(), problems).read(record));
    }

    private static boolean takesText(Signature method) {
        return method.parameters().size() == 1
                && TypeSystem.isText(method.parameters().get(0));
    }

    private static boolean takesReader(Signature method) {
        return !method.parameters().isEmpty()
                && TypeSystem.nameOf(method.parameters().get(0)).equals("java.io.Reader");
    }

    /** The first word of {@code isValid} is "is"; that of {@code issue} is not. */
    private static boolean startsWith(Signature method, String word) {
        String name = method.name();
        return name.startsWith(word)
                && (name.length() == word.length() || !Character.isLowerCase(name.codePointAt(word.length())));
    }
}
