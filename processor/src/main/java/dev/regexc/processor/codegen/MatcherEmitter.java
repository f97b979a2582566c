package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.plan.Table;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Makes a class the matcher for a plan. */
public final class MatcherEmitter {
    private MatcherEmitter() {}

    /** Adds the superclass, the Javadoc, a private constructor, the tables and the loops. */
    public static void implement(TypeSpec.Builder type, ClassName name, Plan plan) {
        type.superclass(Spi.COMPILED_MATCHER).addJavadoc(javadoc(plan)).addMethod(constructor(plan.pattern()));
        MethodSpec.Builder createEngine = MethodSpec.methodBuilder("createEngine")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(Spi.ENGINE);
        if (plan instanceof AutomatonPlan automata) {
            type.addField(Spi.constant(
                    char[].class,
                    "CLASSES",
                    Spi.unpacked(1, Format.directClasses(automata.alphabet())),
                    "The class of each char below U+%04X.".formatted(Format.DIRECT_CHARS)));
            automata.table(Job.WHOLE).ifPresent(table -> WholeTextEmitter.emit(type, automata, table));
            createEngine.addCode(engine(type, name, automata));
        } else {
            createEngine.addStatement("return $T.backtracking(super.pattern(), super.flags())", Spi.ENGINE);
        }
        type.addMethod(createEngine.build());
    }

    private static CodeBlock javadoc(Plan plan) {
        CodeBlock.Builder doc = CodeBlock.builder()
                .add(
                        "Matches this pattern:\n\n<pre>$L</pre>\n\n<ul>\n",
                        JavaText.javadoc(plan.pattern().text()));
        plan.explanation().forEach(sentence -> doc.add("  <li>$L\n", JavaText.javadoc(sentence)));
        doc.add("</ul>\n");
        if (plan instanceof AutomatonPlan automata && !automata.tables().isEmpty()) {
            doc.add("""

                    <p>A table has a row of $L columns for each state: one for each character class, one for the second half of
                    a surrogate pair, and one for the end of the text. A state is the index of its row. The first three rows end
                    a run, and mean: ask the NFA, match, and no match.
                    """, automata.alphabet().columns());
        }
        return doc.build();
    }

    private static MethodSpec constructor(ParsedPattern pattern) {
        List<String> names = new ArrayList<>(Collections.nCopies(pattern.groupCount(), ""));
        pattern.namedGroups().forEach((name, number) -> names.set(number - 1, name));
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement(
                        "super(/* format= */ $L, $L, /* flags= */ $L, /* groupCount= */ $L, $L)",
                        Format.VERSION,
                        Packer.text(pattern.text()),
                        pattern.flags(),
                        pattern.groupCount(),
                        Packer.text(pattern.namedGroups().isEmpty() ? "" : String.join(",", names)))
                .build();
    }

    private static CodeBlock engine(TypeSpec.Builder type, ClassName name, AutomatonPlan plan) {
        Alphabet alphabet = plan.alphabet();
        List<CodeBlock> traits = plan.traits().stream()
                .map(trait -> CodeBlock.of("$T.$L", Spi.ENGINE, trait))
                .toList();
        List<CodeBlock> arguments = new ArrayList<>(List.of(
                CodeBlock.of("/* traits= */ $L", traits.isEmpty() ? 0 : CodeBlock.join(traits, " | ")),
                CodeBlock.of("alphabet"),
                CodeBlock.of(
                        "/* nfa= */ $L",
                        Packer.literal(Format.nfa(plan.nfa(), plan.pattern().groupCount(), alphabet))),
                CodeBlock.of("/* prefilter= */ $L", Packer.literal(Format.prefilter(plan.prefilter(), alphabet)))));
        for (Job job : Job.values()) {
            CodeBlock dfa =
                    plan.table(job).map(table -> dfa(type, name, job, table)).orElse(CodeBlock.of("null"));
            arguments.add(CodeBlock.of("/* $L= */ $L", parameter(job), dfa));
        }
        return CodeBlock.builder()
                .addStatement(
                        "$1T alphabet = new $1T($2L, CLASSES, $3L)",
                        Spi.ALPHABET,
                        alphabet.size(),
                        Packer.literal(Format.otherClasses(alphabet)))
                .addStatement("return $T.automata(\n$L)", Spi.ENGINE, CodeBlock.join(arguments, ",\n"))
                .build();
    }

    private static String parameter(Job job) {
        return switch (job) {
            case WHOLE -> "whole";
            case GROUPS -> "wholeGroups";
            case PREFIX -> "prefix";
            case SEARCH -> "search";
        };
    }

    private static CodeBlock dfa(TypeSpec.Builder type, ClassName name, Job job, Table table) {
        if (job == Job.WHOLE) {
            return DfaEmitter.withoutLoop(table, CodeBlock.of("$T.transitions(NEXT)", Spi.TABLES));
        }
        if (!table.hot()) {
            return DfaEmitter.withoutLoop(table, DfaEmitter.transitions(table));
        }
        ClassName nested =
                name.nestedClass(job == Job.SEARCH ? "SearchDfa" : job == Job.PREFIX ? "PrefixDfa" : "GroupsDfa");
        type.addType(DfaEmitter.withLoop(nested, job, table));
        return CodeBlock.of("$T.create(alphabet)", nested);
    }
}
