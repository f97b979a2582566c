package dev.regexc.cli.bytecode;

import dev.regexc.compiler.hazard.Call;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Reads Bean Validation's {@code @Pattern}, which a value has to match as a whole. */
final class ValidationPatterns {
    static final String NAME = "validation/constraints/Pattern";

    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES",
            Pattern.UNIX_LINES,
            "CASE_INSENSITIVE",
            Pattern.CASE_INSENSITIVE,
            "COMMENTS",
            Pattern.COMMENTS,
            "MULTILINE",
            Pattern.MULTILINE,
            "DOTALL",
            Pattern.DOTALL,
            "UNICODE_CASE",
            Pattern.UNICODE_CASE,
            "CANON_EQ",
            Pattern.CANON_EQ);

    private ValidationPatterns() {}

    /** Each pattern once, though javac copies an annotation to a type, a parameter and an accessor. */
    static Collection<FoundPattern> in(ClassFile file, CodeIndex index) {
        ClassNode type = index.type(file);
        Map<List<Object>, FoundPattern> found = new LinkedHashMap<>();
        BiConsumer<Place, @Nullable List<? extends AnnotationNode>> add =
                (place, annotations) -> patterns(place, annotations)
                        .forEach(pattern -> found.putIfAbsent(List.of(pattern.pattern(), pattern.flags()), pattern));
        // A class file has no line for a field or an annotation.
        Place unknown = Place.in(file, type, 0);
        add.accept(unknown, type.visibleAnnotations);
        for (FieldNode field : type.fields) {
            add.accept(unknown, field.visibleAnnotations);
            add.accept(unknown, field.visibleTypeAnnotations);
        }
        for (MethodBody body : index.methods(file)) {
            Place place = body.sites()
                    .map(Site::place)
                    .filter(known -> known.line() > 0)
                    .findFirst()
                    .orElse(unknown);
            add.accept(place, body.method.visibleAnnotations);
            add.accept(place, body.method.visibleTypeAnnotations);
            Stream.ofNullable(body.method.visibleParameterAnnotations)
                    .flatMap(Arrays::stream)
                    .forEach(annotations -> add.accept(place, annotations));
        }
        return found.values();
    }

    private static Stream<FoundPattern> patterns(Place place, @Nullable List<?> annotations) {
        return Stream.ofNullable(annotations).flatMap(List::stream).flatMap(value -> {
            if (!(value instanceof AnnotationNode annotation)
                    || !annotation.desc.matches("Lja(vax|karta)/" + NAME + "(\\$List)?;")) {
                return Stream.empty();
            }
            if (member(annotation, "regexp") instanceof String regex) {
                return Stream.of(new FoundPattern(place, regex, flags(annotation), Set.of(Call.MATCHES), false));
            }
            return member(annotation, "value") instanceof List<?> repeated ? patterns(place, repeated) : Stream.empty();
        });
    }

    private static int flags(AnnotationNode annotation) {
        int flags = 0;
        for (Object flag : member(annotation, "flags") instanceof List<?> list ? list : List.of()) {
            // ASM gives a constant of an enum as its type and its name.
            flags |= flag instanceof String[] constant ? FLAGS.getOrDefault(constant[1], 0) : 0;
        }
        return flags;
    }

    /** Names and values take turns in the list. */
    private static @Nullable Object member(AnnotationNode annotation, String name) {
        for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
            if (annotation.values.get(i).equals(name)) {
                return annotation.values.get(i + 1);
            }
        }
        return null;
    }
}
