package dev.regexc.processor.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the source says and the elements do not. Only javac shows it. */
final class SourceTrees {
    /** kapt hands javac stubs of Kotlin classes, in which every field is null. */
    private static final String KOTLIN_CLASS = "kotlin.Metadata";

    private final Trees trees;

    private SourceTrees(Trees trees) {
        this.trees = trees;
    }

    static Optional<SourceTrees> of(ProcessingEnvironment environment) {
        try {
            return Optional.of(new SourceTrees(Trees.instance(environment)));
        } catch (IllegalArgumentException e) {
            return wrappedBy(environment).flatMap(SourceTrees::of);
        } catch (LinkageError e) {
            // Another compiler, on a JVM without javac's classes.
            return Optional.empty();
        }
    }

    /** Gradle wraps javac's environment, to learn which files a processor writes. */
    private static Optional<ProcessingEnvironment> wrappedBy(ProcessingEnvironment wrapper) {
        for (Field field : wrapper.getClass().getDeclaredFields()) {
            if (field.getType() == ProcessingEnvironment.class && field.trySetAccessible()) {
                try {
                    return Optional.ofNullable((ProcessingEnvironment) field.get(wrapper));
                } catch (IllegalAccessException e) {
                    throw new LinkageError("cannot read " + field, e);
                }
            }
        }
        return Optional.empty();
    }

    /** The dotted name that initializes a field; "" for any other initializer, or none; empty if it is not shown. */
    Optional<String> initializer(Element field) {
        return TypeSystem.annotation(TypeSystem.ownerOf(field), KOTLIN_CLASS).isEmpty()
                        && trees.getTree(field) instanceof VariableTree variable
                ? Optional.of(dottedName(variable.getInitializer()))
                : Optional.empty();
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

    /**
     * The subtypes of a sealed type, in the order of {@code permits} or else of the source. Without that clause, javac
     * 17 lists them as it comes across them, which depends on what other files import.
     */
    List<TypeElement> inDeclaredOrder(TypeElement sealed, List<TypeElement> subtypes) {
        ClassTree declaration = trees.getTree(sealed);
        return declaration == null || !declaration.getPermitsClause().isEmpty()
                ? subtypes
                : subtypes.stream()
                        .sorted(Comparator.comparingLong(this::start))
                        .toList();
    }

    private long start(TypeElement type) {
        TreePath path = trees.getPath(type);
        return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
    }
}
