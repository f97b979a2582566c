package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.processor.plan.Plan;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Gives a generated class its patterns: a superclass, a private constructor, and whatever holds their tables. */
final class PatternEmitter {
    private final TypeSpec.Builder type;
    private final ClassName name;
    private final Set<String> taken;

    /** In lower case, since each class becomes a file and some file systems ignore case. */
    private final Set<String> classNames = new HashSet<>();

    private boolean isMatcher;

    /**
     * @param instance the name of the constant that holds the class's only instance. The caller declares it, before
     *     any constant that {@link #declare} initializes.
     * @param taken the names that a member added here must not have
     */
    @SuppressWarnings("UnusedVariable")
    PatternEmitter(TypeSpec.Builder type, ClassName name, String instance, Set<String> taken) {
        this.type = type;
        this.name = name;
        this.taken = taken;
    }

    /** Makes the class itself the {@code RegexMatcher} of its one pattern. */
    void inherit(Plan plan) {
        isMatcher = true;
        MatcherEmitter.implement(type, name, plan);
    }

    /**
     * An initializer for a static constant of type {@code RegexMatcher}.
     *
     * @param label the user's name for the pattern
     */
    CodeBlock declare(String label, Plan plan) {
        String wanted = TypeNames.capitalize(label) + "Pattern";
        String free = wanted;
        for (int n = 2; taken.contains(free) || !classNames.add(free.toLowerCase(Locale.ROOT)); n++) {
            free = wanted + n;
        }
        ClassName nested = name.nestedClass(free);
        TypeSpec.Builder matcher =
                TypeSpec.classBuilder(nested).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        MatcherEmitter.implement(matcher, nested, plan);
        type.addType(matcher.addField(FieldSpec.builder(nested, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T()", nested)
                        .build())
                .build());
        return CodeBlock.of("$T.INSTANCE", nested);
    }

    /** Call this once, after the last pattern. */
    void finish() {
        if (!isMatcher) {
            type.addMethod(MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .build());
        }
    }
}
