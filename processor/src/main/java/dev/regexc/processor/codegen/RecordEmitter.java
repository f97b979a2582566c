package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.processor.model.RecordBinding;
import dev.regexc.processor.model.RecordBinding.Component;
import dev.regexc.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import javax.lang.model.element.Modifier;

/** Writes the method that builds a record from a match. */
final class RecordEmitter {
    static final ClassName CONVERSIONS = ClassName.get("dev.regexc.spi", "Conversions");
    private static final ClassName CONVERSION_EXCEPTION = ClassName.get("dev.regexc", "ConversionException");

    private RecordEmitter() {}

    static MethodSpec converter(String name, RecordBinding binding) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc(
                        "{@return the record for a match}\n\n@param match the match\n@param text the text that it is in\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(TypeNames.of(binding.type()))
                .addParameter(MatchResult.class, "match")
                .addParameter(CharSequence.class, "text");
        List<String> locals = new ArrayList<>();
        for (Component component : binding.components()) {
            // The suffix keeps a local apart from keywords, parameters and type names.
            String local = component.groupName() + "Value";
            local += locals.contains(local) ? locals.size() : "";
            locals.add(local);
            method.addCode(declare(local, component));
        }
        // The constructor runs outside any try: what it throws is the record's own verdict.
        return method.addStatement("return $L", construct(binding.type(), String.join(", ", locals)))
                .build();
    }

    private static CodeBlock declare(String local, Component component) {
        TypeRef.Named optional = component.optional();
        TypeName type = TypeNames.of(optional == null ? component.valueType() : optional);
        CodeBlock value = convert(component);
        if (optional != null) {
            value = CodeBlock.of(
                    "match.start($1L) < 0 ? $2T.empty() : $2T.of($3L)",
                    component.group(),
                    TypeNames.raw(optional),
                    value);
        } else if (component.nullable()) {
            value = CodeBlock.of("match.start($L) < 0 ? null : $L", component.group(), value);
        }
        if (component.conversion() instanceof RecordBinding.Text) {
            return CodeBlock.builder()
                    .addStatement("$T $N = $L", type, local, value)
                    .build();
        }
        return CodeBlock.builder()
                .addStatement("$T $N", type, local)
                .beginControlFlow("try")
                .addStatement("$N = $L", local, value)
                .nextControlFlow("catch ($T e)", Exception.class)
                .addStatement(
                        "throw new $T($L, match.group($L), $L, e)",
                        CONVERSION_EXCEPTION,
                        JavaText.literal(component.groupName()),
                        component.group(),
                        JavaText.literal(TypeNames.of(component.valueType()).toString()))
                .endControlFlow()
                .build();
    }

    private static CodeBlock convert(Component component) {
        CodeBlock text = CodeBlock.of("match.group($L)", component.group());
        if (component.conversion() instanceof RecordBinding.Primitive primitive) {
            return CodeBlock.of(
                    "$1T.to$2L(text, match.start($3L), match.end($3L))",
                    CONVERSIONS,
                    TypeNames.capitalize(primitive.keyword()),
                    component.group());
        }
        TypeRef.Named type = (TypeRef.Named) component.valueType();
        if (component.conversion() instanceof RecordBinding.Factory factory) {
            return CodeBlock.of(
                    "$T.requireNonNull($T.$N($L))", Objects.class, TypeNames.raw(type), factory.method(), text);
        }
        if (component.conversion() instanceof RecordBinding.Helper helper) {
            return CodeBlock.of("$T.$N($L)", CONVERSIONS, helper.method(), text);
        }
        if (component.conversion() instanceof RecordBinding.EnumConstant) {
            return CodeBlock.of("$T.toEnum($T.values(), $L)", CONVERSIONS, TypeNames.raw(type), text);
        }
        return component.conversion() instanceof RecordBinding.Constructor ? construct(type, text.toString()) : text;
    }

    private static CodeBlock construct(TypeRef.Named type, String arguments) {
        return CodeBlock.of(
                "new $T$L($L)", TypeNames.raw(type), type.arguments().isEmpty() ? "" : "<>", arguments);
    }
}
