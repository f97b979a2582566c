package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.format.Packer;
import dev.regexc.compiler.format.PatternWriter;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.internal.table.Layout;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives a generated class its patterns: a superclass, a private constructor, and whatever holds their tables. */
final class PatternEmitter {
    private static final ClassName HOLDER = ClassName.get("dev.regexc.spi", "PatternHolder");
    static final ClassName PATTERN = ClassName.get("dev.regexc.spi", "CompiledPattern");

    /** A class's initializer may have 65,535 bytes. Creating a pattern takes 25, and calling a method that does so 6. */
    private static final int MAX_INLINE = 1_500;

    private static final String VERSION = "serialVersionUID";

    /** The comment on a pattern, and what its constructor takes after the holder or the format. */
    private record Emitted(CodeBlock javadoc, CodeBlock arguments) {}

    private final TypeSpec.Builder type;
    private final ClassName name;
    private final String instance;
    private final Set<String> taken;
    private final Set<String> constants = new HashSet<>();
    private final PartStore parts = new PartStore();

    /** The superclass's arguments after the format, if the class is itself a matcher. */
    private @Nullable CodeBlock ownPattern;

    /**
     * @param instance the name of the constant that holds the class's only instance. The caller declares it, before
     *     any constant from {@link #constant}.
     * @param taken the names that a member added here must not have
     */
    PatternEmitter(TypeSpec.Builder type, ClassName name, String instance, Set<String> taken) {
        this.type = type;
        this.name = name;
        this.instance = instance;
        this.taken = taken;
    }

    /** Makes the class itself the {@code RegexMatcher} of its one pattern. */
    void inherit(Plan plan) {
        Emitted emitted = emit("pattern", plan, Use.ALL);
        type.addJavadoc(emitted.javadoc);
        ownPattern = emitted.arguments;
    }

    /**
     * A static constant of type {@code RegexMatcher}, which lacks only its access.
     *
     * @param label the user's name for the pattern
     * @param uses all that callers can do with it
     */
    FieldSpec.Builder constant(String constant, String label, Plan plan, Set<Use> uses) {
        Emitted emitted = emit(label, plan, uses);
        constants.add(constant);
        CodeBlock creation = constants.size() <= MAX_INLINE
                ? CodeBlock.of("new $T($L,$>$>\n$L)$<$<", PATTERN, instance, emitted.arguments)
                : factory(emitted);
        return FieldSpec.builder(GeneratedClass.REGEX_MATCHER, constant, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(emitted.javadoc)
                .initializer(creation);
    }

    /** Adds a method that creates a pattern, and returns a call of it. */
    private CodeBlock factory(Emitted emitted) {
        String method = "create" + constants.size();
        while (!taken.add(method)) {
            method += "_";
        }
        type.addMethod(MethodSpec.methodBuilder(method)
                .addJavadoc("{@return a pattern for which the class's initializer has no room}\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(GeneratedClass.REGEX_MATCHER)
                .addStatement("return new $T($L,\n$L)", PATTERN, instance, emitted.arguments)
                .build());
        return CodeBlock.of("$L()", method);
    }

    private Emitted emit(String label, Plan plan, Set<Use> uses) {
        if (!(plan instanceof AutomatonPlan automata)) {
            return new Emitted(javadoc(plan.pattern(), plan.explanation(uses)), arguments(plan.pattern(), ""));
        }
        EnginePlan engines = EnginePlan.of(automata, uses);
        char[] header =
                PatternWriter.write(engines, (what, part, usual) -> parts.add(label + ": " + what, part, usual));
        return new Emitted(
                javadoc(plan.pattern(), engines.explanation()), arguments(plan.pattern(), Packer.pack(header)));
    }

    private static CodeBlock javadoc(ParsedPattern pattern, List<String> explanation) {
        CodeBlock.Builder doc =
                CodeBlock.builder().add("Matches this pattern:\n\n<pre>$L</pre>\n", JavaText.javadoc(pattern.text()));
        if (!explanation.isEmpty()) {
            doc.add("\n<ul>\n");
            explanation.forEach(sentence -> doc.add("  <li>$L\n", JavaText.javadoc(sentence)));
            doc.add("</ul>\n");
        }
        return doc.build();
    }

    private static CodeBlock arguments(ParsedPattern pattern, String header) {
        return CodeBlock.of(
                "$L,\n/* flags= */ $L,\n/* groupNames= */ $L,\n/* header= */ $L",
                Strings.text(pattern.text()),
                pattern.flags(),
                Strings.text(PatternWriter.groupNames(pattern)),
                Strings.text(header));
    }

    private ClassName nestedName() {
        String free = "Tables";
        for (int n = 2; !taken.add(free); n++) {
            free = "Tables" + n;
        }
        return name.nestedClass(free);
    }

    /** Call this once, after the last pattern. */
    void finish() {
        finish(ownPattern == null ? HOLDER : PATTERN, ownPattern);
    }

    /**
     * The same, for a class whose superclass is another {@code PatternHolder}.
     *
     * @param arguments what its constructor takes after the format
     */
    void finish(TypeName superclass, @Nullable CodeBlock arguments) {
        if (!constants.contains(VERSION)) {
            type.addField(FieldSpec.builder(long.class, VERSION, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The instance has no state to serialize, so this never changes.\n")
                    .initializer("1")
                    .build());
        }
        type.superclass(superclass)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Creates the only instance. No table is unpacked before a call needs it.\n")
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super(/* format= */ $L$L)",
                                Layout.FORMAT,
                                arguments == null ? "" : CodeBlock.of(",\n$L", arguments))
                        .build())
                .addMethod(MethodSpec.methodBuilder("readResolve")
                        .addJavadoc("{@return the only instance, in place of a deserialized copy}\n")
                        // The user's interface may declare it too.
                        .addModifiers(taken.contains("readResolve") ? Modifier.PUBLIC : Modifier.PRIVATE)
                        .returns(Object.class)
                        .addStatement("return $L", instance)
                        .build());
        parts.addTo(type, this::nestedName);
    }
}
