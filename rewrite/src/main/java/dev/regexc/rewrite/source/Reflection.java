package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.MethodMatcher;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Finds the members that are reached by reflection, where no compiler would notice that their types have changed. */
final class Reflection extends CodeVisitor {
    /** The methods that take the name of a member, in the JDK and in libraries for tests. */
    private static final Pattern TAKES_NAME = Pattern.compile(
            "Field|Method|InternalState|VarHandle|[GS]etter|^find(Static|Virtual|Special)$|^extracting$");

    /** Annotations such as JUnit's {@code MethodSource} and {@code EnabledIf}. */
    private static final Pattern NAMES_MEMBER = Pattern.compile("(Method|Field)Source|.*abledIf|Parameters");

    private static final Pattern REFLECTS = Pattern.compile("[rR]eflect|getDeclared|Class<|\\.invoke");
    private static final MethodMatcher LOOKUP = new MethodMatcher("java.lang.Class get*(..)");
    private static final Pattern KIND = Pattern.compile("get(?:Declared)?(Field|Method|Constructor)s?");

    /** The libraries that read or write an object through its fields, accessors and constructors. */
    private static final List<String> DATA_BINDERS = List.of(
            "com.alibaba.fastjson",
            "com.beust.jcommander.",
            "com.esotericsoftware.",
            "com.fasterxml.jackson.",
            "com.google.gson.",
            "com.squareup.moshi.",
            "com.thoughtworks.xstream.",
            "jakarta.json.bind.",
            "jakarta.persistence.",
            "jakarta.xml.bind.",
            "java.beans.",
            "javax.json.bind.",
            "javax.persistence.",
            "javax.xml.bind.",
            "org.apache.commons.beanutils",
            "org.apache.commons.digester",
            "org.hibernate.",
            "org.kohsuke.",
            "org.snakeyaml.",
            "org.springframework.beans.Bean",
            "org.springframework.boot.context.properties.",
            "org.springframework.data.",
            "org.yaml.",
            "picocli.",
            "tools.jackson.");

    private final CodeBase codeBase;
    private final ConstantFolder folder;
    private final Set<String> names = new HashSet<>();
    private final Map<UUID, Boolean> reflective = new HashMap<>();

    /** Entries such as {@code p.Outer$Inner#Field}, for a class whose members of one kind are listed or looked up. */
    private final Set<String> listed = new HashSet<>();

    /** For each class whose objects a data binder handles, the binder's class or annotation. */
    private final Map<String, String> bound = new HashMap<>();

    private Reflection(CodeBase codeBase) {
        this.codeBase = codeBase;
        this.folder = new ConstantFolder(codeBase);
    }

    static Reflection in(List<J.CompilationUnit> units, CodeBase codeBase) {
        Reflection reflection = new Reflection(codeBase);
        units.forEach(unit -> reflection.visit(unit, 0));
        return reflection;
    }

    /** @param kind {@code Field}, {@code Method} or {@code Constructor} */
    boolean looksUp(String owner, String kind, String name) {
        return names.contains(name) || listed.contains(owner + "#" + kind);
    }

