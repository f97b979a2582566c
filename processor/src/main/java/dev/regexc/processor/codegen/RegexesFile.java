package dev.regexc.processor.codegen;

import dev.regexc.compiler.plan.Use;
import dev.regexc.processor.model.RegexesModel;
import dev.regexc.processor.model.RegexesModel.Constant;
import java.util.stream.Collectors;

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
                    .addField(generated
                            .patterns()
                            .constant(constant.name(), constant.name(), constant.plan(), Use.ALL)
                            .build());
        }
        return generated.source();
    }
}
