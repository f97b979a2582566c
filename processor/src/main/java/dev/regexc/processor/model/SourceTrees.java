package dev.regexc.processor.model;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the source says and the elements do not. Only javac shows it. */
final class SourceTrees {
    /** kapt hands javac stubs of Kotlin classes, in which every field is null. */
    private static final String KOTLIN_CLASS = "kotlin.Metadata";

    private static final int MAX_WRAPPERS = 4;

    private final Trees trees;

    private SourceTrees(Trees trees) {
        this.trees = trees;
    }

    static Optional<SourceTrees> of(ProcessingEnvironment environment) {
        try {
            return within(environment, MAX_WRAPPERS);
        } catch (LinkageError e) {
            // Another compiler, on a JVM without javac's classes.
            return Optional.empty();
        }
    }

    private static Optional<SourceTrees> within(ProcessingEnvironment environment, int wrappers) {
        try {
            return Optional.of(new SourceTrees(Trees.instance(environment)));
        } catch (IllegalArgumentException e) {
            return wrappers == 0
                    ? Optional.empty()
                    : wrappedBy(environment)
                            .flatMap(inner -> within(inner, wrappers - 1).stream())
                            .findFirst();
        }
    }

    /** Build tools wrap javac's environment to learn which files a processor writes: Gradle in a class, IntelliJ in a proxy. */
    private static Stream<ProcessingEnvironment> wrappedBy(ProcessingEnvironment wrapper) {
        Object holder = Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
        return Stream.<Class<?>>iterate(holder.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(Field::trySetAccessible)
                .flatMap(field -> environmentIn(field, holder));
    }

    private static Stream<ProcessingEnvironment> environmentIn(Field field, Object holder) {
        try {
            return field.get(holder) instanceof ProcessingEnvironment inner ? Stream.of(inner) : Stream.empty();
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
        }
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

    /** The subtypes of a sealed type, in the order of {@code permits} or else of the source; empty for a class file. */
    Optional<List<TypeElement>> inDeclaredOrder(TypeElement sealed, List<TypeElement> subtypes) {
        return Optional.ofNullable(trees.getTree(sealed))
                .map(declaration -> declaration.getPermitsClause().isEmpty()
                        ? subtypes.stream()
                                .sorted(Comparator.comparingLong(this::start))
                                .toList()
                        : subtypes);
    }

    private long start(TypeElement type) {
        TreePath path = trees.getPath(type);
        return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
    }
}
