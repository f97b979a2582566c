package dev.regexc.processor.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.regexc.processor.model.TypeRef;
import java.util.List;
import java.util.stream.Stream;

/** Translates the model's types to JavaPoet's. */
final class TypeNames {
    private TypeNames() {}

    static TypeName of(TypeRef type) {
        if (type instanceof TypeRef.Named named) {
            TypeName[] arguments = named.arguments().stream().map(TypeNames::of).toArray(TypeName[]::new);
            return arguments.length == 0 ? raw(named) : ParameterizedTypeName.get(raw(named), arguments);
        }
        if (type instanceof TypeRef.Array array) {
            return ArrayTypeName.of(of(array.component()));
        }
        if (type instanceof TypeRef.Wildcard wildcard) {
            TypeName bound = of(wildcard.bound());
            return wildcard.lower() ? WildcardTypeName.supertypeOf(bound) : WildcardTypeName.subtypeOf(bound);
        }
        String keyword = ((TypeRef.Primitive) type).keyword();
        return Stream.of(
                        TypeName.VOID,
                        TypeName.BOOLEAN,
                        TypeName.CHAR,
                        TypeName.BYTE,
                        TypeName.SHORT,
                        TypeName.INT,
                        TypeName.LONG,
                        TypeName.FLOAT,
                        TypeName.DOUBLE)
                .filter(primitive -> primitive.toString().equals(keyword))
                .findFirst()
                .orElseThrow();
    }

    /** The type without its arguments. */
    static ClassName raw(TypeRef.Named type) {
        List<String> names = type.simpleNames();
        return ClassName.get(
                type.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
    }

    static String capitalize(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }
}
