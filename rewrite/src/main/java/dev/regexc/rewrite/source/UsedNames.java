package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** The simple names in a tree, with those in its Javadoc, and without those in the imports. */
final class UsedNames {
    private UsedNames() {}

    static Set<String> all(J tree) {
        return identifiers(tree).stream()
                .map(at -> at.<J.Identifier>getValue().getSimpleName())
                .collect(Collectors.toSet());
    }

    /** The names that an import may explain. */
    static Set<String> unqualified(J.CompilationUnit unit) {
        Set<String> names = new HashSet<>();
        for (Cursor at : identifiers(unit)) {
            J.Identifier name = at.getValue();
            Object parent = at.getParentTreeCursor().getValue();
            boolean isQualified = (parent instanceof J.FieldAccess access && name.isScope(access.getName()))
                    || (parent instanceof J.MethodInvocation call
                            && call.getSelect() != null
                            && name.isScope(call.getName()));
            if (!isQualified) {
                names.add(name.getSimpleName());
            }
        }
        return names;
    }

    /** Whether a file gives the simple name of a type another meaning. */
    static boolean clashes(J.CompilationUnit unit, JavaType.Class type) {
        Stream<String> imported = unit.getImports().stream()
                .filter(line -> line.getQualid().getSimpleName().equals(type.getClassName()))
                .map(J.Import::getTypeName);
        Stream<String> used = identifiers(unit).stream()
                .map(Cursor::<J.Identifier>getValue)
                .filter(name -> name.getSimpleName().equals(type.getClassName()))
                .map(name -> RegexTypes.nameOf(name.getType()));
        return !Stream.concat(imported, used).allMatch(type.getFullyQualifiedName()::equals);
    }

    private static List<Cursor> identifiers(J root) {
        List<Cursor> found = new ArrayList<>();
        new JavaIsoVisitor<Integer>() {
            @Override
            public J preVisit(J tree, Integer unused) {
                if (tree instanceof J.Import || tree instanceof J.Package) {
                    stopAfterPreVisit();
                } else if (tree instanceof J.Identifier) {
                    found.add(getCursor());
                }
                return tree;
            }
        }.visit(root, 0);
        return found;
    }
}
