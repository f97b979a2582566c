package dev.regexc.rewrite.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Finds who, beside the code that the recipe can edit, may depend on the type in a declaration. */
final class Exposure {
    /** Any other annotation may make a framework or a processor read the declaration. */
    private static final Set<String> HARMLESS = Set.of(
            "CheckForNull",
            "Deprecated",
            "MonotonicNonNull",
            "NonNull",
            "Nonnull",
            "NotNull",
            "Nullable",
            "Override",
            "SafeVarargs",
            "SneakyThrows",
            "SuppressFBWarnings",
            "SuppressWarnings",
            "VisibleForTesting");

    private final CodeBase codeBase;

    Exposure(CodeBase codeBase) {
        this.codeBase = codeBase;
    }

    Optional<String> ofVariable(Cursor declarator) {
        String name =
                declarator.<J.VariableDeclarations.NamedVariable>getValue().getSimpleName();
        Cursor at = declarator.getParentTreeCursor();
        J.VariableDeclarations declaration = at.getValue();
        Optional<String> annotated = annotated(name, declaration.getLeadingAnnotations());
        if (!Cursors.isMember(at)) {
            return annotated.or(() -> unresolved(name, true, at));
        }
        return member("field", name, declaration.getModifiers(), at)
                .or(() -> annotated)
                .or(() -> declaration.hasModifier(J.Modifier.Type.Static) ? Optional.empty() : state(name, at));
    }

    Optional<String> ofMethod(Cursor at) {
        J.MethodDeclaration method = at.getValue();
        String name = method.getSimpleName();
        if (method.hasModifier(J.Modifier.Type.Native)) {
            return Optional.of("the method " + name + " is native");
        }
        return member(method.isConstructor() ? "constructor" : "method", name, method.getModifiers(), at)
                .or(() -> annotated(name, method.getLeadingAnnotations()));
    }

    /** Whether a class's serial version is computed, and so changes with its members and its static initializer. */
    static boolean hasComputedSerialVersion(J.ClassDeclaration type) {
        JavaType.FullyQualified resolved = type.getType();
        return type.getKind() == J.ClassDeclaration.Kind.Type.Class
                && resolved != null
                && isSerializable(resolved)
                && resolved.getMembers().stream()
                        .noneMatch(field -> field.getName().equals("serialVersionUID"));
    }

    static boolean isSerializable(@Nullable JavaType type) {
        if (type instanceof JavaType.Intersection intersection) {
            return intersection.getBounds().stream().anyMatch(Exposure::isSerializable);
        }
        return TypeUtils.isAssignableTo("java.io.Serializable", type);
    }

    private Optional<String> member(String kind, String name, List<J.Modifier> modifiers, Cursor at) {
        boolean isPrivate = J.Modifier.hasModifier(modifiers, J.Modifier.Type.Private);
        J.ClassDeclaration owner = at.firstEnclosingOrThrow(J.ClassDeclaration.class);
        String subject = "the " + kind + " " + name;
        if (J.Modifier.hasModifier(modifiers, J.Modifier.Type.Protected)) {
            return Optional.of(subject + " is protected");
        } else if (J.Modifier.hasModifier(modifiers, J.Modifier.Type.Public) || (!isPrivate && isInterface(owner))) {
            return Optional.of(subject + " is public");
        } else if (codeBase.isNamedInReflection(name)) {
            return Optional.of(subject + " is looked up by its name");
        } else if (isPrivate) {
            return unresolved(name, true, at);
        } else if (hasComputedSerialVersion(owner)) {
            return Optional.of(subject + " counts towards the serial version of a class without a serialVersionUID");
        }
        return codeBase.foreignUse(name, Cursors.unit(at).getPackageDeclaration() == null ? "" : packageOf(owner))
                .map(path -> subject + " may be used by " + path + ", which cannot be edited")
                .or(() -> unresolved(name, false, at));
    }

    private static String packageOf(J.ClassDeclaration type) {
        return type.getType() == null ? "" : type.getType().getPackageName();
    }

    static boolean isInterface(J.ClassDeclaration type) {
        return type.getKind() == J.ClassDeclaration.Kind.Type.Interface
                || type.getKind() == J.ClassDeclaration.Kind.Type.Annotation;
    }

    /** An instance field is part of the serial form, and of what Lombok generates. */
    private static Optional<String> state(String name, Cursor at) {
        J.VariableDeclarations field = at.getValue();
        J owner = Cursors.parent(at.getParentTreeCursor());
        JavaType.Variable type = field.getVariables().get(0).getVariableType();
        if (!field.hasModifier(J.Modifier.Type.Transient)
                && type != null
                && isSerializable(type.getOwner())
                && !TypeUtils.isAssignableTo("java.lang.Enum", type.getOwner())) {
            return Optional.of("the field " + name + " is serialized with its object");
        }
        List<J.Annotation> annotations =
                owner instanceof J.ClassDeclaration named ? named.getLeadingAnnotations() : List.of();
        return annotations.stream()
                .filter(Exposure::mayGenerateMembers)
                .findFirst()
                .map(annotation -> "@" + annotation.getSimpleName() + " may expose the field " + name);
    }

    private static boolean mayGenerateMembers(J.Annotation annotation) {
        String type = RegexTypes.nameOf(annotation.getType());
        return type.isEmpty() || (type.startsWith("lombok.") && !type.startsWith("lombok.extern."));
    }

    private static Optional<String> annotated(String name, List<J.Annotation> annotations) {
        return annotations.stream()
                .map(J.Annotation::getSimpleName)
                .filter(annotation -> !HARMLESS.contains(annotation))
                .findFirst()
                .map(annotation -> "@" + annotation + " may expose " + name);
    }

    private Optional<String> unresolved(String name, boolean inOwnFileOnly, Cursor at) {
        Path own = Cursors.path(at);
        return codeBase.unresolvedUses(name).stream()
                .filter(path -> !inOwnFileOnly || path.equals(own))
                .sorted()
                .findFirst()
                .map(path -> "a use of " + name + " in " + path.getFileName() + " could not be resolved");
    }
}
