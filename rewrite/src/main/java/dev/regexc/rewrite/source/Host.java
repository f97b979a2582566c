package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;

/**
 * A class that gets new constants.
 *
 * @param holder the name of a new nested class for them, if they cannot stand in the class itself
 * @param index their place among the class's members
 */
record Host(Cursor type, Optional<String> holder, int index, List<Lifted> constants) {
    private static final String SUFFIX = "Regexes";

    /** A new constant. Its id is that of its annotation. */
    record Lifted(UUID id, String name, Optional<String> holder, Candidate pattern) {
        String reference() {
            return holder.map(type -> type + ".").orElse("") + name;
        }
    }

    /** The simple name of the class that the processor generates for a class, or for a holder in it. */
    static String nameOfGenerated(Cursor type, Optional<String> holder) {
        List<String> names = new ArrayList<>(holder.stream().toList());
        names.add(0, type.<J.ClassDeclaration>getValue().getSimpleName());
        for (Cursor outer : Cursors.ancestors(type)) {
            if (outer.getValue() instanceof J.ClassDeclaration named) {
                names.add(0, named.getSimpleName());
            }
        }
        return String.join("_", names) + SUFFIX;
    }

    static String qualifiedNameOfGenerated(Cursor type) {
        J.Package declaration = Cursors.unit(type).getPackageDeclaration();
        return (declaration == null ? "" : declaration.getPackageName() + ".")
                + nameOfGenerated(type, Optional.empty());
    }
}
