package dev.regexc.processor.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** One use of {@code @Regex}. It is found by name, since the runtime need not be on the processor path. */
public final class RegexAnnotation {
    public static final String NAME = "dev.regexc.Regex";

    /** What compilers hand over for a constant that they cannot resolve. It is a valid pattern. */
    private static final String UNRESOLVED = "<error>";

    /** Only javac lets us tell a real "{@code <error>}" from the placeholder, and only by the value's class. */
    private static final String JAVAC_CONSTANT = "com.sun.tools.javac.code.Attribute$Constant";

    private final Element element;
    private final AnnotationMirror mirror;
    private final Map<String, AnnotationValue> values = new HashMap<>();

    RegexAnnotation(Element element, Elements elements) {
        this(element, NAME, elements);
    }

    /** Another of our annotations that holds a pattern. */
    RegexAnnotation(Element element, String name, Elements elements) {
        this.element = element;
        this.mirror = TypeSystem.annotation(element, name).orElseThrow();
        elements.getElementValuesWithDefaults(mirror)
                .forEach((key, value) -> values.put(key.getSimpleName().toString(), value));
    }

    public static boolean isOn(Element element) {
        return TypeSystem.annotation(element, NAME).isPresent();
    }

    /** A constant, and its place in the source. */
    record Value<T>(T constant, AnnotationValue place) {}

    <T> Value<T> get(String name, Class<T> type) {
        AnnotationValue place = values.get(name);
        if (place == null) {
            throw unresolved(name);
        }
        return resolve(name, place, type);
    }

    List<Value<String>> strings(String name) {
        List<?> entries = get(name, List.class).constant();
        return entries.stream()
                .map(entry -> resolve(name, (AnnotationValue) entry, String.class))
                .toList();
    }

    /** Compilers do not apply {@code @SuppressWarnings} to a processor's warnings. */
    boolean suppressesWarnings() {
        return TypeSystem.outwards(element)
                .flatMap(around -> Stream.ofNullable(around.getAnnotation(SuppressWarnings.class)))
                .anyMatch(suppressed -> List.of(suppressed.value()).contains("regexc"));
    }

    Problem problem(Diagnostic.Kind kind, Value<?> at, String message) {
        return new Problem(kind, message, element, mirror, at.place());
    }

    private <T> Value<T> resolve(String name, AnnotationValue place, Class<T> type) {
        Object constant = place.getValue();
        if (!type.isInstance(constant)
                || (UNRESOLVED.equals(constant) && !place.getClass().getName().equals(JAVAC_CONSTANT))) {
            throw unresolved(name);
        }
        return new Value<>(type.cast(constant), place);
    }

    private UnresolvedException unresolved(String name) {
        return new UnresolvedException(
                "the " + name + " of @" + mirror.getAnnotationType().asElement().getSimpleName());
    }
}
