package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Table;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a table as an instance of the runtime's {@code Dfa}. */
final class DfaEmitter {
    private DfaEmitter() {}

    static CodeBlock transitions(Table table) {
        return CodeBlock.of(
                "$T.transitions($L,\n    $L,\n    $L)",
                Spi.TABLES,
                table.dfa().columns(),
                Packer.literal(Format.transitions(table.dfa())),
                Packer.literal(toArray(table.actions().codes())));
    }

    /** An expression for a DFA that runs on the runtime's loop. */
    static CodeBlock withoutLoop(Table table, CodeBlock transitions) {
        return CodeBlock.of("new $T(alphabet, $L,\n    $L)", Spi.DFA, transitions, rest(table));
    }

    /** A subclass with a loop for strings, which gives the pattern a JIT profile of its own. */
    static TypeSpec withLoop(ClassName name, Job job, Table table) {
        return TypeSpec.classBuilder(name)
                .addJavadoc("$L.\n", job.description())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(Spi.DFA)
                .addField(Spi.constant(
                        int[].class,
                        "TABLE",
                        transitions(table),
                        "The next state in the low half, and what to do to the registers in the high half."))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Spi.ALPHABET, "alphabet")
                        .addStatement("super(alphabet, TABLE, $L)", rest(table))
                        .build())
                // Its return type keeps the verifier from loading this class together with the matcher.
                .addMethod(MethodSpec.methodBuilder("create")
                        .addModifiers(Modifier.STATIC)
                        .returns(Spi.DFA)
                        .addParameter(Spi.ALPHABET, "alphabet")
                        .addStatement("return new $T(alphabet)", name)
                        .build())
                .addMethod(LoopEmitter.emit(job, table))
                .build();
    }

    private static CodeBlock rest(Table table) {
        return CodeBlock.of(
                "$L, $L, $L",
                Packer.literal(Format.header(table)),
                Packer.literal(Format.starts(table.starts())),
                Packer.literal(toArray(table.actions().programs())));
    }

    private static int[] toArray(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
