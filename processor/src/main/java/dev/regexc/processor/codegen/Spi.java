package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/** The runtime's classes that matchers are built on, and the way that generated classes hold their tables. */
final class Spi {
    static final ClassName ALPHABET = named("Alphabet");
    static final ClassName COMPILED_MATCHER = named("CompiledMatcher");
    static final ClassName DFA = named("Dfa");
    static final ClassName ENGINE = named("Engine");
    static final ClassName TABLES = named("Tables");

    private Spi() {}

    private static ClassName named(String simpleName) {
        return ClassName.get("dev.regexc.spi", simpleName);
    }

    /** An expression for a {@code char[]} of values, each times a scale. */
    static CodeBlock unpacked(int scale, int[] values) {
        return CodeBlock.of("$T.unpack($L, $L)", TABLES, scale, Packer.literal(values));
    }

    static FieldSpec constant(Class<?> type, String name, CodeBlock value, String javadoc) {
        return FieldSpec.builder(TypeName.get(type), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("$L\n", javadoc)
                .initializer(value)
                .build();
    }
}
