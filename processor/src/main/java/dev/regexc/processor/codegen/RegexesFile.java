package dev.regexc.processor.codegen;

import com.palantir.javapoet.FieldSpec;
import dev.regexc.processor.model.RegexesModel;
import dev.regexc.processor.model.RegexesModel.Constant;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The source file for the annotated fields of one type. It does not name the type, which may be private. */
public final class RegexesFile {
    private RegexesFile() {}

    public static String source(RegexesModel model) {
        GeneratedClass generated = GeneratedClass.ofConstants(
                model, model.constants().stream().map(Constant::name).collect(Collectors.toSet()));
        generated
                .type()
                .addJavadoc(
                        "The patterns on the fields of {@code $L}.\n",
                        String.join(".", model.type().simpleNames()));
        for (Constant constant : model.constants()) {
            generated
                    .type()
                    .addField(FieldSpec.builder(
                                    GeneratedClass.REGEX_MATCHER, constant.name(), Modifier.STATIC, Modifier.FINAL)
                            .addJavadoc(PatternEmitter.javadoc(constant.plan()))
                            .initializer(generated.patterns().declare(constant.name(), constant.plan()))
                            .build());
        }
        return generated.source();
    }
}
