package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.model.Model;
import dev.regexc.processor.plan.Plan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What all generated classes share: a name, one instance, patterns, a header, and the annotations that keep other
 * tools quiet. The source is pure ASCII, and depends only on the model and the JDK's feature version.
 */
final class GeneratedClass {
    static final ClassName REGEX_MATCHER = ClassName.get("dev.regexc", "RegexMatcher");

    private record PatternKey(String text, int flags) {}

    private final Model model;
    private final ClassName name;
    private final TypeSpec.Builder type;
    private final PatternEmitter patterns;
    private final Map<PatternKey, String> constants = new HashMap<>();
    private final Set<String> taken;

    private GeneratedClass(Model model, Set<String> userNames, String instance) {
        this.model = model;
        this.name = ClassName.get(model.type().packageName(), model.className());
        this.type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.FINAL)
                .alwaysQualify(userNames.toArray(String[]::new));
        this.taken = new HashSet<>(userNames);
        this.taken.add(instance);
        this.patterns = new PatternEmitter(type, name, instance, taken);
    }

    /**
     * A class that users reach through its public constant {@code INSTANCE}.
     *
     * @param userNames the user's names that are in scope in the class
     */
    static GeneratedClass withInstance(Model model, boolean isPublic, Set<String> userNames) {
        GeneratedClass generated = new GeneratedClass(model, userNames, "INSTANCE");
        if (isPublic) {
            generated.type.addModifiers(Modifier.PUBLIC);
        }
        generated.type.addField(generated
                .instance("INSTANCE", Modifier.PUBLIC)
                .addJavadoc("The only instance. It is safe to share between threads.\n")
                .build());
        return generated;
    }

    /** A package-private class whose instance only holds its patterns. */
    static GeneratedClass ofConstants(Model model, Set<String> userNames) {
        String instance = freeName("INSTANCE", userNames);
        GeneratedClass generated = new GeneratedClass(model, userNames, instance);
        generated.type.addField(generated.instance(instance, Modifier.PRIVATE).build());
        return generated;
    }

    private FieldSpec.Builder instance(String constant, Modifier access) {
        return FieldSpec.builder(name, constant, access, Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T()", name);
    }

    ClassName name() {
        return name;
    }

    TypeSpec.Builder type() {
        return type;
    }

    PatternEmitter patterns() {
        return patterns;
    }

    /**
     * The name of a private {@code RegexMatcher} constant for a pattern. Equal patterns share one.
     *
     * @param label the user's name for the pattern
     */
    String constant(String label, Plan plan) {
        return constants.computeIfAbsent(
                new PatternKey(plan.pattern().text(), plan.pattern().flags()), key -> {
                    String words = label.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_");
                    String constant = reserve(words.toUpperCase(Locale.ROOT) + "_PATTERN");
                    type.addField(FieldSpec.builder(
                                    REGEX_MATCHER, constant, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                            .addJavadoc(PatternEmitter.javadoc(plan))
                            .initializer(patterns.declare(label, plan))
                            .build());
                    return constant;
                });
    }

    /** A name for a new member: the one wanted, if it is free. */
    String reserve(String wanted) {
        String free = freeName(NameAllocator.toJavaIdentifier(wanted), taken);
        taken.add(free);
        return free;
    }

    private static String freeName(String wanted, Set<String> taken) {
        String free = wanted;
        for (int n = 2; taken.contains(free); n++) {
            free = wanted + n;
        }
        return free;
    }

    /** Call this once, when the class is complete. */
    String source() {
        patterns.finish();
        return write();
    }

    /** The same for a class with another superclass, whose constructor takes some arguments after the format. */
    String source(TypeName superclass, @Nullable CodeBlock arguments) {
        patterns.finish(superclass, arguments);
        return write();
    }

    private String write() {
        // The imports from java.lang stay: they win over a class named String in the user's package.
        JavaFile file = JavaFile.builder(name.packageName(), ToolMarks.addTo(type.build()))
                .addFileComment(
                        "Generated by regexc from $L. Do not edit.\nIt gives the answers of java.util.regex on JDK $L.",
                        String.join(".", model.type().simpleNames()),
                        Runtime.version().feature())
                .indent("    ")
                .build();
        // Literals and comments are ASCII already; this is for the user's identifiers.
        return JavaText.toAscii(file.toString());
    }
}
