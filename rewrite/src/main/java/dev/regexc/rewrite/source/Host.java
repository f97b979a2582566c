package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;

/**
 * A class that gets new constants. They stand in a nested class of their own, the <em>holder</em>, whose initialization
 * depends on nothing. So they have their values whenever and on whichever thread the host's code runs.
 */
record Host(Cursor type, String holder, List<Lifted> constants) {
    static final String HOLDER = "Patterns";

    private static final String SUFFIX = "Regexes";

    /** A new constant. Its id is that of its annotation. */
    record Lifted(UUID id, String name, String holder, Candidate pattern) {
        String reference() {
            return holder + "." + name;
        }
    }

    /** The holder that an earlier run of the recipe has left in a class. */
    static Optional<J.ClassDeclaration> existingHolder(J.ClassDeclaration type) {
        return type.getBody().getStatements().stream()
                .flatMap(member -> member instanceof J.ClassDeclaration nested ? Stream.of(nested) : Stream.empty())
                .filter(nested -> nested.getSimpleName().matches(HOLDER + "\\d*")
                        && !nested.getBody().getStatements().isEmpty())
                .filter(nested -> nested.getBody().getStatements().stream()
                        .allMatch(member -> member instanceof J.VariableDeclarations field
                                && field.getLeadingAnnotations().stream()
                                        .anyMatch(annotation ->
                                                annotation.getSimpleName().equals("Regex"))))
                .findFirst();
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

    /** Whether the processor has written a class. */
    static boolean isGenerated(J.ClassDeclaration type) {
        return type.getLeadingAnnotations().stream()
                .anyMatch(annotation -> RegexTypes.nameOf(annotation.getType()).equals("dev.regexc.spi.Generated"));
    }
}
