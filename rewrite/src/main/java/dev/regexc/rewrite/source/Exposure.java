package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.nameOf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TypeUtils;

/** Finds who, beside the code that the recipe can edit, may depend on the type in a declaration. */
final class Exposure {
    /** Any other annotation may make a framework or a processor read the declaration. */
    private static final Set<String> HARMLESS = Set.of(
            "CanIgnoreReturnValue",
            "CheckForNull",
            "CheckReturnValue",
            "Deprecated",
            "FunctionalInterface",
            "Immutable",
            "Language",
            "MonotonicNonNull",
            "NonNull",
            "Nonnull",
            "NotNull",
            "NotThreadSafe",
            "NullMarked",
            "Nullable",
            "Override",
            "RegEx",
            "RegExp",
            "SafeVarargs",
            "Slf4j",
            "SneakyThrows",
            "SuppressFBWarnings",
            "SuppressWarnings",
            "ThreadSafe",
            "VisibleForTesting");

    private final CodeBase codeBase;
    private final Reflection reflection;

    Exposure(CodeBase codeBase, Reflection reflection) {
        this.codeBase = codeBase;
        this.reflection = reflection;
    }

    List<Obstacle> ofVariable(Cursor declarator) {
        J.VariableDeclarations.NamedVariable variable = declarator.getValue();
        Cursor at = declarator.getParentTreeCursor();
        J.VariableDeclarations declaration = at.getValue();
        Member member = new Member("Field", variable.getSimpleName(), at, declarator);
        member.checkAnnotations(declaration.getLeadingAnnotations());
        if (Cursors.isMember(at)) {
            JavaType owner = variable.getVariableType() == null
                    ? null
                    : variable.getVariableType().getOwner();
            member.checkAccess(declaration.getModifiers(), owner);
            if (!Cursors.isStaticField(at)) {
                member.checkState(declaration, owner);
            }
        } else {
            member.checkResolved(/* inOwnFileOnly= */ true);
        }
        return member.obstacles;
    }

    /** @param index that of the parameter whose type would change, or {@link Methods#RESULT} */
    List<Obstacle> ofMethod(Cursor at, int index) {
        J.MethodDeclaration method = at.getValue();
        Member member = new Member(method.isConstructor() ? "Constructor" : "Method", method.getSimpleName(), at, at);
        if (method.getMethodType() == null) {
            member.add(Reason.UNRESOLVED, member.subject + " could not be resolved");
            return member.obstacles;
        }
        JavaType owner = method.getMethodType().getDeclaringType();
        member.checkAnnotations(method.getLeadingAnnotations());
        member.checkAccess(method.getModifiers(), owner);
        member.checkCallers(method, index, owner);
        return member.obstacles;
    }

    static boolean isSerializable(@Nullable JavaType type) {
        if (type instanceof JavaType.Intersection intersection) {
            return intersection.getBounds().stream().anyMatch(Exposure::isSerializable);
        }
        return TypeUtils.isAssignableTo("java.io.Serializable", type);
    }

    /** Whether a class's serial version is computed, and so changes with each member that is not private. */
    private static boolean hasComputedSerialVersion(@Nullable JavaType type) {
        return type instanceof JavaType.FullyQualified named
                && named.getKind() == JavaType.FullyQualified.Kind.Class
                && isSerializable(named)
                && named.getMembers().stream()
                        .noneMatch(field -> field.getName().equals("serialVersionUID"));
    }

    /** Whether a method may be the canonical constructor or an accessor of a record. */
    private static boolean mayMirrorComponents(J.MethodDeclaration method, J.ClassDeclaration owner) {
        List<Statement> components = owner.getPrimaryConstructor();
        if (components == null) {
            return false;
        }
        return method.isConstructor()
                ? components.size() == method.getParameters().size()
                : components.stream()
                        .anyMatch(component -> component instanceof J.VariableDeclarations named
                                && named.getVariables().get(0).getSimpleName().equals(method.getSimpleName()));
    }

    /** One declaration under examination. */
    private final class Member {
        final List<Obstacle> obstacles = new ArrayList<>();
        final String subject;
        private final String kind;
        private final String name;
        private final Cursor declaration;
        private final Cursor at;

        Member(String kind, String name, Cursor declaration, Cursor at) {
            this.kind = kind;
            this.name = name;
            this.declaration = declaration;
            this.at = at;
            subject = "the " + kind.toLowerCase(Locale.ROOT) + " " + name;
        }

        void add(Reason reason, String detail) {
            obstacles.add(new Obstacle(reason, detail, at));
        }

        void checkAnnotations(List<J.Annotation> annotations) {
            annotations.stream()
                    .map(J.Annotation::getSimpleName)
                    .filter(annotation -> !HARMLESS.contains(annotation))
                    .forEach(annotation -> add(Reason.FRAMEWORK, "@" + annotation + " may expose " + name));
        }

