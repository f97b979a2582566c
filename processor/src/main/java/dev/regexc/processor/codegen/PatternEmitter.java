package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.internal.table.Codes;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives a generated class its patterns: a superclass, a private constructor, and whatever holds their tables. */
final class PatternEmitter {
    private static final ClassName HOLDER = ClassName.get("dev.regexc.spi", "PatternHolder");
    private static final ClassName PATTERN = ClassName.get("dev.regexc.spi", "CompiledPattern");

    private final TypeSpec.Builder type;
    private final ClassName name;
    private final String instance;
    private final Set<String> taken;
    private final List<TablesClass> parts = new ArrayList<>();

    /** The superclass's arguments after the format, if the class is itself a matcher. */
    private @Nullable CodeBlock ownPattern;

    /**
     * @param instance the name of the constant that holds the class's only instance. The caller declares it, before
     *     any constant that {@link #declare} initializes.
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
        type.addJavadoc(javadoc(plan));
        ownPattern = arguments("pattern", plan);
    }

    /**
     * An initializer for a static constant of type {@code RegexMatcher}.
     *
     * @param label the user's name for the pattern
     */
    CodeBlock declare(String label, Plan plan) {
        return CodeBlock.of("new $T($L,$>$>\n$L)$<$<", PATTERN, instance, arguments(label, plan));
    }

    /** The pattern, and how it is matched. */
    static CodeBlock javadoc(Plan plan) {
        CodeBlock.Builder doc = CodeBlock.builder()
                .add(
                        "Matches this pattern:\n\n<pre>$L</pre>\n\n<ul>\n",
                        JavaText.javadoc(plan.pattern().text()));
        plan.explanation().forEach(sentence -> doc.add("  <li>$L\n", JavaText.javadoc(sentence)));
        return doc.add("</ul>\n").build();
    }

    private CodeBlock arguments(String label, Plan plan) {
        ParsedPattern pattern = plan.pattern();
        List<String> names = new ArrayList<>(Collections.nCopies(pattern.groupCount(), ""));
        pattern.namedGroups().forEach((group, number) -> names.set(number - 1, group));
        return CodeBlock.of(
                "$L,\n/* flags= */ $L,\n/* groupNames= */ $L,\n/* program= */ $L",
                Packer.text(pattern.text()),
                pattern.flags(),
                Packer.text(pattern.namedGroups().isEmpty() ? "" : String.join(",", names)),
                plan instanceof AutomatonPlan automata ? Packer.literal(room().add(label, automata)) : "\"\"");
    }

    private TablesClass room() {
        TablesClass last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last == null || last.isFull()) {
            String free = "Tables";
            for (int n = 2; !taken.add(free); n++) {
                free = "Tables" + n;
            }
            last = new TablesClass(name.nestedClass(free), last == null ? 1 : last.nextNumber());
            parts.add(last);
        }
        return last;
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
        type.superclass(superclass)
                .addField(FieldSpec.builder(
                                long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("1")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super(/* format= */ $L$L)",
                                Codes.FORMAT,
                                arguments == null ? "" : CodeBlock.of(",\n$L", arguments))
                        .build())
                .addMethod(MethodSpec.methodBuilder("readResolve")
                        // The user's interface may declare it too.
                        .addModifiers(taken.contains("readResolve") ? Modifier.PUBLIC : Modifier.PRIVATE)
                        .returns(Object.class)
                        .addStatement("return $L", instance)
                        .build());
        forward(hook("table").returns(String.class), TablesClass::hasTables, "table(number)");
        forward(
                PathEmitter.withParameters(hook("follow")),
                TablesClass::hasPaths,
                "follow(number, text, begin, from, end, groups)");
        parts.stream().filter(part -> part.hasTables() || part.hasPaths()).forEach(part -> type.addType(part.build()));
    }

    private static MethodSpec.Builder hook(String method) {
        return MethodSpec.methodBuilder(method)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(PATTERN, "pattern")
                .addParameter(int.class, "number");
    }

    /** Adds a method that passes a call on to the nested class that has the part. */
    private void forward(MethodSpec.Builder method, Predicate<TablesClass> serves, String call) {
        List<TablesClass> servers = parts.stream().filter(serves).toList();
        for (int i = 0; i < servers.size(); i++) {
            String test = i + 1 < servers.size() ? "if (number < " + servers.get(i + 1).firstNumber + ") " : "";
            method.addStatement("$Lreturn $T.$L", test, servers.get(i).name, call);
        }
        if (!servers.isEmpty()) {
            type.addMethod(method.build());
        }
    }
}
