package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.regexc.compiler.format.RuleWriter;
import dev.regexc.compiler.plan.SetPlan;
import dev.regexc.processor.model.CasesModel;
import dev.regexc.processor.model.CasesModel.Case;
import java.util.Optional;
import java.util.Set;

/** The source file for a sealed interface. It chooses a case, and leaves the groups to that record's own matcher. */
public final class CasesFile {
    private CasesFile() {}

    public static String source(CasesModel model) {
        SetPlan plan = model.plan();
        int[] sieve = RuleWriter.sieve(plan.whole().orElse(plan.search()), plan);
        GeneratedClass generated = GeneratedClass.withInstance(model, model.isPublic(), Set.of());
        generated
                .type()
                .addJavadoc("Parses the cases of {@link $T}.\n", TypeNames.raw(model.type()))
                .addMethod(parseCase(model))
                .addMethod(EnumClass.override("sieve", ClassName.get(String.class))
                        .addCode("return $L;\n", Strings.packed(sieve))
                        .build());
        return generated.source(EnumClass.superclass("CompiledCases", model), null);
    }

    private static MethodSpec parseCase(CasesModel model) {
        MethodSpec.Builder method = EnumClass.override(
                        "parseCase",
                        ParameterizedTypeName.get(
                                ClassName.get(Optional.class), WildcardTypeName.subtypeOf(TypeNames.raw(model.type()))))
                .addParameter(int.class, "number")
                .addParameter(CharSequence.class, "text")
                .beginControlFlow("switch (number)");
        for (int number = 0; number < model.cases().size(); number++) {
            Case each = model.cases().get(number);
            ClassName matcher = ClassName.get(each.type().packageName(), each.className());
            method.addStatement("case $L: return $T.INSTANCE.parse(text)", number, matcher);
        }
        return method.addStatement("default: return $T.empty()", Optional.class)
                .endControlFlow()
                .build();
    }
}
