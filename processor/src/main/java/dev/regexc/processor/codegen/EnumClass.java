package dev.regexc.processor.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Use;
import dev.regexc.processor.model.Model;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** What the classes of sets and lexers share: they name their enum, and hold an ordinary matcher for each member. */
final class EnumClass {
    /** Members live in nested classes of this many, which load on demand and stay far below the JVM's size limits. */
    private static final int BLOCK = 64;

    private static final String INSTANCE = "INSTANCE";

    private EnumClass() {}

    /**
     * A class that lacks only its superclass and its tables.
     *
     * @param summary the first sentence of the Javadoc, with {@code $T} for the enum
     * @param uses the calls on a member that should be fast
     */
    static GeneratedClass of(
            Model model,
            boolean isPublic,
            String summary,
            List<String> explanation,
            List<Member> members,
            Function<Member, Set<Use>> uses) {
        GeneratedClass generated = GeneratedClass.withInstance(model, isPublic, Set.of());
        ClassName constants = TypeNames.raw(model.type());
        TypeSpec.Builder type = generated.type().addJavadoc(summary + "\n\n<ul>\n", constants);
        explanation.forEach(sentence -> type.addJavadoc("  <li>$L\n", JavaText.javadoc(sentence)));
        type.addJavadoc("</ul>\n")
                .addMethod(override("constants", ArrayTypeName.of(constants))
                        .addStatement("return $T.values()", constants)
                        .build())
                .addMethod(members(generated, constants, members, uses));
        return generated;
    }

    /** A class of the runtime's spi, with the enum as its argument. */
    static TypeName superclass(String simpleName, Model model) {
        return ParameterizedTypeName.get(ClassName.get("dev.regexc.spi", simpleName), TypeNames.raw(model.type()));
    }

    static MethodSpec.Builder override(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(returns);
    }

    private static MethodSpec members(
            GeneratedClass generated, ClassName constants, List<Member> members, Function<Member, Set<Use>> uses) {
        Map<Integer, List<Member>> blocks = members.stream()
                .collect(Collectors.groupingBy(member -> member.number() / BLOCK, TreeMap::new, Collectors.toList()));
        MethodSpec.Builder method = override("member", GeneratedClass.REGEX_MATCHER)
                .addParameter(int.class, "number")
                .beginControlFlow("switch (number / $L)", BLOCK);
        blocks.forEach((block, inBlock) -> {
            // In the unnamed package, the enum could not be named past a nested class of the same name.
            String prefix = constants.topLevelClassName().simpleName().startsWith("Members") ? "Block" : "Members";
            ClassName holder = generated.name().nestedClass(prefix + block);
            generated.type().addType(holder(holder, inBlock, uses));
            method.addStatement("case $L: return $T.get(number)", block, holder);
        });
        return method.addStatement("default: return null").endControlFlow().build();
    }

    private static TypeSpec holder(ClassName name, List<Member> members, Function<Member, Set<Use>> uses) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("Some of the patterns. This class is loaded when one of them is needed.\n")
                .addField(FieldSpec.builder(name, INSTANCE, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("Holds the tables of the patterns below.\n")
                        .initializer("new $T()", name)
                        .build());
        Set<String> taken = new HashSet<>(
                Set.of(INSTANCE, name.simpleName(), name.topLevelClassName().simpleName()));
        members.forEach(member -> taken.add(fieldOf(member)));
        PatternEmitter patterns = new PatternEmitter(type, name, INSTANCE, taken);
        MethodSpec.Builder get = MethodSpec.methodBuilder("get")
                .addJavadoc("{@return a pattern, or null}\n\n@param number the ordinal of its constant\n")
                .addModifiers(Modifier.STATIC)
                .returns(GeneratedClass.REGEX_MATCHER)
                .addParameter(int.class, "number")
                .beginControlFlow("switch (number)");
        for (Member member : members) {
            type.addField(patterns.constant(fieldOf(member), member.name(), member.plan(), uses.apply(member))
                    .addModifiers(Modifier.PRIVATE)
                    .build());
            get.addStatement("case $L: return $L", member.number(), fieldOf(member));
        }
        type.addMethod(get.addStatement("default: return null").endControlFlow().build());
        patterns.finish();
        return type.build();
    }

    /** The number keeps a constant's name apart from all other names, those of types included. */
    private static String fieldOf(Member member) {
        return member.name() + "_" + member.number();
    }
}
