package dev.regexc.rewrite.source;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** The simple names in a file, with those in its Javadoc. */
final class UsedNames {
    private UsedNames() {}

    /** The names that an import may explain. */
    static Set<String> unqualified(J.CompilationUnit unit) {
        Set<String> names = new HashSet<>();
        forEachName(unit, at -> {
            J.Identifier name = at.getValue();
            Object parent = at.getParentTreeCursor().getValue();
            boolean isQualified = (parent instanceof J.FieldAccess access && name.isScope(access.getName()))
                    || (parent instanceof J.MethodInvocation call
                            && call.getSelect() != null
                            && name.isScope(call.getName()));
            if (!isQualified) {
                names.add(name.getSimpleName());
            }
        });
        return names;
    }

    /** The names that a new field could hide, or be hidden by. */
    static Set<String> declaredOrInherited(J.CompilationUnit unit) {
        Set<String> names = new HashSet<>();
        forEachName(unit, at -> {
            J.Identifier name = at.getValue();
            names.add(name.getSimpleName());
            Object parent = at.getParentTreeCursor().getValue();
            if (parent instanceof J.ClassDeclaration type) {
                addFields(RegexTypes.supertypes(type.getType()), names);
            } else if (parent instanceof J.NewClass creation
                    && creation.getBody() != null
                    && name.getType() instanceof JavaType.FullyQualified extended) {
                addFields(Set.of(extended), names);
                addFields(RegexTypes.supertypes(extended), names);
            }
        });
        return names;
    }

    /** Whether a file gives the simple name of one of our types another meaning. */
    static boolean clashes(J.CompilationUnit unit, JavaType.Class type) {
        Set<String> meanings = new HashSet<>();
        unit.getImports().stream()
                .filter(line -> line.getQualid().getSimpleName().equals(type.getClassName()))
                .forEach(line -> meanings.add(line.getTypeName()));
        forEachName(unit, at -> {
            J.Identifier name = at.getValue();
            if (name.getSimpleName().equals(type.getClassName())) {
                meanings.add(RegexTypes.nameOf(name.getType()));
            }
        });
        return !Set.of(type.getFullyQualifiedName()).containsAll(meanings);
    }

    private static void addFields(Iterable<JavaType.FullyQualified> types, Set<String> names) {
        types.forEach(type -> type.getMembers().forEach(field -> names.add(field.getName())));
    }

    private static void forEachName(J.CompilationUnit unit, Consumer<Cursor> action) {
        new JavaIsoVisitor<Integer>() {
            @Override
            public J preVisit(J tree, Integer unused) {
                if (tree instanceof J.Import || tree instanceof J.Package) {
                    stopAfterPreVisit();
                } else if (tree instanceof J.Identifier) {
                    action.accept(getCursor());
                }
                return tree;
            }
        }.visit(unit, 0);
    }
}
