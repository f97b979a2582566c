package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.regexc.compiler.format.RuleWriter;
import dev.regexc.compiler.plan.SetPlan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.processor.model.SetModel;

/** The source file for a set. */
public final class SetFile {
    private SetFile() {}

    public static String source(SetModel model) {
        SetPlan plan = model.plan();
        GeneratedClass generated = EnumClass.of(
                model,
                model.isPublic(),
                "The patterns on the constants of {@link $T}, asked all at once.",
                plan.explanation(),
                plan.members(),
                member -> Use.ALL);
        MethodSpec.Builder table =
                EnumClass.override("sieve", ClassName.get(String.class)).addParameter(boolean.class, "whole");
        plan.whole()
                .ifPresent(sieve -> table.beginControlFlow("if (whole)")
                        .addCode("return $L;\n", Strings.packed(RuleWriter.sieve(sieve, plan)))
                        .endControlFlow());
        table.addCode("return $L;\n", Strings.packed(RuleWriter.sieve(plan.search(), plan)));
        generated.type().addMethod(table.build());
        return generated.source(
                EnumClass.superclass("CompiledSet", model),
                CodeBlock.of("/* hasWhole= */ $L", plan.whole().isPresent()));
    }
}
