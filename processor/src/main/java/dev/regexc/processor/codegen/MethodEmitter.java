package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.regexc.processor.model.DeclaredMethod;
import dev.regexc.processor.model.MatcherModel;
import dev.regexc.processor.model.RecordBinding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the methods that an interface declares or a record implies, on top of {@code RegexMatcher}. */
final class MethodEmitter {
    private static final ClassName MATCH_CURSOR = ClassName.get("dev.regexc", "MatchCursor");

    /** No method of the API has more parameters. */
    private static final List<String> PARAMETERS = List.of("text", "argument", "out");

    private final MatcherModel owner;
    private final NameAllocator names = new NameAllocator();
    private final Map<RecordBinding, MethodSpec> converters = new LinkedHashMap<>();

    MethodEmitter(MatcherModel owner) {
        this.owner = owner;
        owner.memberNames().forEach(names::newName);
    }

    /** @param matcher an expression for the method's {@code RegexMatcher} */
    MethodSpec implement(DeclaredMethod declared, CodeBlock matcher) {
        TypeName returned = TypeNames.of(declared.returnType());
        MethodSpec.Builder method = MethodSpec.methodBuilder(declared.name())
                .addModifiers(Modifier.PUBLIC)
                .returns(returned)
                .addExceptions(declared.thrown().stream().map(TypeNames::of).toList());
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < declared.parameters().size(); i++) {
            String name = PARAMETERS.get(i);
            TypeName type = TypeNames.of(declared.parameters().get(i));
            method.addParameter(type, name);
            // Without the cast, a String overload that the interface declares would be called, or would call itself.
            boolean widen = i == 0 && type.equals(ClassName.get(String.class));
            arguments.add(widen ? CodeBlock.of("($T) $N", CharSequence.class, name) : CodeBlock.of("$N", name));
        }
        String call = (returned.equals(TypeName.VOID) ? "" : "return ") + "$L.$N($L)";
        if (declared.meaning() instanceof DeclaredMethod.Delegate delegate) {
            method.addStatement(call, matcher, delegate.target(), CodeBlock.join(arguments, ", "));
        } else if (declared.meaning() instanceof DeclaredMethod.Borrowed) {
            return method.addStatement(call, matcher, declared.name(), CodeBlock.join(arguments, ", "))
                    .addJavadoc("As in {@link $T}.\n", GeneratedClass.REGEX_MATCHER)
                    .build();
        } else if (declared.meaning() instanceof DeclaredMethod.OwnDefault) {
            CodeBlock parent = CodeBlock.of("$T.super", TypeNames.raw(owner.type()));
            method.addStatement(call, parent, declared.name(), CodeBlock.join(arguments, ", "));
        } else if (declared.meaning() instanceof DeclaredMethod.Typed typed) {
            method.addCode(typedBody(typed, matcher, arguments.get(0)));
            if (!owner.isInterface()) {
                method.addJavadoc("{@return $L}\n\n@param text the text\n", summary(typed.form()));
            }
        } else {
            method.addStatement("return $L", matcher);
        }
        return (owner.isInterface() ? method.addAnnotation(Override.class) : method).build();
    }

    private static String summary(DeclaredMethod.Yield form) {
        return switch (form) {
            case WHOLE_OR_THROW -> "the whole text as a record";
            case WHOLE_OR_EMPTY -> "the whole text as a record, if it matches";
            case FIRST_OR_EMPTY -> "the first occurrence as a record";
            case ALL_AS_LIST -> "every occurrence as a record";
            case ALL_AS_STREAM -> "every occurrence as a record, found as the stream is consumed";
            case ALL_FROM_READER -> "every occurrence as a record, read as the stream is consumed";
        };
    }

    /** The helpers that the methods so far call. */
    List<MethodSpec> helpers() {
        return List.copyOf(converters.values());
    }

    private CodeBlock typedBody(DeclaredMethod.Typed typed, CodeBlock matcher, CodeBlock text) {
        MethodSpec converter = converters.computeIfAbsent(
                typed.binding(),
                binding -> RecordEmitter.converter(
                        names.newName("to" + binding.type().simpleName()), binding));
        CodeBlock record = CodeBlock.of("$N(match, text)", converter);
        CodeBlock.Builder body = CodeBlock.builder();
        if (typed.form() != DeclaredMethod.Yield.ALL_AS_STREAM
                && typed.form() != DeclaredMethod.Yield.ALL_FROM_READER) {
            body.addStatement("$T match = $L.cursor($L)", MATCH_CURSOR, matcher, text);
        }
        String optional = "return match.$1N() ? $2T.of($3L) : $2T.empty()";
        switch (typed.form()) {
            case WHOLE_OR_THROW ->
                body.beginControlFlow("if (!match.matches())")
                        .addStatement("throw $T.mismatch(text, $L.pattern())", RecordEmitter.CONVERSIONS, matcher)
                        .endControlFlow()
                        .addStatement("return $L", record);
            case WHOLE_OR_EMPTY -> body.addStatement(optional, "matches", Optional.class, record);
            case FIRST_OR_EMPTY -> body.addStatement(optional, "find", Optional.class, record);
            case ALL_AS_LIST ->
                body.addStatement("$T<$T> records = new $T<>()", List.class, converter.returnType(), ArrayList.class)
                        .beginControlFlow("while (match.find())")
                        .addStatement("records.add($L)", record)
                        .endControlFlow()
                        .addStatement("return records");
            case ALL_AS_STREAM -> body.addStatement("return $L.findAll($L).map(match -> $L)", matcher, text, record);
            case ALL_FROM_READER ->
                body.addStatement(
                        "return $T.records($L.scan($L), (match, groups) -> $N(match, groups))",
                        RecordEmitter.CONVERSIONS,
                        matcher,
                        text,
                        converter);
        }
        return body.build();
    }
}
