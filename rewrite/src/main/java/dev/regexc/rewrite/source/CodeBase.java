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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** An index of all the Java sources. Variables go by the keys of {@link Variables}. */
final class CodeBase {
    private static final Pattern REFLECTIVE = Pattern.compile("Field|Method|InternalState|VarHandle");

    private final Map<String, Cursor> classes = new HashMap<>();
    private final Map<String, List<Cursor>> fields = new HashMap<>();
    private final Map<String, Set<UUID>> usesOfLocals = new HashMap<>();
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> reflected = new HashSet<>();
    private final Map<String, Set<Path>> unresolved = new HashMap<>();
    private final Map<Path, String> foreign;

    /** @param foreign the text of each source that can use a member of a Java class, but cannot be edited */
    CodeBase(List<J.CompilationUnit> units, Map<Path, String> foreign) {
        this.foreign = foreign;
        units.forEach(unit -> new Indexer().visit(unit, 0));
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

    /** The identifiers that name a local variable. */
    Set<UUID> uses(Cursor declarator) {
        return usesOfLocals.getOrDefault(Variables.keyOfDeclared(declarator), Set.of());
    }

    boolean isNamedInReflection(String member) {
        return reflected.contains(member);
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
            } else if (tree instanceof J.MethodInvocation call) {
                call(call);
            } else if (tree instanceof J.MemberReference reference && reference.getMethodType() == null) {
                unresolved(reference.getReference().getSimpleName());
            } else if (tree instanceof J.NewClass creation
                    && creation.getConstructorType() == null
                    && creation.getClazz() instanceof J.Identifier name) {
                unresolved(name.getSimpleName());
            } else if (tree instanceof J.FieldAccess access && !RegexTypes.isKnown(access.getType())) {
                unresolvedUnlessPackage(access.getSimpleName());
            } else if (tree instanceof J.Identifier name && isExpression(getCursor())) {
                use(name);
            }
        }

        private void assign(Expression target) {
            Variables.keyOfUsed(new Cursor(getCursor(), target.unwrap())).ifPresent(assigned::add);
        }

        private void call(J.MethodInvocation call) {
            if (call.getMethodType() == null) {
                unresolved(call.getSimpleName());
            }
            for (Expression argument : call.getArguments()) {
                if (argument instanceof J.Literal literal
                        && literal.getValue() instanceof String name
                        && REFLECTIVE.matcher(call.getSimpleName()).find()) {
                    reflected.add(name);
                }
            }
        }

        private void use(J.Identifier name) {
            if (!RegexTypes.isKnown(name.getType())) {
                unresolvedUnlessPackage(name.getSimpleName());
            }
            Variables.local(getCursor())
                    .ifPresent(declarator -> usesOfLocals
                            .computeIfAbsent(Variables.keyOfDeclared(declarator), key -> new HashSet<>())
                            .add(name.getId()));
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
