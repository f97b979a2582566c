package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.processor.model.DeclaredMethod;
import dev.regexc.processor.model.MatcherModel;
import dev.regexc.processor.model.TypeRef;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The source file for one interface or record. */
public final class MatcherFile {
    /** Methods with equal patterns share one matcher. */
    private record PatternKey(String text, int flags) {
        static PatternKey of(DeclaredMethod method) {
            return new PatternKey(
                    method.plan().pattern().text(), method.plan().pattern().flags());
        }
    }

    private MatcherFile() {}

    public static String source(MatcherModel model) {
        GeneratedClass generated = GeneratedClass.withInstance(model, model.isPublic(), model.memberNames());
        if (model.isInterface()) {
            generated.type().addSuperinterface(TypeNames.raw(model.type()));
        }
        Plan plan = model.plan();
        if (plan != null) {
            generated.patterns().inherit(plan);
        } else {
            generated.type().addJavadoc("The patterns of {@link $T}.\n", TypeNames.raw(model.type()));
        }
        MethodEmitter methods = new MethodEmitter(model);
        Map<PatternKey, Set<Use>> uses = new HashMap<>();
        for (DeclaredMethod method : model.methods()) {
            uses.computeIfAbsent(PatternKey.of(method), key -> EnumSet.noneOf(Use.class))
                    .addAll(method.uses());
        }
        Map<PatternKey, String> constants = new HashMap<>();
        for (DeclaredMethod method : model.methods()) {
            String matcher = plan != null
                    ? "this"
                    : constants.computeIfAbsent(
                            PatternKey.of(method),
                            key -> generated.constant(method.name(), method.plan(), uses.getOrDefault(key, Use.ALL)));
            generated.type().addMethod(methods.implement(method, CodeBlock.of("$L", matcher)));
        }
        generated.type().addMethods(methods.helpers());
        return generated.source();
    }

    /**
     * The source for an empty interface from its pattern's text, for a caller that has another copy of the compiler than this jar's.
     *
     * @throws java.util.NoSuchElementException if the pattern is refused
     */
    public static String source(
            String packageName, String interfaceName, String pattern, int flags, boolean allowBacktracking) {
        return source(
                packageName,
                interfaceName,
                PatternCheck.of(pattern, flags, allowBacktracking, Options.DEFAULT)
                        .plan()
                        .orElseThrow());
    }

    /** The source that the processor writes for a public, empty, top-level interface. */
    public static String source(String packageName, String interfaceName, Plan plan) {
        TypeRef.Named type = new TypeRef.Named(packageName, List.of(interfaceName), List.of());
        return source(new MatcherModel(type, true, true, plan, List.of(), Set.of()));
    }
}
