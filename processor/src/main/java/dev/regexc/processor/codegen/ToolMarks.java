package dev.regexc.processor.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.compiler.format.JavaText;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Users cannot edit a generated class, so this adds what keeps their linters and coverage tools quiet about it. */
final class ToolMarks {
    private static final ClassName GENERATED = ClassName.get("dev.regexc.spi", "Generated");
    private static final ClassName SUPPRESS_FB_WARNINGS = ClassName.get("dev.regexc.spi", "SuppressFBWarnings");

    /** "all" is for ecj and for linters; javac wants each name. */
    private static final AnnotationSpec SUPPRESS_WARNINGS = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember(
                    "value",
                    Stream.of(
                                    "all",
                                    "auxiliaryclass",
                                    "deprecation",
                                    "doclint",
                                    "exports",
                                    "fallthrough",
                                    "rawtypes",
                                    "removal",
                                    "serial")
                            .map(JavaText::literal)
                            .collect(Collectors.joining(", ", "{", "}")))
            .build();

    /** Before JDK 18, doclint cannot be suppressed, and wants a whole comment even on a private member. */
    private static final boolean NEEDS_EVERY_COMMENT = Runtime.version().feature() < 18;

    private static final String PLACEHOLDER = "For generated code only.\n";

    private ToolMarks() {}

    static TypeSpec addTo(TypeSpec topLevel) {
        return marked(topLevel)
                .addAnnotation(SUPPRESS_FB_WARNINGS)
                .addAnnotation(SUPPRESS_WARNINGS)
                .build();
    }

    /** Coverage tools judge each class file alone. JavaPoet cannot replace a member, so this copies the class. */
    private static TypeSpec.Builder marked(TypeSpec type) {
        if (!type.staticBlock().isEmpty() || !type.initializerBlock().isEmpty()) {
            throw new IllegalArgumentException("cannot copy the initializer block of " + type.name());
        }
        return TypeSpec.classBuilder(type.name())
                .addJavadoc(type.javadoc())
                .addJavadoc(missingSummary(type.javadoc()))
                .addAnnotations(type.annotations())
                .addAnnotation(GENERATED)
                .addModifiers(type.modifiers().toArray(Modifier[]::new))
                .addTypeVariables(type.typeVariables())
                .superclass(type.superclass())
                .addSuperinterfaces(type.superinterfaces())
                .addFields(type.fieldSpecs().stream().map(ToolMarks::documented).toList())
                .addMethods(
                        type.methodSpecs().stream().map(ToolMarks::documented).toList())
                .addTypes(type.typeSpecs().stream()
                        .map(nested -> marked(nested).build())
                        .toList())
                .alwaysQualify(type.alwaysQualifiedNames().toArray(String[]::new));
    }

    private static FieldSpec documented(FieldSpec field) {
        return field.toBuilder().addJavadoc(missingSummary(field.javadoc())).build();
    }

    private static MethodSpec documented(MethodSpec method) {
        if (!NEEDS_EVERY_COMMENT
                || method.annotations().stream()
                        .anyMatch(annotation -> annotation.type().equals(ClassName.get(Override.class)))) {
            return method;
        }
        String javadoc = method.javadoc().toString();
        MethodSpec.Builder documented = method.toBuilder().addJavadoc(missingSummary(method.javadoc()));
        for (ParameterSpec parameter : method.parameters()) {
            if (parameter.javadoc().isEmpty() && !javadoc.contains("@param " + parameter.name() + " ")) {
                documented.addJavadoc("@param $1N the $1N\n", parameter);
            }
        }
        if (!method.isConstructor() && !method.returnType().equals(TypeName.VOID) && !javadoc.contains("@return")) {
            documented.addJavadoc("@return the result\n");
        }
        if (!javadoc.contains("@throws")) {
            method.exceptions().forEach(exception -> documented.addJavadoc("@throws $T on failure\n", exception));
        }
        return documented.build();
    }

    private static CodeBlock missingSummary(CodeBlock javadoc) {
        return CodeBlock.of(NEEDS_EVERY_COMMENT && javadoc.isEmpty() ? PLACEHOLDER : "");
    }
}
