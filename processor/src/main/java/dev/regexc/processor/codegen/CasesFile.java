package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.regexc.processor.model.CasesModel;
import dev.regexc.processor.model.CasesModel.Case;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The source file for a sealed interface. It chooses a case, and leaves the groups to that record's own matcher. */
public final class CasesFile {
    private CasesFile() {}

    public static String source(CasesModel model) {
        ClassName sealed = TypeNames.raw(model.type());
        MethodSpec.Builder parse = MethodSpec.methodBuilder("parse")
                .addJavadoc("{@return the first case that matches the whole text}\n\n@param text the text\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), sealed))
                .addParameter(CharSequence.class, "text");
        for (Case each : model.cases()) {
            ClassName matcher = ClassName.get(each.type().packageName(), each.className());
            parse.beginControlFlow("if ($T.INSTANCE.matches(text))", matcher)
                    .addStatement("return $T.of($T.INSTANCE.parse(text).get())", Optional.class, matcher)
                    .endControlFlow();
        }
        GeneratedClass generated = GeneratedClass.withInstance(model, model.isPublic(), Set.of());
        generated
                .type()
                .addJavadoc("Parses the cases of {@link $T}.\n", sealed)
                .addMethod(
                        parse.addStatement("return $T.empty()", Optional.class).build());
        return generated.source();
    }
}
