package dev.regexc.processor.model;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads a field's initializer, which only javac shows. */
final class Initializers {
    /** kapt hands javac stubs of Kotlin classes, in which every field is null. */
    private static final String KOTLIN_CLASS = "kotlin.Metadata";

    private Initializers() {}

    /** The dotted name that initializes a field; "" for any other initializer, or none; empty if it is not shown. */
    static Optional<String> of(Element field, ProcessingEnvironment environment) {
        if (TypeSystem.annotation(TypeSystem.ownerOf(field), KOTLIN_CLASS).isPresent()) {
            return Optional.empty();
        }
        try {
            return Trees.instance(environment).getTree(field) instanceof VariableTree variable
                    ? Optional.of(dottedName(variable.getInitializer()))
                    : Optional.empty();
        } catch (IllegalArgumentException | LinkageError e) {
            // Another compiler, perhaps on a JVM without javac's classes, or a build tool that wraps the environment.
            return Optional.empty();
        }
    }

    private static String dottedName(@Nullable ExpressionTree expression) {
        if (expression instanceof ParenthesizedTree parenthesized) {
            return dottedName(parenthesized.getExpression());
        }
        if (expression instanceof MemberSelectTree select) {
            String qualifier = dottedName(select.getExpression());
            return qualifier.isEmpty() ? "" : qualifier + "." + select.getIdentifier();
        }
        return expression instanceof IdentifierTree identifier
                ? identifier.getName().toString()
                : "";
    }
}
