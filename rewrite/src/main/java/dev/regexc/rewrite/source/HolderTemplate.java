package dev.regexc.rewrite.source;

import java.util.List;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.RandomizeIdVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;

/** The trees of a holder and its constants. They are copies of one template, since each use of a template runs javac. */
final class HolderTemplate {
    private static final J.ClassDeclaration HOLDER =
            parse("private static final class Holder { static final Object NAME = null; }");

    private HolderTemplate() {}

    /** In an interface, a class is public and static whatever its modifiers say. */
    static J.ClassDeclaration holder(String name, boolean inInterface) {
        J.ClassDeclaration holder = copy(HOLDER);
        JavaType.Class type = JavaType.ShallowClass.build(name);
        List<J.Modifier> modifiers = holder.getModifiers();
        return holder.withName(holder.getName().withSimpleName(name).withType(type))
                .withType(type)
                .withModifiers(
                        inInterface
                                ? List.of(modifiers.get(modifiers.size() - 1).withPrefix(Space.EMPTY))
                                : modifiers);
    }

    /** A field that still lacks its type and its value. */
    static J.VariableDeclarations constant(String name) {
        J.VariableDeclarations field =
                copy((J.VariableDeclarations) HOLDER.getBody().getStatements().get(0));
        J.VariableDeclarations.NamedVariable variable = field.getVariables().get(0);
        J.Identifier identifier = Nodes.constant(name, JavaType.ShallowClass.build(Host.HOLDER));
        return field.withVariables(List.of(variable.withName(identifier).withVariableType(identifier.getFieldType())));
    }

    private static J.ClassDeclaration parse(String member) {
        J.CompilationUnit unit = (J.CompilationUnit) JavaParser.fromJavaVersion()
                .build()
                .parse("class Host { " + member + " }")
                .findFirst()
                .orElseThrow();
        return (J.ClassDeclaration)
                unit.getClasses().get(0).getBody().getStatements().get(0);
    }

    @SuppressWarnings("unchecked") // The visitor changes nothing but ids.
    private static <T extends J> T copy(T tree) {
        return (T) new RandomizeIdVisitor<Integer>().visitNonNull(tree, 0);
    }
}
