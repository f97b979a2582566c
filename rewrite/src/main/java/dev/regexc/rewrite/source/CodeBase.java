package dev.regexc.rewrite.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;
import org.openrewrite.java.tree.TypedTree;

/** An index of all the Java sources. Variables go by the keys of {@link Variables}. */
final class CodeBase {
    private final Map<String, Cursor> classes = new HashMap<>();
    private final Map<String, List<Cursor>> fields = new HashMap<>();
    private final Map<String, List<Cursor>> uses = new HashMap<>();
    private final Set<String> assigned = new HashSet<>();
    private final Methods methods = new Methods();
    private final Map<UUID, Set<String>> libraryTypes = new HashMap<>();
    private final Map<String, Set<Path>> unresolved = new HashMap<>();
    private final Map<Path, String> foreign;
    private boolean testsForMatcher;

    /** @param foreign the text of each source that can use a member of a Java class, but cannot be edited */
    CodeBase(List<J.CompilationUnit> units, Map<Path, String> foreign) {
        this.foreign = foreign;
        units.forEach(unit -> new Indexer().visit(unit, 0));
    }

    Methods methods() {
        return methods;
    }

    /** Whether any code casts a value to {@code Matcher}, or asks whether it is one. */
    boolean testsForMatcher() {
        return testsForMatcher;
    }

    /** Whether a class of a file inherits a member type of some name, which would hide an import or an outer class's. */
    boolean inheritsType(J.CompilationUnit unit, String name) {
        Set<String> onClassPath = unit.getMarkers()
                .findFirst(JavaSourceSet.class)
                .map(set -> libraryTypes.computeIfAbsent(
                        set.getId(),
                        id -> set.getClasspath().stream()
                                .map(RegexTypes::nameOf)
                                .collect(Collectors.toSet())))
                .orElse(Set.of());
        return Cursors.parts(new Cursor(new Cursor(null, Cursor.ROOT_VALUE), unit)).stream()
                .map(Cursors::tree)
                .filter(tree -> tree instanceof J.ClassDeclaration
                        || (tree instanceof J.NewClass creation && creation.getBody() != null))
                .flatMap(tree ->
                        RegexTypes.supertypes(TypeUtils.asFullyQualified(((TypedTree) tree).getType())).stream())
                .map(supertype -> RegexTypes.nameOf(supertype) + "$" + name)
                .anyMatch(member -> findClass(member)
                        .map(type -> !type.<J.ClassDeclaration>getValue().hasModifier(J.Modifier.Type.Private))
                        .orElse(onClassPath.contains(member)));
    }

    Optional<Cursor> findClass(String qualifiedName) {
        return Optional.ofNullable(classes.get(qualifiedName));
    }

    boolean declares(@Nullable JavaType type) {
        return classes.containsKey(RegexTypes.nameOf(type));
    }

    /** The declarator of the variable that an expression names. Two modules may each have a class of one name. */
    Optional<Cursor> declarator(Cursor use) {
        return Variables.local(use).or(() -> {
            List<Cursor> all = Variables.keyOfUsed(use).map(fields::get).orElse(List.of());
            return all.stream()
                    .filter(field -> all.size() == 1 || Cursors.path(field).equals(Cursors.path(use)))
                    .findFirst();
        });
    }

    /** Whether a variable is given a value anywhere but in its declaration. */
    boolean isAssigned(Cursor declarator) {
        return assigned.contains(Variables.keyOfDeclared(declarator));
    }

    /** The identifiers and field accesses that name a variable. */
    List<Cursor> uses(Cursor declarator) {
        return uses.getOrDefault(Variables.keyOfDeclared(declarator), List.of());
    }

    /** The files in which a name occurs that the parser could not resolve. */
    Set<Path> unresolvedUses(String name) {
        return unresolved.getOrDefault(name, Set.of());
    }

    /** A source that cannot be edited and contains all the given words. */
    Optional<Path> foreignUse(String... words) {
        return foreign.keySet().stream()
                .filter(path -> List.of(words).stream().allMatch(foreign.getOrDefault(path, "")::contains))
                .findFirst();
    }

    private final class Indexer extends CodeVisitor {
        @Override
        void inspect(J tree) {
            methods.index(getCursor());
            testsForMatcher |= isTestForMatcher(tree);
            if (tree instanceof J.ClassDeclaration type && RegexTypes.isKnown(type.getType())) {
                classes.put(RegexTypes.nameOf(type.getType()), getCursor());
            } else if (tree instanceof J.VariableDeclarations.NamedVariable
                    && Cursors.isMember(getCursor().getParentTreeCursor())) {
                fields.computeIfAbsent(Variables.keyOfDeclared(getCursor()), key -> new ArrayList<>())
                        .add(getCursor());
            } else if (tree instanceof J.Assignment assignment) {
                assign(assignment.getVariable());
            } else if (tree instanceof J.AssignmentOperation assignment) {
                assign(assignment.getVariable());
            } else if (tree instanceof J.Unary unary && unary.getOperator().isModifying()) {
                assign(unary.getExpression());
            } else if (tree instanceof J.MethodInvocation call && call.getMethodType() == null) {
                boolean callsConstructor = Set.of("super", "this").contains(call.getSimpleName());
                J.ClassDeclaration owner = getCursor().firstEnclosing(J.ClassDeclaration.class);
                (callsConstructor && owner != null
                                ? UsedNames.all(owner.withBody(J.Block.createEmptyBlock()))
                                : Set.of(call.getSimpleName()))
                        .forEach(this::unresolved);
            } else if (tree instanceof J.MemberReference reference && reference.getMethodType() == null) {
                unresolved(reference.getReference().getSimpleName());
            } else if (tree instanceof J.NewClass creation
                    && creation.getConstructorType() == null
                    && creation.getClazz() instanceof J.Identifier name) {
                unresolved(name.getSimpleName());
            } else if (tree instanceof J.FieldAccess access) {
                use(access, access.getSimpleName());
            } else if (tree instanceof J.Identifier name && isExpression(getCursor())) {
                use(name, name.getSimpleName());
            }
        }

        private void assign(Expression target) {
            Variables.keyOfUsed(new Cursor(getCursor(), target.unwrap())).ifPresent(assigned::add);
        }

        private boolean isTestForMatcher(J tree) {
            return (tree instanceof J.TypeCast cast && !Flows.isNull(cast.getExpression()) && isMatcher(cast.getType()))
                    || (tree instanceof J.InstanceOf test
                            && test.getClazz() instanceof TypedTree type
                            && isMatcher(type.getType()));
        }

        private boolean isMatcher(@Nullable JavaType type) {
            return RegexTypes.nameOf(type).equals(RegexTypes.MATCHER);
        }

        private void use(Expression use, String name) {
            if (!RegexTypes.isKnown(use.getType())) {
                unresolvedUnlessPackage(name);
            } else if (Variables.isLocalOfUnknownScope(getCursor())) {
                unresolved(name);
            }
            Variables.keyOfUsed(getCursor())
                    .ifPresent(key -> uses.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(getCursor()));
        }

        /** A package has no type either, but what follows it has. */
        private void unresolvedUnlessPackage(String name) {
            boolean isPackage = Cursors.ancestors(getCursor()).stream()
                    .map(Cursors::tree)
                    .takeWhile(J.FieldAccess.class::isInstance)
                    .anyMatch(outer -> RegexTypes.isKnown(((J.FieldAccess) outer).getType()));
            if (!isPackage) {
                unresolved(name);
            }
        }

        private void unresolved(String name) {
            unresolved.computeIfAbsent(name, key -> new HashSet<>()).add(Cursors.path(getCursor()));
        }
    }
}