        void checkAccess(List<J.Modifier> modifiers, @Nullable JavaType owner) {
            boolean isPrivate = J.Modifier.hasModifier(modifiers, J.Modifier.Type.Private);
            access(modifiers).ifPresent(access -> add(Reason.PUBLIC, subject + " is " + access));
            if (reflection.looksUp(nameOf(owner), kind, name)) {
                add(Reason.FRAMEWORK, subject + " is looked up by reflection");
            }
            checkResolved(/* inOwnFileOnly= */ isPrivate);
            if (isPrivate) {
                return;
            }
            if (hasComputedSerialVersion(owner)) {
                add(
                        Reason.SERIALIZED,
                        subject + " counts towards the serial version of a class without a serialVersionUID");
            }
            J.Package own = Cursors.unit(at).getPackageDeclaration();
            codeBase.foreignUse(name, own == null ? "" : own.getPackageName())
                    .ifPresent(path ->
                            add(Reason.FRAMEWORK, subject + " may be used by " + path + ", which cannot be edited"));
        }

        private Optional<String> access(List<J.Modifier> modifiers) {
            if (J.Modifier.hasModifier(modifiers, J.Modifier.Type.Protected)) {
                return Optional.of("protected");
            }
            boolean isPublic = J.Modifier.hasModifier(modifiers, J.Modifier.Type.Public)
                    || (Cursors.isInInterface(declaration)
                            && !J.Modifier.hasModifier(modifiers, J.Modifier.Type.Private));
            return isPublic ? Optional.of("public") : Optional.empty();
        }

        void checkResolved(boolean inOwnFileOnly) {
            Path own = Cursors.path(at);
            codeBase.unresolvedUses(name).stream()
                    .filter(path -> !inOwnFileOnly || path.equals(own))
                    .sorted()
                    .findFirst()
                    .ifPresent(path -> add(
                            Reason.UNRESOLVED,
                            "a use of " + name + " in " + path.getFileName() + " could not be resolved"));
        }

        /** An instance field is part of the serial form, of what a data binder sees, and of what Lombok generates. */
        void checkState(J.VariableDeclarations field, @Nullable JavaType owner) {
            if (!field.hasModifier(J.Modifier.Type.Transient) && !TypeUtils.isAssignableTo("java.lang.Enum", owner)) {
                if (isSerializable(owner)) {
                    add(Reason.SERIALIZED, subject + " is serialized with its object");
                }
                checkBinder(owner);
            }
            ownersAnnotations()
                    .filter(annotation -> nameOf(annotation.getType()).matches("|lombok\\.(?!extern\\.).*"))
                    .forEach(annotation ->
                            add(Reason.FRAMEWORK, "@" + annotation.getSimpleName() + " may expose " + subject));
        }

        void checkCallers(J.MethodDeclaration method, int index, JavaType owner) {
            Methods methods = codeBase.methods();
            if (method.hasModifier(J.Modifier.Type.Native)) {
                add(Reason.LIBRARY, subject + " is native");
            }
            methods.foreignRelative(at)
                    .ifPresent(other -> add(Reason.LIBRARY, subject + " overrides " + Methods.describe(other)));
            methods.doubtfulCall(at)
                    .ifPresent(call -> obstacles.add(
                            new Obstacle(Reason.UNRESOLVED, "a call of " + name + " fits no declaration", call)));
            if (Cursors.parent(at.getParentTreeCursor()) instanceof J.ClassDeclaration type
                    && mayMirrorComponents(method, type)) {
                add(Reason.UNPROVEN, subject + " has to agree with the components of its record");
            }
            if (methods.isImplementedByLambda(at)) {
                add(Reason.UNPROVEN, "a lambda or a method reference implements " + subject);
            }
            boolean isAccessor = name.matches(index == Methods.RESULT ? "get\\p{Lu}.*" : "set\\p{Lu}.*");
            if ((isAccessor || method.isConstructor()) && !method.hasModifier(J.Modifier.Type.Private)) {
                checkBinder(owner);
            }
            if (method.isConstructor() && !method.hasModifier(J.Modifier.Type.Private)) {
                // A container such as Spring's calls the constructor of an annotated class.
                checkAnnotations(ownersAnnotations().toList());
            }
            if ((isAccessor || index != Methods.RESULT)
                    && access(method.getModifiers()).isPresent()
                    && methods.family(at).stream()
                            .allMatch(relative -> methods.calls(relative).isEmpty())) {
                add(Reason.UNCALLED, "nothing in the build calls " + subject);
            }
        }

        private void checkBinder(@Nullable JavaType owner) {
            reflection
                    .binder(nameOf(owner))
                    .ifPresent(binder -> add(Reason.FRAMEWORK, binder + " may reach " + subject));
        }

        private Stream<J.Annotation> ownersAnnotations() {
            return Cursors.parent(declaration.getParentTreeCursor()) instanceof J.ClassDeclaration owner
                    ? owner.getLeadingAnnotations().stream()
                    : Stream.empty();
        }
    }
}
