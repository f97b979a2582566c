package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** A nested class with the tables and paths of some patterns. The JVM loads it once one of them has become busy. */
final class TablesClass {
    /** Past this many chars of tables, or so many parts, the next pattern starts another class. */
    private static final int MAX_SIZE = 1 << 17;

    private static final int MAX_PARTS = 256;

    final ClassName name;

    /** The parts are numbered through all the classes of a holder, from 1. */
    final int firstNumber;

    private final CodeBlock.Builder tables = CodeBlock.builder();
    private final CodeBlock.Builder paths = CodeBlock.builder();
    private final List<MethodSpec> methods = new ArrayList<>();
    private final CharTests tests = new CharTests();
    private final Map<String, Integer> numbers = new HashMap<>();
    private int nextNumber;
    private int size;

    TablesClass(ClassName name, int firstNumber) {
        this.name = name;
        this.firstNumber = firstNumber;
        this.nextNumber = firstNumber;
    }

    int nextNumber() {
        return nextNumber;
    }

    boolean isFull() {
        return size > MAX_SIZE || nextNumber - firstNumber > MAX_PARTS;
    }

    boolean hasTables() {
        return !numbers.isEmpty();
    }

    boolean hasPaths() {
        return !methods.isEmpty();
    }

    /** Adds a pattern's parts, and returns its program. */
    int[] add(String label, AutomatonPlan plan) {
        int path = plan.path().map(steps -> addPath(label, plan, steps)).orElse(0);
        return ProgramWriter.write(plan, (what, values) -> addTable(label + ": " + what, values), path);
    }

    private int addTable(String description, int[] values) {
        return numbers.computeIfAbsent(Packer.pack(values), packed -> {
            tables.add("// $L\n", JavaText.comment(description));
            tables.addStatement("case $L -> $L", nextNumber, Packer.text(packed));
            size += packed.length();
            return nextNumber++;
        });
    }

    private int addPath(String label, AutomatonPlan plan, List<Step> steps) {
        String method = "follow" + TypeNames.capitalize(label) + nextNumber;
        methods.add(PathEmitter.emit(method, plan.pattern(), steps, tests));
        paths.addStatement("case $L -> $L(text, begin, from, end, groups)", nextNumber, method);
        return nextNumber++;
    }

    TypeSpec build() {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("Tables and code that are not loaded before a pattern is busy.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        if (hasTables()) {
            type.addMethod(MethodSpec.methodBuilder("table")
                    .addModifiers(Modifier.STATIC)
                    .returns(String.class)
                    .addParameter(int.class, "number")
                    .addCode(dispatch(tables))
                    .build());
        }
        if (hasPaths()) {
            type.addMethod(PathEmitter.withParameters(
                            MethodSpec.methodBuilder("follow").addParameter(int.class, "number"))
                    .addModifiers(Modifier.STATIC)
                    .addCode(dispatch(paths))
                    .build());
        }
        return type.addMethods(methods).addMethods(tests.methods()).build();
    }

    private static CodeBlock dispatch(CodeBlock.Builder cases) {
        return CodeBlock.of(
                "return switch (number) {\n$>$Ldefault -> throw new $T(number);\n$<};\n",
                cases.build(),
                AssertionError.class);
    }
}