    /** The data binder that handles the objects of a class. */
    Optional<String> binder(String owner) {
        return codeBase.methods().subtypes(owner).stream()
                .map(type -> bound.get(nameOf(type)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    void inspect(J tree) {
        if (tree instanceof J.Annotation annotation) {
            annotation(annotation);
        } else if (tree instanceof J.MethodInvocation call) {
            call(call);
        } else if (tree instanceof J.NewClass creation
                && creation.getClazz() != null
                && isBinder(creation.getClazz().getType())) {
            // This covers tokens such as new TypeReference<List<Rule>>() {}.
            String binder = simpleName(creation.getClazz().getType());
            bind(creation.getClazz().getType(), binder);
            creation.getArguments().forEach(argument -> bind(argument.getType(), binder));
        }
    }

    private void annotation(J.Annotation annotation) {
        J.ClassDeclaration owner = getCursor().firstEnclosing(J.ClassDeclaration.class);
        if (owner != null && isBinder(annotation.getType())) {
            bind(owner.getType(), "@" + annotation.getSimpleName());
        }
        if (NAMES_MEMBER.matcher(annotation.getSimpleName()).matches()) {
            // Without a value, such an annotation means the member that has the name of its own method.
            if (Cursors.parent(getCursor()) instanceof J.MethodDeclaration method) {
                names.add(method.getSimpleName());
            }
            Cursors.parts(getCursor()).forEach(this::addName);
        }
    }

    private void call(J.MethodInvocation call) {
        boolean hasName = false;
        if (TAKES_NAME.matcher(call.getSimpleName()).find() && mayReflect(call.getMethodType())) {
            for (Expression argument : call.getArguments()) {
                hasName |= addName(new Cursor(getCursor(), argument));
            }
        }
        Matcher kind = KIND.matcher(call.getSimpleName());
        boolean findsDefaultConstructor = call.getSimpleName().endsWith("Constructor")
                && call.getArguments().get(0) instanceof J.Empty;
        if (!hasName
                && !findsDefaultConstructor
                && call.getSelect() != null
                && kind.matches()
                && LOOKUP.matches(call)) {
            classesIn(call.getSelect().getType()).forEach(type -> listed.add(nameOf(type) + "#" + kind.group(1)));
        }
        JavaType.Method method = call.getMethodType();
        if (method != null
                && (isBinder(method.getDeclaringType()) || method.getName().startsWith("reflection"))) {
            call.getArguments().forEach(argument -> bind(argument.getType(), simpleName(method.getDeclaringType())));
        }
    }

    /** A method of the project, such as {@code parseField}, counts only if its file has to do with reflection. */
    private boolean mayReflect(JavaType.@Nullable Method method) {
        List<Cursor> declarations =
                method == null ? List.of() : codeBase.methods().declarations(method);
        return declarations.isEmpty()
                || declarations.stream()
                        .map(Cursors::unit)
                        .anyMatch(unit -> reflective.computeIfAbsent(
                                unit.getId(),
                                id -> REFLECTS.matcher(unit.printAll()).find()));
    }

    /** A name may also be written as in {@code p.Tests#name(String)}. */
    private boolean addName(Cursor at) {
        Optional<String> name = at.getValue() instanceof Expression
                ? folder.fold(at)
                        .map(ConstantFolder.Folded::value)
                        .filter(String.class::isInstance)
                        .map(Object::toString)
                : Optional.empty();
        name.ifPresent(text -> names.add(text.replaceAll("^.*#|\\(.*$", "")));
        return name.isPresent();
    }

    /** A binder goes on into the objects that the fields hold. */
    private void bind(@Nullable JavaType type, String binder) {
        for (JavaType.FullyQualified found : classesIn(type)) {
            if (bound.putIfAbsent(nameOf(found), binder) == null) {
                Stream.concat(Stream.of(found), RegexTypes.supertypes(found).stream())
                        .flatMap(owner -> owner.getMembers().stream())
                        .filter(field -> !field.hasFlags(Flag.Static) && !field.hasFlags(Flag.Transient))
                        .forEach(field -> bind(field.getType(), binder));
            }
        }
    }

    /** The project's classes that a type names, with their subclasses. */
    private List<JavaType.FullyQualified> classesIn(@Nullable JavaType type) {
        return RegexTypes.components(type)
                .filter(codeBase::declares)
                .flatMap(component -> codeBase.methods().subtypes(nameOf(component)).stream())
                .toList();
    }

    private static boolean isBinder(@Nullable JavaType type) {
        return DATA_BINDERS.stream().anyMatch(nameOf(type)::startsWith);
    }

    private static String simpleName(@Nullable JavaType type) {
        return nameOf(type).replaceFirst(".*\\.", "");
    }
}
