package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import dev.regexc.compiler.format.RuleWriter;
import dev.regexc.compiler.plan.LexerPlan;
import dev.regexc.processor.model.LexerModel;

/** The source file for a lexer. */
public final class LexerFile {
    private LexerFile() {}

    public static String source(LexerModel model) {
        LexerPlan plan = model.plan();
        GeneratedClass generated = EnumClass.of(
                model,
                model.isPublic(),
                "Cuts a text into tokens by the rules of {@link $T}.",
                plan.explanation(),
                plan.rules(),
                LexerPlan::usesOf);
        generated
                .type()
                .addMethod(EnumClass.override("rules", ClassName.get(String.class))
                        .addCode("return $L;\n", Strings.packed(RuleWriter.lexer(plan)))
                        .build());
        return generated.source(EnumClass.superclass("CompiledLexer", model), null);
    }
}
